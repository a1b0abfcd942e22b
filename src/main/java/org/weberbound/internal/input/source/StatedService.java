package org.weberbound.internal.input.source;

import java.io.Serializable;

/** A service level in an option. */
public record StatedService(double share, StatedDistance distance) implements Serializable {
  /** Batches store this text. */
  @Override
  public String toString() {
    return share + ":" + distance;
  }
}
