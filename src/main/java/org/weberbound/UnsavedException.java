package org.weberbound;

/**
 * A search ended, but its last checkpoint or its certificate could not be written, as when the disk
 * is full. The result is sound and is kept here; an earlier file of the same name is unharmed.
 */
public final class UnsavedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Result result;

  /** Creates one from a message for the user, the fault behind it, and the search's result. */
  public UnsavedException(String message, Throwable cause, Result result) {
    super(message, cause);
    this.result = result;
  }

  /** Returns what the solve would have returned. It is not serialized with the exception. */
  public Result result() {
    return result;
  }
}
