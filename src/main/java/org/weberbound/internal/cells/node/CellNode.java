package org.weberbound.internal.cells.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.search.Node;

/**
 * A set of placements, with the state of the search for its best prices.
 *
 * @param id its name in the proof
 * @param prices where the next round starts
 * @param value the Lagrangian bound at those prices, which earlier ones may exceed
 * @param sites the master's
 * @param rounds the rounds of pricing that it has had with its present cuts
 */
public record CellNode(
    long id,
    double bound,
    Placements placements,
    Prices prices,
    double value,
    List<TrialSite> sites,
    Stabilisation stabilisation,
    int rounds,
    CutProgress cutting)
    implements Node {
  private static final int OBJECT_BYTES = 56;

  /** Returns a root that has not been priced. */
  public static CellNode root(
      Placements all, Prices prices, List<TrialSite> sites, Stabilisation stabilisation) {
    return new CellNode(
        ProofLog.ROOT,
        0,
        all,
        prices,
        Double.NEGATIVE_INFINITY,
        sites,
        stabilisation,
        0,
        CutProgress.NONE);
  }

  @Override
  public int depth() {
    return placements.counts().size() - placements.given() + placements.shares().size();
  }

  public CellNode afterRound(List<TrialSite> newSites, Stabilisation newStabilisation) {
    return new CellNode(
        id, bound, placements, prices, value, newSites, newStabilisation, rounds + 1, cutting);
  }

  /** Returns the node at other prices, which prove {@code proven}. */
  public CellNode withPrices(Prices newPrices, double proven) {
    return new CellNode(
        id,
        Math.max(bound, proven),
        placements,
        newPrices,
        proven,
        sites,
        stabilisation,
        rounds,
        cutting);
  }

  /** Returns the node with another start for its next round. */
  public CellNode startingFrom(Prices newPrices, List<TrialSite> newSites) {
    return new CellNode(
        id, bound, placements, newPrices, value, newSites, stabilisation, rounds, cutting);
  }

  /** Returns the node with a bound that other prices have proved for it. */
  public CellNode withBound(double proven) {
    return new CellNode(
        id, proven, placements, prices, value, sites, stabilisation, rounds, cutting);
  }

  /**
   * Returns the node for facilities that take whole customers only, which lowers none of its
   * values.
   */
  public CellNode withWholeCustomers() {
    return new CellNode(
        id,
        bound,
        placements,
        prices.with(prices.network().wholly()),
        value,
        sites,
        stabilisation,
        1,
        CutProgress.NONE);
  }

  public CellNode withStabilisation(Stabilisation newStabilisation) {
    return new CellNode(
        id, bound, placements, prices, value, sites, newStabilisation, rounds, cutting);
  }

  public CellNode withCutting(CutProgress progress) {
    return new CellNode(
        id, bound, placements, prices, value, sites, stabilisation, rounds, progress);
  }

  /** Returns the node with only those of its cuts whose price is above a limit, and some more. */
  public CellNode withCuts(double leastPrice, List<RoundingCut> added) {
    List<RoundingCut> cuts = new ArrayList<>();
    int[] position = new int[prices.cuts().size()];
    double[] kept = new double[position.length];
    for (int k = 0; k < position.length; k++) {
      position[k] = prices.cut()[k] > leastPrice ? cuts.size() : -1;
      if (position[k] >= 0) {
        kept[cuts.size()] = prices.cut()[k];
        cuts.add(prices.cuts().get(k));
      }
    }
    if (added.isEmpty() && cuts.size() == position.length) {
      return this;
    }
    cuts.addAll(added);
    List<TrialSite> renumbered = new ArrayList<>(sites);
    renumbered.replaceAll(
        site ->
            site.valuedAt(site.mu(), site.saturation().renumbered(position), site.weberWeight()));
    return new CellNode(
        id,
        bound,
        placements,
        prices.withCuts(cuts, Arrays.copyOf(kept, cuts.size())),
        value,
        renumbered,
        stabilisation,
        Math.min(rounds, 1),
        cutting);
  }

  /** Returns the node with smaller regions, and without the sites that they no longer hold. */
  public CellNode restrictedTo(Placements smaller) {
    List<TrialSite> held =
        sites.stream()
            .filter(site -> smaller.boxAt(site.group(), site.x(), site.y()) != null)
            .toList();
    return new CellNode(id, bound, smaller, prices, value, held, stabilisation, rounds, cutting);
  }

  @Override
  public long bytes() {
    long objects = 8L + sites.size() * (prices.cuts().isEmpty() ? 1L : 3L) + prices.cuts().size();
    for (List<Box> region : placements.regions()) {
      objects += 1 + region.size();
    }
    for (TrialSite site : sites) {
      objects += site.patterns().size();
    }
    return OBJECT_BYTES * objects + (long) Double.BYTES * (prices.customer().length + 2L * depth());
  }
}
