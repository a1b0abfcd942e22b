package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.LinkScan;
import org.weberbound.internal.cells.pricing.SiteValuer;
import org.weberbound.internal.cells.pricing.Valued;
import org.weberbound.internal.cells.pricing.Valuers;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/** Writes a node's restricted master as a {@link SiteProgram}. */
final class ProgramBuilder {
  private static final MasterParameters TUNED = MasterParameters.TUNED;

  /** The multiple of the reach within which a dense program gets its links. */
  private static final double DENSE_REACH = 1000;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final List<Group> groups;
  private final Valuers valuers;
  private final SiteValuer valuer;
  private final SiteProgram program;
  private final LinkScan links;
  private final SiteCredits credits;

  ProgramBuilder(NodeInstance nodeInstance, Valuers valuers, SiteProgram program) {
    instance = nodeInstance.instance;
    this.nodeInstance = nodeInstance;
    this.valuers = valuers;
    valuer = valuers.own();
    this.program = program;
    groups = instance.groups();
    links = new LinkScan(nodeInstance);
    credits = new SiteCredits(program, links);
  }

  long work() {
    return links.work();
  }

  /**
   * Sets the program up and returns where its solution starts.
   *
   * @param priced the positions of the node's rules on counts that need a row
   * @param wanted by site: the customers that it served at prices which the master got wrong
   */
  Variables build(
      CellNode node,
      List<TrialSite> sites,
      int[] priced,
      List<BitSet> wanted,
      MasterSolver.Request request) {
    Prices prices = node.prices();
    double reach = request.stabilisation().reach() * request.tolerances().unitCost();
    double offered =
        instance.customers.count <= TUNED.denseCustomers()
            ? DENSE_REACH * reach * Arrays.stream(request.priceScale()).max().orElse(1)
            : reach;
    double[] row = setRows(node, sites.size(), priced);
    valuer.setPrices(prices);
    double[] hoped = new double[instance.customers.count];
    Arrays.setAll(hoped, j -> prices.customer()[j] + reach * (request.priceScale()[j] - 1));
    links.setPrices(hoped, valuer.raises());
    credits.reset(
        hoped,
        prices.customer(),
        valuer.raises(),
        TUNED.firmShare() * reach,
        TUNED.idleShare() * reach);
    List<Valued> all = valuers.value(sites, node.placements(), reach / 2);
    if (node.rounds() <= 1) {
      new Bridges(nodeInstance, prices).addTo(wanted, all);
    }
    double[] weight = new double[sites.size()];
    double[] mu = new double[sites.size()];
    double[] weights = new double[groups.size()];
    for (int s = 0; s < sites.size(); s++) {
      TrialSite site = sites.get(s);
      Valued valued = all.get(s);
      valuer.raises().load(valued.site().saturation());
      int count = scanWithinBudget(valued, offered);
      count = wanted.get(s).isEmpty() ? count : links.include(site, wanted.get(s), count);
      addSite(
          valued.site(),
          credits.addLinks(valued.site(), groups.get(site.group()).terms(), count, wanted.get(s)),
          node.placements().counts(),
          priced);
      weight[s] = site.weight();
      mu[s] = valued.site().mu();
      // Each ν starts at the mean value of its group's sites.
      weights[site.group()] += site.positiveWeight();
      row[site.group()] +=
          (valued.value() - row[site.group()]) * site.positiveWeight() / weights[site.group()];
    }
    return new Variables(prices.customer(), weight, mu, credits.startingRaises(), row);
  }

  /** Keeps a wide reach from linking every site to every customer of a large instance. */
  private int scanWithinBudget(Valued valued, double reach) {
    int served =
        Math.max(valued.served().length, instance.customers.count / instance.facilityCount);
    int budget = Math.max(TUNED.alwaysLinks(), TUNED.linksPerServed() * served);
    int count = links.scan(valued.site(), valuer.raises(), reach, false);
    for (int halvings = 1; halvings < 8 && count > budget; halvings++) {
      count = links.scan(valued.site(), valuer.raises(), Math.scalb(reach, -halvings), false);
    }
    return count;
  }

  /** Returns the rows' starting prices, with 0 for each ν. */
  private double[] setRows(CellNode node, int sites, int[] priced) {
    List<RoundingCut> cuts = node.prices().cuts();
    double[] targets = new double[groups.size() + priced.length + cuts.size()];
    double[] prices = new double[targets.length];
    int row = 0;
    for (Group group : groups) {
      targets[row++] = group.size();
    }
    for (int r : priced) {
      CountRule rule = node.placements().counts().get(r);
      prices[row] = node.prices().rule()[r];
      targets[row++] = -rule.sign() * rule.count();
    }
    for (int k = 0; k < cuts.size(); k++) {
      prices[row] = node.prices().cut()[k];
      targets[row++] = cuts.get(k).count();
    }
    program.reset(
        sites, targets, groups.size(), cuts.stream().mapToDouble(RoundingCut::remainder).toArray());
    return prices;
  }

  private void addSite(TrialSite site, int credited, List<CountRule> rules, int[] priced) {
    FacilityTerms terms = groups.get(site.group()).terms();

    int[] rows = new int[1 + priced.length + credited];
    double[] coefficients = new double[rows.length];
    rows[0] = site.group();
    coefficients[0] = 1;
    int count = 1;
    for (int k = 0; k < priced.length; k++) {
      CountRule rule = rules.get(priced[k]);
      if (rule.counts(site.group(), site.x(), site.y())) {
        rows[count] = groups.size() + k;
        coefficients[count++] = -rule.sign();
      }
    }
    for (int k = 0; k < credited; k++) {
      rows[count] = program.firstCutRow + credits.cut(k);
      coefficients[count++] = credits.fullCredit(k);
    }
    program.endSite(
        terms.bindingCapacity(),
        Math.min(terms.capacity(), instance.customers.totalDemand / instance.facilityCount),
        Arrays.copyOf(rows, count),
        Arrays.copyOf(coefficients, count));
  }
}
