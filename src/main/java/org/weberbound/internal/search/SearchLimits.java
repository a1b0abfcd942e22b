package org.weberbound.internal.search;

import java.util.function.BooleanSupplier;

/**
 * When a search ends, and what it may use.
 *
 * @param gap the relative gap to prove
 * @param stop turns true, for good, when time is up or the user cancels
 * @param memory the bytes that open nodes may take before the search turns depth first
 */
public record SearchLimits(double gap, BooleanSupplier stop, long memory) {}
