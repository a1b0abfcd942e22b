package org.weberbound;

/**
 * Where a plan puts a facility.
 *
 * @param facility the facility's id
 * @param location where it stands
 * @param load the total that it ships
 * @param capacityValue what one more unit of its capacity would save, with all sites held still
 */
public record Site(String facility, Location location, double load, double capacityValue) {}
