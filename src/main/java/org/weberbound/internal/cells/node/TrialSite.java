package org.weberbound.internal.cells.node;

import java.util.List;

/**
 * A place that the master may put facilities of one group at.
 *
 * @param mu its capacity price when last valued
 * @param saturation its multipliers for the cuts then
 * @param weberWeight what its best shipments then cost over a unit of distance
 * @param weight how many facilities the last fractional plan put there
 * @param idleRounds how many fractional plans in a row have not used it
 * @param patterns sets of whole customers, ascending, that it lately did well to serve
 */
public record TrialSite(
    int group,
    double x,
    double y,
    double mu,
    Saturation saturation,
    double weberWeight,
    double weight,
    int idleRounds,
    List<int[]> patterns) {
  public TrialSite(
      int group,
      double x,
      double y,
      double mu,
      Saturation saturation,
      double weberWeight,
      double weight,
      int idleRounds) {
    this(group, x, y, mu, saturation, weberWeight, weight, idleRounds, List.of());
  }

  public TrialSite withPatterns(List<int[]> newPatterns) {
    return new TrialSite(group, x, y, mu, saturation, weberWeight, weight, idleRounds, newPatterns);
  }

  public boolean standsAt(TrialSite other) {
    return group == other.group && x == other.x && y == other.y;
  }

  /** Returns a site that has not been valued yet. */
  public static TrialSite at(int group, double x, double y, double mu, Saturation saturation) {
    return new TrialSite(group, x, y, mu, saturation, 0, 0, 0);
  }

  public boolean isUsed() {
    return idleRounds == 0;
  }

  /** Returns the weight, raised a trifle so that weighted means always exist. */
  public double positiveWeight() {
    return weight + 1e-9;
  }

  public TrialSite movedTo(double newX, double newY) {
    return new TrialSite(group, newX, newY, mu, saturation, weberWeight, 0, 0, patterns);
  }

  public TrialSite valuedAt(double newMu, Saturation newSaturation, double newWeberWeight) {
    return new TrialSite(
        group, x, y, newMu, newSaturation, newWeberWeight, weight, idleRounds, patterns);
  }

  public TrialSite weighted(double newMu, double newWeight, int newIdleRounds) {
    return new TrialSite(
        group, x, y, newMu, saturation, weberWeight, newWeight, newIdleRounds, patterns);
  }
}
