package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightedQuantileTest {
  /** Tenths fill the room exactly or not, depending on the order in which they are added. */
  @Test
  void findsTheBestMuEvenWhenRoundingDecidesWhatFits() {
    Random random = new Random(1);
    for (int round = 0; round < 3_000; round++) {
      int items = 1 + random.nextInt(12);
      double[] gains = random.ints(items, -5, 40).asDoubleStream().toArray();
      double[] demands = random.ints(items, 1, 5).mapToDouble(tenths -> tenths / 10.0).toArray();
      double room = random.nextInt(2 * items) / 10.0;
      double low = random.nextInt(10);
      double high = random.nextBoolean() ? Double.POSITIVE_INFINITY : low + random.nextInt(30);
      DoubleUnaryOperator bound =
          mu ->
              IntStream.range(0, items)
                      .mapToDouble(k -> demands[k] * Math.min(0, mu - gains[k]))
                      .sum()
                  - mu * room;
      double best =
          Arrays.stream(gains)
              .map(gain -> bound.applyAsDouble(Math.max(low, Math.min(high, gain))))
              .reduce(bound.applyAsDouble(low), Math::max);

      double mu = new WeightedQuantile(items).of(gains, demands, items, room, low, high);

      assertThat(mu).isBetween(low, high);
      assertThat(bound.applyAsDouble(mu)).as("round %d", round).isGreaterThan(best - 1e-12);
    }
  }
}
