package org.weberbound.internal.heuristic.annealing;

import java.util.SplittableRandom;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.Instance;

/**
 * Random changes to a draft in many places at once, of which the regions that gain will be kept.
 */
final class Shake {
  private static final AnnealingParameters TUNED = AnnealingParameters.TUNED;

  /**
   * A neighbourhood is a stretch of the customers' curve, of about this many facilities' shares.
   */
  private static final int NEIGHBOURS = 4;

  private final Instance instance;
  private final Draft draft;
  private final SplittableRandom random;
  private final int[] owner;
  private final int stretch;

  Shake(Instance instance, Draft draft, SplittableRandom random) {
    this.instance = instance;
    this.draft = draft;
    this.random = random;
    owner = draft.owner();
    stretch = 1 + NEIGHBOURS * owner.length / instance.facilityCount;
  }

  /** Returns the draft's layout with several changes of one kind. */
  Layout apply() {
    Layout layout = draft.copyOfLayout();
    int count = instance.facilityCount;
    int kind = random.nextInt(instance.groups().size() > 1 ? 4 : 3);
    for (int moves = random.nextInt(1 + 2 * count / TUNED.perMove()); moves >= 0; moves--) {
      int point = dearPoint();
      switch (kind) {
        case 0 -> move(layout, random.nextInt(count), point);
        case 1 -> move(layout, owner[along(point, (int) (random.nextGaussian() * stretch))], point);
        case 2 -> scramble(layout, random.nextInt(owner.length));
        default -> swap(layout, random.nextInt(count), random.nextInt(count));
      }
    }
    return layout;
  }

  /**
   * Returns a layout that owes nothing to the draft, with a site in each equal stretch of the
   * curve.
   */
  Layout afresh() {
    Layout layout = draft.copyOfLayout();
    for (int i = 0; i < instance.facilityCount; i++) {
      move(
          layout,
          i,
          (int) ((i + random.nextDouble()) / instance.facilityCount * owner.length) % owner.length);
    }
    return layout;
  }

  private int dearPoint() {
    int first = random.nextInt(owner.length);
    int second = random.nextInt(owner.length);
    return draft.paid()[first] > draft.paid()[second] ? first : second;
  }

  private int along(int point, int steps) {
    return Math.floorMod(point + steps, owner.length);
  }

  private void scramble(Layout layout, int first) {
    int length = 1 + random.nextInt(stretch / NEIGHBOURS, stretch + 1);
    for (int k = 0; k < 2 * NEIGHBOURS; k++) {
      move(
          layout,
          owner[along(first, random.nextInt(length))],
          along(first, random.nextInt(length)));
    }
  }

  private void move(Layout layout, int facility, int point) {
    layout.put(facility, instance.customers.x[point], instance.customers.y[point]);
    layout.capacityPrice[facility] = draft.layout().capacityPrice[owner[point]];
  }

  private static void swap(Layout layout, int first, int second) {
    double x = layout.x[first];
    double y = layout.y[first];
    layout.put(first, layout.x[second], layout.y[second]);
    layout.put(second, x, y);
  }
}
