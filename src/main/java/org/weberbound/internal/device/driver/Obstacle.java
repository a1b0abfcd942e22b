package org.weberbound.internal.device.driver;

/**
 * Why a back end or a device cannot be used.
 *
 * @param reason what is wrong
 * @param cure what its owner can do about it
 */
public record Obstacle(String reason, String cure) {
  @Override
  public String toString() {
    return reason + "; " + cure;
  }
}
