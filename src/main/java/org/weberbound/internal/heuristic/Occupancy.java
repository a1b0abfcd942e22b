package org.weberbound.internal.heuristic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.SiteRegion;

/** Which candidates the open facilities of a layout stand on. */
final class Occupancy {
  private final Instance instance;
  private final Layout layout;
  private final Map<Integer, Integer> taken = new HashMap<>();

  /** Takes a layout whose open facilities all stand at allowed places. */
  Occupancy(Instance instance, Layout layout) {
    this(instance, layout, i -> layout.open[i]);
  }

  private Occupancy(Instance instance, Layout layout, IntPredicate counted) {
    this.instance = instance;
    this.layout = layout;
    IntStream.range(0, instance.facilityCount).filter(counted).forEach(i -> count(i, 1));
  }

  /**
   * Pulls each facility into its region, and the open ones onto candidates of their own while any
   * are left.
   */
  static void settle(Instance instance, Layout layout) {
    Occupancy occupancy = new Occupancy(instance, layout, i -> false);
    List<Integer> homeless = new ArrayList<>();
    for (int i = 0; i < instance.facilityCount; i++) {
      SiteRegion region = instance.terms(i).region();
      if (!(region instanceof Candidates candidates)) {
        occupancy.set(i, region.pullIn(layout.x[i], layout.y[i]));
      } else if (layout.open[i]
          && occupancy.isVacant(candidates.placeAt(layout.x[i], layout.y[i]))) {
        occupancy.count(i, 1);
      } else if (layout.open[i]) {
        homeless.add(i);
      }
    }
    homeless.forEach(occupancy::house);
  }

  private void house(int facility) {
    Candidates candidates = Objects.requireNonNull(instance.rules.candidates());
    int[] found =
        candidates.nearest(
            Box.EVERYWHERE, layout.x[facility], layout.y[facility], 1, this::isVacant);
    set(
        facility,
        found.length > 0
            ? new double[] {candidates.x[found[0]], candidates.y[found[0]]}
            : candidates.pullIn(layout.x[facility], layout.y[facility]));
    count(facility, 1);
  }

  boolean isVacant(int place) {
    Candidates candidates = instance.rules.candidates();
    return candidates != null
        && place != Candidates.NONE
        && taken.getOrDefault(place, 0) < candidates.sources[place].length;
  }

  /** Moves an open facility to an allowed place. */
  void move(int facility, double[] site) {
    count(facility, -1);
    set(facility, site);
    count(facility, 1);
  }

  private void set(int facility, double[] site) {
    layout.x[facility] = site[0];
    layout.y[facility] = site[1];
  }

  private void count(int facility, int change) {
    if (instance.terms(facility).region() instanceof Candidates candidates) {
      taken.merge(candidates.placeAt(layout.x[facility], layout.y[facility]), change, Integer::sum);
    }
  }
}
