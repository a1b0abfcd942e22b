package org.weberbound.internal.interior;

/** How far along a step the primal and the dual unknowns stay positive. */
public final class StepLengths {
  double primal;
  double dual;

  void reset(double length) {
    primal = length;
    dual = length;
  }

  /** Keeps a complementary pair positive. */
  void shorten(double primalValue, double primalStep, double dualValue, double dualStep) {
    primal = fit(primal, primalValue, primalStep);
    dual = fit(dual, dualValue, dualStep);
  }

  /** Returns the length, shortened if the value would turn negative. */
  public static double fit(double length, double value, double step) {
    return value + length * step < 0 ? -value / step : length;
  }
}
