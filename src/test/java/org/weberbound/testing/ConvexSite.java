package org.weberbound.testing;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.weberbound.Location;

/**
 * The best site under limits on distances, by golden sections along one axis within those along the
 * other.
 */
final class ConvexSite {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int SECTIONS = 36;

  /** A site is ranked first by how far it breaks its limits, and then by its cost. */
  record Score(double excess, double cost) {
    boolean isBelow(Score other) {
      return excess < other.excess || (excess == other.excess && cost < other.cost);
    }
  }

  private ConvexSite() {}

  /** Returns the least score between two corners. */
  static Score best(Function<Location, Score> score, Location low, Location high) {
    return least(
        x -> least(y -> score.apply(new Location(x, y)), low.y(), high.y()), low.x(), high.x());
  }

  private static Score least(DoubleFunction<Score> score, double from, double to) {
    double low = from;
    double high = to;
    Score left = score.apply(high - GOLDEN * (high - low));
    Score right = score.apply(low + GOLDEN * (high - low));
    for (int section = 0; section < SECTIONS; section++) {
      if (left.isBelow(right)) {
        high = low + GOLDEN * (high - low);
        right = left;
        left = score.apply(high - GOLDEN * (high - low));
      } else {
        low = high - GOLDEN * (high - low);
        left = right;
        right = score.apply(low + GOLDEN * (high - low));
      }
    }
    return left.isBelow(right) ? left : right;
  }
}
