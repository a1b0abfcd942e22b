package org.weberbound.internal.output;

/**
 * A shipment with its length and cost.
 *
 * @param facility the facility's position in the problem
 * @param customer the customer's position in the problem
 * @param amount how much is sent
 * @param distance how far, as travelled
 * @param cost amount times distance times the link's rate
 */
public record Delivery(int facility, int customer, double amount, double distance, double cost) {}
