package org.weberbound.internal.bench;

/** A measurement that gave no figures. The suite reports it and goes on. */
final class TrialFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  TrialFailure(String reason) {
    super(reason);
  }
}
