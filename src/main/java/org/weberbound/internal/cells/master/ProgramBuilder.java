package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.weberbound.internal.cells.node.CellNode;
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
  private final DutyRows duties;

  ProgramBuilder(NodeInstance nodeInstance, Valuers valuers, SiteProgram program) {
    instance = nodeInstance.instance;
    this.nodeInstance = nodeInstance;
    this.valuers = valuers;
    valuer = valuers.own();
    this.program = program;
    groups = instance.groups();
    links = new LinkScan(nodeInstance);
    duties = new DutyRows(instance, program, links);
    credits = new SiteCredits(program, links, duties);
  }

  long work() {
    return links.work();
  }

  /**
   * Sets the program up and returns where its solution starts.
   *
   * @param wanted by site: the customers that it served at prices which the master got wrong
   */
  Variables build(
      CellNode node,
      List<TrialSite> sites,
      CountRows counts,
      List<BitSet> wanted,
      MasterSolver.Request request) {
    Prices prices = node.prices();
    double reach = request.stabilisation().reach() * request.tolerances().unitCost();
    double offered =
        instance.customers.count <= TUNED.denseCustomers()
            ? DENSE_REACH * reach * Arrays.stream(request.priceScale()).max().orElse(1)
            : reach;

    valuer.setPrices(prices);
    double[] hoped = new double[instance.customers.count];
    Arrays.setAll(hoped, j -> prices.customer()[j] + reach * (request.priceScale()[j] - 1));
    links.setPrices(hoped, prices.network().service(), valuer.raises());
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
    double load = instance.customers.totalDemand / request.tolerances().openCount();
    int siteCount = sites.size() + node.placements().closable().cardinality();
    duties.reset(prices, load);
    double[] row =
        setRows(prices, siteCount, counts, duty -> duties.startingPrice(duty, all, reach));
    double[] weight = new double[siteCount];
    double[] mu = new double[siteCount];
    double[] weights = new double[groups.size()];
    for (int s = 0; s < sites.size(); s++) {
      TrialSite site = sites.get(s);
      Valued valued = all.get(s);
      valuer.raises().load(valued.site().saturation());
      int count = scanWithinBudget(valued, offered);
      count = wanted.get(s).isEmpty() ? count : links.include(wanted.get(s), count);
      addSite(
          valued.site(),
          credits.addLinks(valued.site(), groups.get(site.group()).terms(), count, wanted.get(s)),
          counts,
          load);
      weight[s] = site.weight();
      program.siteX[s] = site.x();
      program.siteY[s] = site.y();
      mu[s] = Math.max(0, valued.site().mu());
      // Each ν starts at the mean value of its group's sites.
      weights[site.group()] += site.positiveWeight();
      row[site.group()] +=
          (valued.value() - row[site.group()]) * site.positiveWeight() / weights[site.group()];
    }
    // A site without links holds the members that stay closed.
    for (int g : node.placements().closable().stream().toArray()) {
      double closed = Math.max(0, groups.get(g).size() - weights[g]);
      weight[program.sites] = closed;
      row[g] = Math.min(0, row[g] * weights[g] / (weights[g] + closed));
      program.endSite(
          Double.POSITIVE_INFINITY,
          Math.min(groups.get(g).terms().capacity(), load),
          0,
          new int[] {g},
          new double[] {1});
    }
    return new Variables(
        duties.startingPrices(prices.customer()),
        weight,
        mu,
        Arrays.copyOf(program.startingRaise, program.hinges),
        row);
  }

  /** Returns the prices that an answer to the last program stands for. */
  Prices read(Variables answer, CellNode node, CountRows counts, double least) {
    // Only for a cut's credit or a minimum load would a facility ship more than is needed.
    double lowest =
        node.prices().cuts().isEmpty() && duties.size() == instance.rules.levels().size()
            ? 0
            : Double.NEGATIVE_INFINITY;
    double[] customer = duties.customerPrices(answer).clone();
    Arrays.setAll(customer, j -> Math.max(lowest, customer[j]));
    return counts.read(answer.row(), customer, duties.servicePrices(answer), least);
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
  private double[] setRows(Prices old, int sites, CountRows counts, IntToDoubleFunction dutyPrice) {
    List<RoundingCut> cuts = old.cuts();
    double[] remainders = new double[cuts.size() + duties.size()];
    double[] targets = new double[counts.size() + remainders.length];
    double[] prices = new double[targets.length];
    for (int row = 0; row < counts.size(); row++) {
      prices[row] = counts.price(row);
      targets[row] = counts.target(row);
    }
    for (int k = 0; k < remainders.length; k++) {
      boolean cut = k < cuts.size();
      prices[counts.size() + k] = cut ? old.cut()[k] : dutyPrice.applyAsDouble(k - cuts.size());
      targets[counts.size() + k] = cut ? cuts.get(k).count() : duties.target(k - cuts.size());
      remainders[k] = cut ? cuts.get(k).remainder() : duties.unit();
    }
    program.reset(sites, targets, groups.size(), remainders);
    return prices;
  }

  private void addSite(TrialSite site, int credited, CountRows counts, double load) {
    FacilityTerms terms = groups.get(site.group()).terms();
    int[] rows = new int[counts.mostRowsOfSite() + credited + duties.size()];
    double[] coefficients = new double[rows.length];
    int count = counts.rowsOf(site, rows);
    for (int k = 0; k < count; k++) {
      coefficients[k] = counts.coefficient(rows[k]);
    }
    for (int k = 0; k < credited; k++) {
      rows[count] = program.firstCutRow + credits.cut(k);
      coefficients[count++] = credits.fullCredit(k);
    }
    for (int duty = 0; duty < duties.size(); duty++) {
      if (duties.holds(duty)) {
        rows[count] = duties.row(duty);
        coefficients[count++] = duties.coefficient(duty);
      }
    }
    program.endSite(
        terms.bindingCapacity(),
        Math.min(terms.capacity(), load),
        terms.operation().fixedCost(),
        Arrays.copyOf(rows, count),
        Arrays.copyOf(coefficients, count));
  }
}
