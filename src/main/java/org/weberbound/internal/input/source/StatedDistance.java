package org.weberbound.internal.input.source;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.weberbound.DistanceUnit;

/**
 * A distance in an option.
 *
 * @param unit the one that the caller wrote beside it, if any
 */
public record StatedDistance(double value, @Nullable DistanceUnit unit) implements Serializable {
  /** Batches store this text. */
  @Override
  public String toString() {
    return value + (unit == null ? "" : " " + unit.symbol());
  }
}
