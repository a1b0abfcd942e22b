package org.weberbound;

import org.weberbound.internal.device.driver.Obstacle;

/** Why a back end or a device cannot be used. Immutable. */
public final class Unavailability {
  private final Obstacle obstacle;

  Unavailability(Obstacle obstacle) {
    this.obstacle = obstacle;
  }

  /** Returns what is wrong. */
  public String reason() {
    return obstacle.reason();
  }

  /** Returns what the machine's owner can do about it. */
  public String cure() {
    return obstacle.cure();
  }

  @Override
  public String toString() {
    return obstacle.toString();
  }
}
