package org.weberbound;

/**
 * The search ended with neither a plan nor a proof that there is none. The message says what to
 * relax.
 */
public final class NoPlanException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;
  private final double lowerBound;

  /** Creates one from a message for the user and the facts behind it. */
  public NoPlanException(String message, Status status, double lowerBound) {
    super(message);
    this.status = status;
    this.lowerBound = lowerBound;
  }

  /** Returns why the search ended; never {@link Status#OPTIMAL}. */
  public Status status() {
    return status;
  }

  /** Returns what was proved: if there is a plan, it costs at least this. */
  public double lowerBound() {
    return lowerBound;
  }
}
