package org.weberbound.internal.report;

import org.weberbound.Distance;
import org.weberbound.Problem;
import org.weberbound.internal.output.Numbers;

/** How a problem's distances are named and written. */
record Units(Problem problem) {
  private static final int DISTANCE_DIGITS = 3;

  /** Returns what follows a distance: only the globe has a known unit. */
  String suffix() {
    return problem.distance().equals(Distance.GREAT_CIRCLE) ? " km" : "";
  }

  String distance(double value) {
    return Double.isNaN(value) ? "–" : Numbers.rounded(value, DISTANCE_DIGITS) + suffix();
  }

  String distanceName() {
    String name =
        switch (problem.distance().kind()) {
          case EUCLIDEAN -> "straight-line distance";
          case MANHATTAN -> "Manhattan distance";
          case SQUARED -> "squared distance";
          case LP -> "ℓp distance with p = " + Numbers.exact(problem.distance().power());
          case GREAT_CIRCLE -> "great-circle distance in km";
        };
    return problem.isGeographic() && suffix().isEmpty() ? name + " in degrees" : name;
  }
}
