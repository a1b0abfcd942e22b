package org.weberbound.internal.input.table;

/** A fault of one row, which leaves the others readable. {@link BadRows} collects these. */
public final class BadRowException extends RuntimeException {
  /** The column of a fault that is in no single cell. */
  public static final int WHOLE_ROW = -1;

  private static final long serialVersionUID = 1;

  private final int column;
  private final String advice;

  public BadRowException(int column, String fault) {
    this(column, fault, "");
  }

  /** There may be a million of these, so they have no stack trace. */
  public BadRowException(int column, String fault, String advice) {
    super(fault, null, false, false);
    this.column = column;
    this.advice = advice;
  }

  int column() {
    return column;
  }

  String advice() {
    return advice;
  }
}
