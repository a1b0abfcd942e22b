package org.weberbound.internal.verify;

import org.weberbound.internal.verify.RejectedException.Reason;

/** What the checks of a plan share: their tolerance, and how they reject. */
@SuppressWarnings("AnnotateFormatMethod") // The checker takes no library, even for annotations.
final class PlanFaults {
  /**
   * The relative error allowed in amounts, distances and the cost, and the absolute one in the gap.
   */
  static final double TOLERANCE = 1e-7;

  private PlanFaults() {}

  static boolean isClose(double value, double truth, double error) {
    return Double.isFinite(truth) && Math.abs(value - truth) <= TOLERANCE * truth + error;
  }

  static RejectedException infeasible(String format, Object... values) {
    return new RejectedException(Reason.INFEASIBLE_PLAN, format.formatted(values));
  }

  static RejectedException misstated(String format, Object... values) {
    return new RejectedException(Reason.MISSTATED_RESULT, format.formatted(values));
  }
}
