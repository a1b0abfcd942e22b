package org.weberbound.internal.output;

import org.weberbound.Result;

/**
 * What a result file says. Its form has been checked, but none of its claims.
 *
 * @param result the plan, the bound and the statistics, with no history
 * @param gap the gap as stated, which may not follow from the cost and the bound
 * @param geographic whether the sites are given as latitudes and longitudes
 */
public record StoredResult(Result result, double gap, boolean geographic) {}
