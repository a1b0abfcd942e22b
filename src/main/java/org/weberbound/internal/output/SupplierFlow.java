package org.weberbound.internal.output;

/**
 * What one facility draws from one supplier.
 *
 * @param supplier the supplier's position in the problem
 * @param facility the facility's position in the problem
 * @param distance as travelled
 * @param cost amount times distance times the supplier's rate
 */
public record SupplierFlow(
    int supplier, int facility, double amount, double distance, double cost) {}
