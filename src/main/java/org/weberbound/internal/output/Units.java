package org.weberbound.internal.output;

import org.weberbound.Distance;
import org.weberbound.Problem;

/** How a problem's distances are named and written. */
public record Units(Problem problem) {
  private static final int DISTANCE_DIGITS = 3;

  /** Returns what follows a distance: only the globe has a known unit. */
  public String suffix() {
    return problem.distance().equals(Distance.GREAT_CIRCLE) ? " " + problem.unit().symbol() : "";
  }

  public String distance(double value) {
    return Double.isNaN(value) ? "–" : Numbers.rounded(value, DISTANCE_DIGITS) + suffix();
  }

  /** Returns a distance that the problem states, which is not rounded as far. */
  public String limit(double value) {
    return Numbers.rounded(value) + suffix();
  }

  public String distanceName() {
    String name =
        switch (problem.distance().kind()) {
          case EUCLIDEAN -> "straight-line distance";
          case MANHATTAN -> "Manhattan distance";
          case SQUARED -> "squared distance";
          case LP -> "ℓp distance with p = " + Numbers.exact(problem.distance().power());
          case GREAT_CIRCLE -> "great-circle distance in" + suffix();
        };
    return problem.isGeographic() && suffix().isEmpty() ? name + " in degrees" : name;
  }
}
