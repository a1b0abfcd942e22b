package org.weberbound.internal.device.driver;

/** A device or its driver failed. The work can be redone elsewhere. */
public final class DeviceException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public DeviceException(String message) {
    super(message);
  }

  private DeviceException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Wraps whatever a native binding threw. */
  public static DeviceException from(Throwable thrown) {
    return thrown instanceof DeviceException known
        ? known
        : new DeviceException(thrown.toString().lines().findFirst().orElse(""), thrown);
  }

  /** Returns the message, which is never absent. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
