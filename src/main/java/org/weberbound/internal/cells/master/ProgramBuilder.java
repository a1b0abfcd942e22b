package org.weberbound.internal.cells.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.PriceRaises;
import org.weberbound.internal.cells.pricing.SiteValuer;
import org.weberbound.internal.cells.pricing.Valued;
import org.weberbound.internal.cells.pricing.Valuers;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.interior.Variables;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/** Writes a node's restricted master as a {@link SiteProgram}. */
final class ProgramBuilder {
  private static final MasterParameters TUNED = MasterParameters.TUNED;

  /** The multiple of the reach within which a dense program gets its links. */
  private static final double DENSE_REACH = 1000;

  /** A thread gets no stretch of sites that serves fewer customers in all. */
  private static final int LEAST_SERVED = 15_000;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final List<Group> groups;
  private final Valuers valuers;
  private final SiteValuer valuer;
  private final SiteProgram program;
  private final Workers workers;

  /** The first writes into the program itself, and the others into parts that are then appended. */
  private final List<SiteWriter> writers = new ArrayList<>();

  private final DutyRows duties;

  ProgramBuilder(NodeInstance nodeInstance, Valuers valuers, SiteProgram program, Workers workers) {
    this.workers = workers;
    instance = nodeInstance.instance;
    this.nodeInstance = nodeInstance;
    this.valuers = valuers;
    valuer = valuers.own();
    this.program = program;
    groups = instance.groups();
    writers.add(new SiteWriter(nodeInstance, program));
    duties = writers.get(0).duties;
  }

  long work() {
    return writers.stream().mapToLong(SiteWriter::work).sum();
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

    List<Valued> all = valuers.value(sites, node.placements(), reach / 2);
    if (node.rounds() <= 1 && !prices.cuts().isEmpty()) {
      new Bridges(nodeInstance, prices, all).addTo(wanted, workers);
    }
    double load = instance.customers.totalDemand / request.tolerances().openCount();
    int siteCount = sites.size() + node.placements().closable().cardinality();
    duties.reset(prices, load);
    double[] row =
        setRows(prices, siteCount, counts, duty -> duties.startingPrice(duty, all, reach));
    writeSites(new SiteWriter.Brief(prices, hoped, reach, offered, load, counts, all, wanted));
    double[] weight = new double[siteCount];
    double[] mu = new double[siteCount];
    double[] weights = new double[groups.size()];
    for (int s = 0; s < sites.size(); s++) {
      TrialSite site = sites.get(s);
      Valued valued = all.get(s);

      weight[s] = site.weight();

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

  private void writeSites(SiteWriter.Brief brief) {
    int sites = brief.sites().size();
    long served = (long) sites * instance.customers.count / instance.facilityCount;
    int parts = (int) Math.max(1, Math.min(workers.idleThreads() + 1, served / LEAST_SERVED));
    while (writers.size() < parts) {
      writers.add(new SiteWriter(nodeInstance, new SiteProgram(program.demand)));
    }
    PriceRaises own = valuer.raises();
    workers.forEach(
        parts,
        part -> {
          int from = sites * part / parts;
          int to = sites * (part + 1) / parts;
          SiteWriter writer = writers.get(part);
          if (part > 0) {
            writer.program.reset(
                to - from, program.rowTarget, program.equalities, program.remainder);
          }
          writer.write(
              brief,
              part == 0 ? own : new PriceRaises(own.classes, brief.prices().cut()),
              from,
              to);
        });
    writers.subList(1, parts).forEach(writer -> program.append(writer.program));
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
}
