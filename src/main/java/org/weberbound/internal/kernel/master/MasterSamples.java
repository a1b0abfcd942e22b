package org.weberbound.internal.kernel.master;

import java.util.List;
import java.util.stream.Stream;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.KernelSamples;

/**
 * What the master kernel is tested and timed with. The tests make few sweeps, since many would let
 * rounding grow.
 */
public final class MasterSamples implements KernelSamples {
  /** The most that two outputs may differ by, as a share of the sum of their sizes. */
  private static final double TOLERANCE = 2e-4;

  @Override
  public List<KernelJob> brief() {
    return List.of(
        new SampleMaster(37, 3, 2, 1).job(0, 4, true),
        new SampleMaster(333, 23, 11, 2).job(20, 24, true),
        new SampleMaster(100, 9, 3, 3).job(0, 3, false));
  }

  @Override
  public List<KernelJob> more() {
    return List.of(
        new SampleMaster(1, 1, 1, 4).job(0, 1, true),
        new SampleMaster(9001, 301, 50, 5).job(0, 5, true),
        new SampleMaster(5000, 6, 300, 6).job(30, 33, false));
  }

  @Override
  public List<KernelJob> least() {
    return List.of(
        new SampleMaster(150, 6, 9, 7).job(21, 22, true),
        new SampleMaster(20, 2, 1, 8).job(0, 2, false));
  }

  @Override
  public KernelJob typical() {
    return new SampleMaster(20_000, 1000, 64, 9).job(0, 20, true);
  }

  /** Compares each array of the state apart, so that the many shares cannot hide a wrong price. */
  @Override
  public boolean agree(KernelJob reference, KernelJob other) {
    MasterJob job = (MasterJob) reference;
    SweepState shape = job.start();
    int[] lengths =
        Stream.of(
                shape.byCustomer().stream().map(array -> array.length),
                shape.others().stream().map(array -> array.length),
                Stream.of(job.wantsShares ? job.lanes() : 0))
            .flatMapToInt(each -> each.mapToInt(length -> length))
            .toArray();
    int at = 0;
    for (int k = 0; k < lengths.length; k++) {
      at = k == lengths.length - 1 ? MasterJob.stateSize(shape) : at;
      if (!agree(reference.output(), other.output(), at, at + lengths[k])) {
        return false;
      }
      at += lengths[k];
    }
    return true;
  }

  private static boolean agree(float[] reference, float[] other, int from, int to) {
    double size = 0.01 * (to - from);
    double difference = 0;
    for (int k = from; k < to; k++) {
      size += Math.abs(reference[k]);
      difference += Math.abs(reference[k] - other[k]);
    }
    return difference <= TOLERANCE * size;
  }

  @Override
  public double hostAdvantage() {
    return TurnParameters.TUNED.stretch();
  }
}
