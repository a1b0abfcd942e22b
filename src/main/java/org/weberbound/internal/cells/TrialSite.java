package org.weberbound.internal.cells;

/**
 * A place that the master may put facilities of one group at.
 *
 * @param mu its capacity price when last valued
 * @param weight how many facilities the last fractional plan put there
 * @param idleRounds how many fractional plans in a row have not used it
 */
record TrialSite(int group, double x, double y, double mu, double weight, int idleRounds) {
  TrialSite movedTo(double newX, double newY) {
    return new TrialSite(group, newX, newY, mu, 0, 0);
  }

  TrialSite withMu(double newMu) {
    return new TrialSite(group, x, y, newMu, weight, idleRounds);
  }
}
