package org.weberbound.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.testing.PlanChecks;

class MetricTest {
  private static final Distance[] ALL = {
    Distance.EUCLIDEAN,
    Distance.MANHATTAN,
    Distance.SQUARED,
    Distance.lp(1.2),
    Distance.lp(9),
    Distance.GREAT_CIRCLE
  };

  @Property(seed = "5", tries = 500)
  void bothFormsMatchTheTextbookFormulas(@ForAll long seed) {
    Random random = new Random(seed);
    Location a = new Location(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
    Location b = new Location(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
    for (Distance distance : ALL) {
      Metric metric = new Metric(distance);
      double expected = PlanChecks.distance(distance, a, b);
      double[] p = metric.embed(a.x(), a.y());
      double[] q = metric.embed(b.x(), b.y());
      double straight = Math.hypot(Math.hypot(p[0] - q[0], p[1] - q[1]), p[2] - q[2]);
      assertThat(metric.distance(a.x(), a.y(), b.x(), b.y()))
          .isCloseTo(expected, within(1e-12 * expected));
      assertThat(metric.length(p[0] - q[0], p[1] - q[1], p[2] - q[2]))
          .isCloseTo(expected, within(1e-12 * expected));
      assertThat(metric.atLeast(straight)).isLessThanOrEqualTo(expected * (1 + 1e-12));
      assertThat(metric.place(p[0], p[1], p[2]))
          .containsExactly(new double[] {a.x(), a.y()}, within(1e-10));
    }
  }

  @Test
  void crossesTheAntimeridianAndThePole() {
    Metric sphere = new Metric(Distance.GREAT_CIRCLE);
    double twoDegrees = Math.toRadians(2) * Metric.EARTH_KM;
    assertThat(sphere.distance(179, 0, -179, 0)).isCloseTo(twoDegrees, within(1e-9));
    assertThat(sphere.distance(10, 89, -170, 89)).isCloseTo(twoDegrees, within(1e-9));
  }
}
