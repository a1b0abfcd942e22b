package org.weberbound.internal.kernel.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.engine.KernelJob;

class MasterJobTest {
  private final MasterSamples samples = new MasterSamples();

  /** A step has branches, so a sound device could fail a sample that stands on one. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noSampleDependsOnRounding(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<KernelJob> exact = allSamples();
    List<KernelJob> rounded = allSamples();
    for (int k = 0; k < exact.size(); k++) {
      float[] input = rounded.get(k).input();
      for (int at = Float.floatToRawIntBits(input[MasterLayout.TABLE_SHARES]);
          at < input.length;
          at++) {
        input[at] *= input[at] == 1 ? 1 : 1 + (float) random.nextDouble(-5e-7, 5e-7);
      }
      assertThat(samples.agree(ran(exact.get(k)), ran(rounded.get(k)))).as("job %d", k).isTrue();
    }
  }

  @Test
  void oneWrongRowIsSeenAmongManyShares() {
    MasterJob reference = (MasterJob) ran(samples.more().get(1));
    MasterJob other = (MasterJob) ran(samples.more().get(1));
    SweepState end = other.start();
    float[] sums = new float[other.lanes()];
    other.read(end, sums);
    end.meanRow[0] += 0.01;
    other.finish(end, sums);
    assertThat(samples.agree(reference, other)).isFalse();
  }

  /** The kernel keeps these up step by step, and the tally derives them afresh. */
  @Test
  void pricesAndRowsFollowFromTheShares() {
    MasterJob job = (MasterJob) ran(new SampleMaster(333, 23, 11, 2).job(0, 1, true));
    SweepState end = job.start();
    float[] before = end.loops.share.clone();
    job.read(end, end.loops.share);
    float[] prices = end.loops.price.clone();
    double[] shortfalls = end.shortfall.clone();
    end.tally();
    assertThat(end.loops.share).isNotEqualTo(before);
    assertThat(end.loops.price).containsExactly(prices, within(1e-5f));
    assertThat(Arrays.copyOf(end.shortfall, 2))
        .containsExactly(Arrays.copyOf(shortfalls, 2), within(1e-5));
  }

  @Test
  void everySiteHasOneTurnInEachSweep() {
    Turns turns = new SampleMaster(333, 23, 11, 2).job(0, 1, false).turns;
    for (int sweep = 1; sweep < 20; sweep++) {
      assertThat(
              Arrays.stream(turns.orderIn(sweep))
                  .flatMap(turn -> Arrays.stream(turns.sites()[turn]))
                  .sorted()
                  .toArray())
          .isEqualTo(IntStream.range(0, 23).toArray());
    }
  }

  @Test
  void sweepsThatDivergeReturnNoNaN() {
    KernelJob job = samples.brief().get(1);
    job.input()[Float.floatToRawIntBits(job.input()[MasterLayout.TABLE_STATE]) + 20] = Float.NaN;
    for (float value : ran(job).output()) {
      assertThat(value).isFinite();
    }
  }

  private List<KernelJob> allSamples() {
    return Stream.of(samples.least(), samples.brief(), samples.more())
        .flatMap(List::stream)
        .toList();
  }

  private static KernelJob ran(KernelJob job) {
    try (Workers workers = new Workers(1)) {
      JavaEngine.fastest(workers).run(job);
    }
    return job;
  }
}
