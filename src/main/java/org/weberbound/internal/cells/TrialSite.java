package org.weberbound.internal.cells;

/**
 * A place that the master may put facilities of one group at.
 *
 * @param mu its capacity price when last valued
 * @param heft what its best shipments then cost over a unit of distance
 * @param weight how many facilities the last fractional plan put there
 * @param idleRounds how many fractional plans in a row have not used it
 */
record TrialSite(
    int group, double x, double y, double mu, double heft, double weight, int idleRounds) {
  boolean isUsed() {
    return idleRounds == 0;
  }

  /** Returns the weight, raised a trifle so that weighted means always exist. */
  double positiveWeight() {
    return weight + 1e-9;
  }

  TrialSite movedTo(double newX, double newY) {
    return new TrialSite(group, newX, newY, mu, heft, 0, 0);
  }

  TrialSite valuedAt(double newMu, double newHeft) {
    return new TrialSite(group, x, y, newMu, newHeft, weight, idleRounds);
  }
}
