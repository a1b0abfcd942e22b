package org.weberbound.internal.cells.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;

class CoverRoundingTest {
  /** Two sizes of facility, each half in either of two towns. */
  @Test
  void differentGroupsNeverTakeTheSameTown() {
    Instance instance =
        Instances.of(
            Problem.inPlane()
                .customer("west", new Location(0, 0), 5)
                .customer("east", new Location(100, 0), 5)
                .facility(Facility.of("small", 6))
                .facility(Facility.of("large", 7))
                .build());
    List<FractionalPlan.Outlet> outlets = new ArrayList<>();
    for (int group = 0; group < 2; group++) {
      for (int town = 0; town < 2; town++) {
        TrialSite site =
            TrialSite.at(group, instance.customers.x[town], 0, 0, Saturation.NONE)
                .weighted(0, 0.5, 0);
        outlets.add(new FractionalPlan.Outlet(site, new int[] {town}, new double[] {0.5}));
      }
    }
    Set<Double> placesOfTheFirst = new HashSet<>();

    for (int seed = 0; seed < 20; seed++) {
      List<TrialSite> chosen =
          CoverRounding.choose(
                  instance,
                  new FractionalPlan(outlets),
                  new int[] {1, 1},
                  new SplittableRandom(seed))
              .orElseThrow()
              .stream()
              .map(FractionalPlan.Outlet::site)
              .sorted(Comparator.comparingInt(TrialSite::group))
              .toList();

      assertThat(chosen.stream().map(TrialSite::x)).containsExactlyInAnyOrder(0.0, 100.0);
      placesOfTheFirst.add(chosen.get(0).x());
    }

    assertThat(placesOfTheFirst).hasSize(2);
  }
}
