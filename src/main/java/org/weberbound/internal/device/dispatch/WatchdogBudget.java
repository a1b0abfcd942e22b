package org.weberbound.internal.device.dispatch;

/**
 * Keeps one lane's launches far shorter than a driver's watchdog, of which Intel's on Linux is the
 * strictest, at 640 ms. A job's estimate can be many times too low, so the budget starts small and
 * grows only after a launch that used most of it and was quick.
 */
final class WatchdogBudget {
  private static final double QUICK_SECONDS = 0.05;
  private static final double SLOW_SECONDS = 2 * QUICK_SECONDS;

  /** The cell kernel's estimate is for one pass over the customers, and it may make 24. */
  private static final double FIRST_SHARE = 1.0 / 32;

  private static final double FIRST_GROWTH = 2;

  /** Once a launch has been slow, others like it may come. */
  private static final double LATER_GROWTH = 1.05;

  private final LaunchLimits ceiling;
  private double operations;
  private double growth = FIRST_GROWTH;

  WatchdogBudget(LaunchLimits ceiling) {
    this.ceiling = ceiling;
    operations = FIRST_SHARE * ceiling.operations();
  }

  LaunchLimits limits() {
    return ceiling.withOperations(operations);
  }

  /** Takes in a launch's duration by the host's clock, as some drivers' own times are far off. */
  void record(double launched, double seconds) {
    if (seconds > SLOW_SECONDS) {
      operations = Math.min(operations, launched * QUICK_SECONDS / seconds);
      growth = LATER_GROWTH;
    } else if (seconds < QUICK_SECONDS && 2 * launched >= operations) {
      operations = Math.min(ceiling.operations(), Math.max(launched, growth * operations));
    }
  }
}
