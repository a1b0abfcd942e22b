package org.weberbound.internal.cells.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.NetworkPrices;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * A master's rows on the sites' weights alone: an equation for each group, and then Σ coefficient ·
 * y ≥ target for each rule on a count that needs a price, and for each candidate's place that may
 * be overfilled.
 */
final class CountRows {
  /** A place gets a row once it holds this share of what it may, or if the sites are this few. */
  private static final double CROWDED = 0.6;

  private static final int FEW_SITES = 40;

  private final Instance instance;
  private final List<Group> groups;
  private final CellNode node;
  private final int[] rules;
  private final int[] places;

  CountRows(Instance instance, CellNode node) {
    this.instance = instance;
    this.node = node;
    groups = instance.groups();
    List<CountRule> counts = node.placements().counts();
    rules =
        IntStream.range(0, counts.size())
            .filter(r -> !Placements.isBuiltIn(counts.get(r), groups))
            .toArray();
    SortedMap<Integer, Double> weights = new TreeMap<>();
    for (TrialSite site : node.sites()) {
      if (placeOf(site) != Candidates.NONE) {
        weights.merge(placeOf(site), site.weight(), Double::sum);
      }
    }
    places =
        weights.entrySet().stream()
            .filter(
                held ->
                    held.getValue() > CROWDED * room(held.getKey())
                        || weights.size() <= FEW_SITES
                        || node.prices().network().place().containsKey(held.getKey()))
            .mapToInt(Map.Entry::getKey)
            .toArray();
  }

  int size() {
    return firstPlaceRow() + places.length;
  }

  double target(int row) {
    if (row >= firstPlaceRow()) {
      return -room(places[row - firstPlaceRow()]);
    }
    return row < groups.size() ? groups.get(row).size() : -rule(row).sign() * rule(row).count();
  }

  /** Returns the node's price for a row, with 0 for each ν. */
  double price(int row) {
    if (row >= firstPlaceRow()) {
      return node.prices().network().place().getOrDefault(places[row - firstPlaceRow()], 0.0);
    }
    return row < groups.size() ? 0 : node.prices().rule()[rules[row - groups.size()]];
  }

  double coefficient(int row) {
    return row >= firstPlaceRow() ? -1 : row < groups.size() ? 1 : -rule(row).sign();
  }

  /** Writes the rows that a site is in, ascending, and returns how many they are. */
  int rowsOf(TrialSite site, int[] rows) {
    int count = 0;
    rows[count++] = site.group();
    for (int row = groups.size(); row < firstPlaceRow(); row++) {
      if (rule(row).counts(site.group(), site.x(), site.y())) {
        rows[count++] = row;
      }
    }
    int place = Arrays.binarySearch(places, placeOf(site));
    if (place >= 0) {
      rows[count++] = firstPlaceRow() + place;
    }
    return count;
  }

  /** Returns the most rows that a site can be in. */
  int mostRowsOfSite() {
    return rules.length + 2;
  }

  /**
   * Returns the node's prices with those of these rows and of the cuts, whose rows follow, from an
   * answer.
   *
   * @param least a lower price on a place or a cut is taken as 0
   */
  Prices read(double[] row, double[] customer, double[] service, double least) {
    double[] rule = new double[node.placements().counts().size()];
    for (int k = 0; k < rules.length; k++) {
      rule[rules[k]] = Math.max(0, row[groups.size() + k]);
    }
    SortedMap<Integer, Double> place = new TreeMap<>();
    for (int k = 0; k < places.length; k++) {
      if (row[firstPlaceRow() + k] > least) {
        place.put(places[k], row[firstPlaceRow() + k]);
      }
    }
    Prices old = node.prices();
    double[] cut = new double[old.cuts().size()];
    Arrays.setAll(cut, k -> row[size() + k] > least ? row[size() + k] : 0);
    return new Prices(
        customer, rule, old.cuts(), cut, new NetworkPrices(service, place, old.network().whole()));
  }

  /** Returns the sites with an answer's weights, and with their idle rounds counted on. */
  List<TrialSite> reweighted(List<TrialSite> sites, double[] weight, double[] mu) {
    double[] heaviest = new double[groups.size()];
    Arrays.setAll(heaviest, g -> node.placements().mayClose(g) ? 1 : 0);
    for (int s = 0; s < sites.size(); s++) {
      heaviest[sites.get(s).group()] = Math.max(heaviest[sites.get(s).group()], weight[s]);
    }
    List<TrialSite> weighted = new ArrayList<>();
    for (int s = 0; s < sites.size(); s++) {
      TrialSite site = sites.get(s);
      int idle =
          weight[s] >= Math.min(node.stabilisation().integrality(), heaviest[site.group()])
              ? 0
              : site.idleRounds() + 1;
      weighted.add(site.weighted(mu[s], weight[s], idle));
    }
    return weighted;
  }

  private int firstPlaceRow() {
    return groups.size() + rules.length;
  }

  private CountRule rule(int row) {
    return node.placements().counts().get(rules[row - groups.size()]);
  }

  private int placeOf(TrialSite site) {
    return groups.get(site.group()).terms().region() instanceof Candidates candidates
        ? candidates.placeAt(site.x(), site.y())
        : Candidates.NONE;
  }

  private int room(int place) {
    return Objects.requireNonNull(instance.rules.candidates()).sources[place].length;
  }
}
