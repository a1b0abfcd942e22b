package org.weberbound.internal.kernel.sites;

/**
 * A site to value, in the instance's units. Nobody changes the arrays.
 *
 * @param costRow which of the instance's rows of unit costs holds there
 * @param mu a guess at its capacity price
 * @param cuts the indices of the cuts whose raise is guessed to be less than full, ascending. Those
 *     without a price are passed over
 * @param shares by what share each is less
 * @param depth about how far the multipliers may lie from the guess, or 0 if that is unknown
 * @param moves how often it may move downhill
 */
public record SiteQuery(
    int group,
    int costRow,
    double x,
    double y,
    double mu,
    int[] cuts,
    double[] shares,
    double depth,
    int moves) {}
