package org.weberbound.internal.cells;

/**
 * How boldly prices move, in multiples of the typical cost of a unit.
 *
 * @param step how far a price moves when its customer is not served at all
 * @param reach how much a link may lose and still be offered to the master
 * @param surprise how much the last round's new sites undercut the master's, in cost
 */
record Pace(double step, double reach, double surprise) {}
