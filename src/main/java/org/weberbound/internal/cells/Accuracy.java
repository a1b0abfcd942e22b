package org.weberbound.internal.cells;

/**
 * How exactly a round must price. Precision costs cells, so it is bought only where it could decide
 * something.
 *
 * @param cutoff the bound that closes the node
 * @param finest the tolerance never to go below, in cost
 */
record Accuracy(double cutoff, double finest) {
  private static final double OF_ROOM = Knobs.get("ofRoom", 0.04);
  private static final double OF_SURPRISE = Knobs.get("ofSurprise", 0.15);
  private static final double OF_SURPLUS = 0.9;

  /** Returns how far the proven bound may fall short of what the known sites suggest. */
  double tolerance(SitePool pool) {
    double estimate = pool.estimate();
    if (estimate == Double.POSITIVE_INFINITY) {
      return finest;
    }
    if (estimate > cutoff) {
      return Math.max(finest, OF_SURPLUS * (estimate - cutoff));
    }
    return Math.max(
        finest,
        Math.max(
            OF_ROOM * (cutoff - estimate),
            OF_SURPRISE * Math.min(cutoff, pool.model() - estimate)));
  }
}
