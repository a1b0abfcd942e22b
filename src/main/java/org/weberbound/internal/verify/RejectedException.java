package org.weberbound.internal.verify;

/** A result or a certificate does not show what it claims. */
public final class RejectedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What is wrong. Messages begin with the label. */
  public enum Reason {
    INFEASIBLE_PLAN("infeasible plan"),
    MISSTATED_RESULT("misstated result"),
    DAMAGED_CERTIFICATE("damaged certificate"),
    CHANGED_INSTANCE("changed instance"),
    RAISED_BOUND("raised bound"),
    WRONG_GROUPS("wrong groups"),
    MISSING_SUBTREE("missing subtree"),
    UNSUPPORTED_NODE("prices do not support their node");

    private final String label;

    Reason(String label) {
      this.label = label;
    }
  }

  private final Reason reason;

  RejectedException(Reason reason, String detail) {
    super(reason.label + ": " + detail);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
