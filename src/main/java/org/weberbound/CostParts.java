package org.weberbound;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a plan's cost is made of. Immutable. */
public final class CostParts {
  private final double outbound;
  private final double inbound;
  private final double fixed;
  private final double handling;

  private CostParts(double outbound, double inbound, double fixed, double handling) {
    this.outbound = outbound;
    this.inbound = inbound;
    this.fixed = fixed;
    this.handling = handling;
  }

  /** Assembles the parts. The solver does this for you. */
  public static CostParts of(double outbound, double inbound, double fixed, double handling) {
    return new CostParts(outbound, inbound, fixed, handling);
  }

  /** Returns the cost of shipping from facilities to customers. */
  public double outbound() {
    return outbound;
  }

  /** Returns the cost of shipping from suppliers to facilities. */
  public double inbound() {
    return inbound;
  }

  /** Returns the fixed costs of the open facilities. */
  public double fixed() {
    return fixed;
  }

  /** Returns the cost of handling the facilities' loads. */
  public double handling() {
    return handling;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CostParts that
        && Double.compare(outbound, that.outbound) == 0
        && Double.compare(inbound, that.inbound) == 0
        && Double.compare(fixed, that.fixed) == 0
        && Double.compare(handling, that.handling) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(outbound, inbound, fixed, handling);
  }

  @Override
  public String toString() {
    return "CostParts[outbound %s, inbound %s, fixed %s, handling %s]"
        .formatted(outbound, inbound, fixed, handling);
  }
}
