package org.weberbound;

/** A problem, an option or a file cannot be used. The message names the cause and the place. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates one with a message for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates one with a message for the user and the fault behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
