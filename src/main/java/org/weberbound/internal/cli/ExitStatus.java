package org.weberbound.internal.cli;

/** The exit statuses that scripts depend on. */
final class ExitStatus {
  /** A plan was returned, proven or not. */
  static final int OK = 0;

  /** An internal error, a failed check or a failed item of a batch. */
  static final int FAILED = 1;

  static final int BAD_INPUT = 2;

  /** It is proven that there is no plan. */
  static final int INFEASIBLE = 3;

  /** The search ended with neither a plan nor that proof. */
  static final int NO_PLAN = 4;

  /** What shells report for a process that Ctrl-C ended. */
  static final int ABORTED = 130;

  private ExitStatus() {}
}
