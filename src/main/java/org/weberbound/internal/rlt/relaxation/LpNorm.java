package org.weberbound.internal.rlt.relaxation;

import org.weberbound.internal.geometry.Metric;

/** An ℓp norm of the plane, with its dual norm and its gradient. */
public record LpNorm(double power) {
  public static LpNorm of(Metric metric) {
    return new LpNorm(metric.power());
  }

  public double length(double x, double y) {
    return length(x, y, power);
  }

  /** Returns the greatest product of a vector with any of length 1. */
  public double dualLength(double x, double y) {
    return power == 1 ? Math.max(Math.abs(x), Math.abs(y)) : length(x, y, power / (power - 1));
  }

  /** Returns a subgradient's component, from that component of a vector of positive length. */
  public double slope(double component, double length) {
    if (power == 2) {
      return component / length;
    }
    double steepness = power == 1 ? 1 : Math.pow(Math.abs(component) / length, power - 1);
    return Math.signum(component) * steepness;
  }

  private static double length(double x, double y, double power) {
    if (power == 2) {
      return Math.sqrt(x * x + y * y);
    }
    return power == 1 ? Math.abs(x) + Math.abs(y) : Metric.lpNorm(x, y, power);
  }
}
