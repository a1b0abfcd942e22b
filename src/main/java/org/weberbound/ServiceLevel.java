package org.weberbound;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A share of the total demand that must be served from within a distance. Immutable. */
public final class ServiceLevel {
  private final double share;
  private final double distance;

  private ServiceLevel(double share, double distance) {
    this.share = share;
    this.distance = distance;
  }

  /** Returns the level that asks for {@code share}, from 0 to 1, within {@code distance}. */
  public static ServiceLevel of(double share, double distance) {
    return new ServiceLevel(share, distance);
  }

  /** Returns the share of the total demand, from 0 to 1. */
  public double share() {
    return share;
  }

  /** Returns the distance as travelled, so with circuity. */
  public double distance() {
    return distance;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ServiceLevel that
        && Double.compare(share, that.share) == 0
        && Double.compare(distance, that.distance) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(share, distance);
  }

  @Override
  public String toString() {
    return "ServiceLevel[" + share + " within " + distance + "]";
  }
}
