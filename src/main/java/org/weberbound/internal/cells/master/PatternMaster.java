package org.weberbound.internal.cells.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.weberbound.internal.cells.master.PatternColumns.Pattern;
import org.weberbound.internal.cells.master.PatternProgram.Column;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.SitePool;
import org.weberbound.internal.cells.pricing.Valued;
import org.weberbound.internal.cells.pricing.Valuers;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/**
 * The master for single sourcing with few customers to a facility, where splitting them would save
 * too much. It weighs <i>patterns</i>, each a site with a set of whole customers, and finds more by
 * the sites' 0/1 knapsacks.
 */
public final class PatternMaster implements Master {
  private static final PatternParameters TUNED = PatternParameters.TUNED;

  /**
   * Patterns are also sought at these shares of the way to a program's prices, which costs far less
   * than a program.
   */
  private static final double[] WAYS = {0.25, 0.6, 1};

  /** A group's ν moves as good as freely. */
  private static final double GROUP_FREEDOM = 1e6;

  private static final double LEAST_WEIGHT = 1e-4;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final Valuers valuers;
  private final PatternProgram program = new PatternProgram();
  private FractionalPlan plan = new FractionalPlan(List.of());
  private double stepFactor;

  /**
   * What one program did.
   *
   * @param gain about what its step of the prices gained
   * @param infeasibility what it left wrongly served, in facilities' loads
   */
  private record Move(double gain, double infeasibility) {}

  public PatternMaster(NodeInstance nodeInstance, Valuers valuers) {
    this.nodeInstance = nodeInstance;
    this.valuers = valuers;
    instance = nodeInstance.instance;
  }

  /** Returns whether whole customers can tighten an instance's knapsacks, and are few enough. */
  public static boolean suits(Instance instance, int openCount) {
    double[] demand = instance.customers.demand;
    return instance.rules.singleSource()
        && demand.length
            <= Math.min(TUNED.mostCustomers(), TUNED.customersPerFacility() * openCount)
        && instance.terms().stream().anyMatch(terms -> terms.capacitated() || terms.minLoad() > 0)
        && Arrays.stream(demand)
            .anyMatch(amount -> amount != demand[0] || amount != Math.rint(amount));
  }

  @Override
  public long work() {
    return program.work();
  }

  @Override
  public boolean carriesOver() {
    return true;
  }

  @Override
  public FractionalPlan plan() {
    return plan;
  }

  /**
   * The prices always go on from where they ended, since the patterns found on the way are what
   * steadies them.
   */
  @Override
  public StepControl judge(StepControl.Outcome round) {
    Stabilisation next = round.node().stabilisation().withStep(stepFactor);
    boolean held = round.infeasibility() > TUNED.held() * fineness(round.node());
    return new StepControl(
        true, next, held ? Double.POSITIVE_INFINITY : round.pool().saddle() + round.unmet());
  }

  /** Returns 1, or less for a node that has had to look closer. */
  private static double fineness(CellNode node) {
    return node.stabilisation().integrality() / Stabilisation.COARSE;
  }

  @Override
  public Proposal propose(CellNode node, Tolerances tolerances, Goal goal, boolean trial) {
    int customers = instance.customers.count;
    valuers.own().setPrices(node.prices());
    PatternColumns columns =
        new PatternColumns(
            nodeInstance,
            node,
            valuers.own().raises().classes,
            instance.customers.totalDemand / tolerances.openCount());
    double[] prices = columns.startingPrices();
    double[] lowest = generate(columns, node, prices);
    for (int g = 0; g < lowest.length; g++) {
      prices[customers + g] = Double.isFinite(lowest[g]) ? lowest[g] : 0;
    }
    stepFactor = node.rounds() <= 1 ? 1 : Math.max(1, node.stabilisation().step() / TUNED.growth());
    double settled = TUNED.settled() * tolerances.room();
    Move move = new Move(0, 0);
    for (int solves = 0;
        solves < (trial ? TUNED.trialSolves() : TUNED.solves()) && !goal.stop().getAsBoolean();
        solves++) {
      move = solve(columns, prices, tolerances, fineness(node), goal.stop());
      columns.keepBest(
          (int) (TUNED.patternsPerRow() * prices.length) + node.sites().size(), program.price);
      double surprise = generateOnTheWay(columns, node, prices, program.price);
      prices = program.price;
      boolean served =
          move.infeasibility
              < Math.min(
                  TUNED.held() * fineness(node),
                  TUNED.unmet() * tolerances.room() * tolerances.openCount() / tolerances.cost());
      if ((served && surprise + move.gain < settled)
          || columns.value(prices) - surprise > tolerances.cutoff() + tolerances.room()) {
        break;
      }
      stepFactor *= surprise < Math.max(move.gain, settled) ? TUNED.growth() : 1;
    }
    List<TrialSite> sites = weighted(columns, node);
    return new Proposal(
        new SitePool(
            nodeInstance, valuers, node.placements(), columns.read(prices), sites, tolerances),
        sites,
        move.infeasibility,
        0);
  }

  private double[] freedom(PatternColumns columns, double[] prices, Tolerances tolerances) {
    int customers = instance.customers.count;
    double[] freedom = new double[prices.length];
    for (int row = 0; row < freedom.length; row++) {
      double typical = tolerances.cost() / (row < customers ? customers : tolerances.openCount());
      freedom[row] =
          (columns.isGroup(row) ? GROUP_FREEDOM : 1)
              * TUNED.freedom()
              * stepFactor
              * (Math.abs(prices[row]) + typical)
              / 2;
    }
    return freedom;
  }

  private Move solve(
      PatternColumns columns,
      double[] start,
      Tolerances tolerances,
      double fineness,
      BooleanSupplier stop) {
    double[] freedom = freedom(columns, start, tolerances);
    List<Column> all = columns.columns();
    double even = (double) tolerances.openCount() / Math.max(1, all.size());
    double[] guess = new double[all.size()];
    Arrays.setAll(
        guess, c -> c < columns.patterns.size() ? even + columns.patterns.get(c).weight / 2 : 1);
    double room = tolerances.room();
    program.solve(
        all,
        columns.target,
        start,
        freedom,
        guess,
        new double[] {
          TUNED.startGap() * room,
          Math.min(TUNED.endGap() * room, TUNED.widestGap() * fineness * tolerances.cost())
        },
        stop);
    for (int c = 0; c < columns.patterns.size(); c++) {
      columns.patterns.get(c).weight = program.weight[c];
    }
    double gain = 0;
    double infeasibility = 0;
    for (int row = 0; row < start.length; row++) {
      double shortage = columns.isGroup(row) ? 0 : (program.price[row] - start[row]) / freedom[row];
      gain += shortage * (program.price[row] - start[row]);
      infeasibility +=
          Math.abs(shortage)
              * (row < instance.customers.count
                  ? (double) tolerances.openCount() / instance.customers.count
                  : 1);
    }
    return new Move(gain, infeasibility);
  }

  /** Adds patterns, and returns what the last of them take off the bound at the end of the way. */
  private double generateOnTheWay(
      PatternColumns columns, CellNode node, double[] start, double[] end) {
    double[] lowest = {};
    for (double way : WAYS) {
      double[] between = new double[end.length];
      Arrays.setAll(between, row -> end[row] + (1 - way) * (start[row] - end[row]));
      lowest = generate(columns, node, between);
    }
    double surprise = 0;
    for (int g = 0; g < lowest.length; g++) {
      surprise +=
          instance.groups().get(g).size()
              * Math.max(0, end[instance.customers.count + g] - lowest[g]);
    }
    return surprise;
  }

  /** Adds each site's best pattern at some prices, and returns each group's least value. */
  private double[] generate(PatternColumns columns, CellNode node, double[] prices) {
    valuers.own().setPrices(columns.read(prices));
    List<Valued> all = valuers.value(node.sites(), node.placements(), 0);
    double[] lowest = new double[instance.groups().size()];
    Arrays.setAll(lowest, node.placements()::valueIfAbsent);
    for (int s = 0; s < all.size(); s++) {
      Valued valued = all.get(s);
      lowest[valued.site().group()] = Math.min(lowest[valued.site().group()], valued.value());
      columns.add(s, Arrays.stream(valued.served()).sorted().toArray());
    }
    return lowest;
  }

  /** Returns the sites with their patterns and weights, and keeps the fractional plan. */
  private List<TrialSite> weighted(PatternColumns columns, CellNode node) {
    List<TrialSite> given = node.sites();
    double[] weight = new double[given.size()];
    List<List<int[]>> patterns =
        given.stream().<List<int[]>>map(site -> new ArrayList<>()).toList();
    for (Pattern pattern : columns.patterns) {
      weight[pattern.site] += pattern.weight;
      patterns.get(pattern.site).add(pattern.customers);
    }
    List<TrialSite> sites =
        columns.counts.reweighted(
            given, weight, given.stream().mapToDouble(TrialSite::mu).toArray());
    List<FractionalPlan.Outlet> outlets = new ArrayList<>();
    for (Pattern pattern : columns.patterns) {
      if (pattern.weight
          > Math.min(LEAST_WEIGHT, node.stabilisation().integrality())
              * Math.max(1, 1e-2 * columns.patterns.size())) {
        double[] shares = new double[pattern.customers.length];
        Arrays.fill(shares, pattern.weight);
        TrialSite site = sites.get(pattern.site);
        outlets.add(
            new FractionalPlan.Outlet(
                site.weighted(site.mu(), pattern.weight, site.idleRounds()),
                pattern.customers,
                shares));
      }
    }
    plan = new FractionalPlan(outlets);
    return IntStream.range(0, sites.size())
        .mapToObj(s -> sites.get(s).withPatterns(List.copyOf(patterns.get(s))))
        .toList();
  }
}
