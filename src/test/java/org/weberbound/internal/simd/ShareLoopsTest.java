package org.weberbound.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.simd.ShareLoops.BLOCK;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.testing.Requirements;

/** The rehearsal switches forms by the clock, so any difference would make runs differ. */
class ShareLoopsTest {
  private static final int BLOCKS = 6;

  /** Coarse values make wishes land exactly on 0 and on the weight; fine ones round. */
  @ParameterizedTest
  @CsvSource({"1, 4", "16, 4", "37, 4", "37, 1000003", "200, 1000003"})
  void theVectorFormGivesTheScalarFormsBits(int customers, int levels) {
    Requirements.require(VectorSupport.isAvailable(), "the Vector API");
    ShareLoops scalar = filled(customers, levels);
    ShareLoops vector = filled(customers, levels);
    vector.vectors = true;
    Random random = new Random(customers);
    float eager = 0;
    for (int call = 0; call < 40; call++) {
      int from = random.nextInt(BLOCKS);
      int to = from + random.nextInt(BLOCKS - from + 1);
      float mu = level(random, levels) / 2;
      float weight = level(random, levels);
      scalar.pace = call % 2 == 0 ? 1 : 0.25f + level(random, levels) / 2;
      vector.pace = scalar.pace;
      scalar.measure(from, to, mu, weight);
      vector.measure(from, to, mu, weight);
      assertThat(vector.lanes).isEqualTo(scalar.lanes);
      assertThat(sums(vector)).isEqualTo(sums(scalar));
      eager += scalar.eager;
      scalar.grant(from, to, mu, weight);
      vector.grant(from, to, mu, weight);
      assertThat(vector.share).isEqualTo(scalar.share);
      assertThat(vector.price).isEqualTo(scalar.price);
    }
    assertThat(eager).isPositive();
  }

  private static float[] sums(ShareLoops loops) {
    return new float[] {loops.wished, loops.excess, loops.willing, loops.eager};
  }

  private static ShareLoops filled(int customers, int levels) {
    Random random = new Random(levels);
    ShareLoops loops = new ShareLoops(customers);
    loops.reserve(BLOCKS);
    for (int j = 0; j < customers; j++) {
      loops.demand[j] = 1 + level(random, levels);
      loops.price[j] = 1 + 2 * level(random, levels);
    }
    for (int link = 0; link < BLOCKS * BLOCK; link++) {
      loops.firstCustomer[link / BLOCK] = link / BLOCK * BLOCK % loops.demand.length;
      loops.cost[link] = link % 7 == 3 ? Float.MAX_VALUE : level(random, levels);
      loops.share[link] = level(random, levels);
    }
    return loops;
  }

  private static float level(Random random, int levels) {
    return (float) random.nextInt(levels) / levels;
  }
}
