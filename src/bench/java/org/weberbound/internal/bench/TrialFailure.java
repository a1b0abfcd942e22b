package org.weberbound.internal.bench;

/** A measurement that gave no figures. The suite reports it and goes on. */
final class TrialFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Whether the solver found that the problem has no plan, which may be the right answer. */
  final boolean infeasible;

  TrialFailure(String reason) {
    this(reason, false);
  }

  TrialFailure(String reason, boolean infeasible) {
    super(reason);
    this.infeasible = infeasible;
  }
}
