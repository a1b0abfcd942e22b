package org.weberbound;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place where one facility may stand. Immutable. */
public final class CandidateSite {
  private final String id;
  private final Location location;

  private CandidateSite(String id, Location location) {
    this.id = Objects.requireNonNull(id, "id");
    this.location = Objects.requireNonNull(location, "location");
  }

  /** Returns a candidate with a name that no other candidate of the problem has. */
  public static CandidateSite of(String id, Location location) {
    return new CandidateSite(id, location);
  }

  /** Returns the name. */
  public String id() {
    return id;
  }

  /** Returns the place. */
  public Location location() {
    return location;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CandidateSite that
        && id.equals(that.id)
        && location.equals(that.location);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, location);
  }

  @Override
  public String toString() {
    return "CandidateSite[" + id + " at " + location + "]";
  }
}
