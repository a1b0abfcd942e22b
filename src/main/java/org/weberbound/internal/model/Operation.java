package org.weberbound.internal.model;

/**
 * Whether a facility must run, and what running it asks and costs.
 *
 * @param handlingCost for each unit shipped
 * @param minLoad what it ships at least, if it is open
 */
public record Operation(boolean optional, double fixedCost, double handlingCost, double minLoad) {
  public static final Operation PLAIN = new Operation(false, 0, 0, 0);
}
