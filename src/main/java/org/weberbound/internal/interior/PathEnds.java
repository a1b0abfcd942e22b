package org.weberbound.internal.interior;

/**
 * Where the interior point starts and stops.
 *
 * @param startGap the duality gap to start from
 * @param endGap the one to reach
 * @param residual the share of the starting infeasibility that may remain
 * @param iterations the most to make, since the last restart
 */
public record PathEnds(double startGap, double endGap, double residual, int iterations) {}
