package org.weberbound.internal.model;

/**
 * How far limits are stretched, as a share of themselves. A limit that decimals meet exactly may be
 * missed in binary, so a bound stretches it more than the checker does, and a plan more than a
 * bound.
 */
public final class Slack {
  /** For distances and amounts in a bound. */
  public static final double BOUND = 1e-11;

  public static final double PLAN_AMOUNT = 1e-9;
  public static final double PLAN_DISTANCE = 1e-8;

  private Slack() {}

  /** Returns whether a plan may count a distance as within a limit. */
  public static boolean isWithin(double distance, double limit) {
    return distance <= limit * (1 + PLAN_DISTANCE);
  }
}
