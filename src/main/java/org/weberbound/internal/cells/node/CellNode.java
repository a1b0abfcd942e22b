package org.weberbound.internal.cells.node;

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
 * @param rounds the rounds of pricing that it has had
 */
public record CellNode(
    long id,
    double bound,
    Placements placements,
    Prices prices,
    double value,
    List<TrialSite> sites,
    Stabilisation stabilisation,
    int rounds)
    implements Node {
  private static final int OBJECT_BYTES = 56;

  @Override
  public int depth() {
    return placements.counts().size() + placements.shares().size();
  }

  public CellNode afterRound(List<TrialSite> newSites, Stabilisation newStabilisation) {
    return new CellNode(
        id, bound, placements, prices, value, newSites, newStabilisation, rounds + 1);
  }

  /** Returns the node at other prices, which prove {@code proven}. */
  public CellNode withPrices(Prices newPrices, double proven) {
    return new CellNode(
        id, Math.max(bound, proven), placements, newPrices, proven, sites, stabilisation, rounds);
  }

  public CellNode withStabilisation(Stabilisation newStabilisation) {
    return new CellNode(id, bound, placements, prices, value, sites, newStabilisation, rounds);
  }

  /** Returns the node with smaller regions, and without the sites that they no longer hold. */
  public CellNode restrictedTo(Placements smaller) {
    List<TrialSite> held =
        sites.stream()
            .filter(site -> smaller.boxAt(site.group(), site.x(), site.y()) != null)
            .toList();
    return new CellNode(id, bound, smaller, prices, value, held, stabilisation, rounds);
  }

  @Override
  public long bytes() {
    long objects = 8L + sites.size();
    for (List<Box> region : placements.regions()) {
      objects += 1 + region.size();
    }
    return OBJECT_BYTES * objects + (long) Double.BYTES * (prices.customer().length + 2L * depth());
  }
}
