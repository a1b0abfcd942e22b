package org.weberbound.internal.model;

/**
 * A service level.
 *
 * @param distance straight, in the metric's unit
 * @param allowance the amount that may be served from farther away
 */
public record Level(double distance, double allowance) {}
