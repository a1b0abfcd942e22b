package org.weberbound.internal.verify;

/**
 * How much a certificate took to check.
 *
 * @param nodes in its tree
 * @param steps the sets of prices that were confirmed
 * @param cells that the checker bounded to confirm them
 * @param cuts how many cuts the steps have together
 */
public record ProofSize(long nodes, long steps, long cells, long cuts) {}
