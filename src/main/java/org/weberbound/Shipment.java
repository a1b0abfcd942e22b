package org.weberbound;

/**
 * An amount that a facility sends to a customer.
 *
 * @param facility the facility's id
 * @param customer the customer's id
 * @param amount always positive
 */
public record Shipment(String facility, String customer, double amount) {}
