package org.weberbound.internal.cells.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.SiteValuer;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/** Proposes the next prices, and a fractional plan, from the sites known so far. */
public final class RestrictedMaster {
  /** The interior point starts this many rooms from its optimum, and stops within this share. */
  private static final double START_GAP = 5;

  public static final double END_GAP = 0.1;

  /** With this few customers, leaving links out saves nothing. */
  private static final int FEW_CUSTOMERS = 24;

  private static final double FEW_CUSTOMERS_REACH = 1000;

  /** As shares of the reach: how far sweeps may move a price in all, and in one sweep. */
  private static final double TRUST = 0.4;

  private static final double PENALTY = 0.4;

  /** A site gets at most this many links for each customer that it can serve, or this many. */
  private static final int LINKS_PER_SERVED = 8;

  private static final int ALWAYS_LINKS = 1500;

  private final Instance instance;
  private final List<Group> groups;
  private final SiteValuer valuer;
  private final SiteProgram program;
  private final InteriorPoint interiorPoint;
  private final SiteSweeps sweeper;
  private final Comparator<TrialSite> alongLongerSide;
  private List<TrialSite> sites = List.of();
  private boolean swept;

  /**
   * The master's answer.
   *
   * @param sites with their new weights
   * @param infeasibility the demand that the limit on the prices' step left wrongly served
   */
  public record Proposal(Prices prices, List<TrialSite> sites, double infeasibility) {}

  public RestrictedMaster(Instance instance, SiteValuer valuer) {
    this.instance = instance;
    this.valuer = valuer;
    groups = instance.groups();
    program = new SiteProgram(instance.customers.demand);
    interiorPoint = new InteriorPoint(program);
    sweeper = new SiteSweeps(program);
    Box box = instance.customers.box();
    alongLongerSide =
        Comparator.comparingDouble(
            box.x1() - box.x0() > box.y1() - box.y0() ? TrialSite::x : TrialSite::y);
  }

  public long work() {
    return interiorPoint.work() + sweeper.work();
  }

  /**
   * Solves the node's restricted master.
   *
   * @param sweeps how many sweeps to make, or 0 to use the interior point
   */
  public Proposal propose(CellNode node, Tolerances tolerances, int sweeps, BooleanSupplier stop) {
    List<CountRule> rules = node.placements().counts();
    int[] priced =
        IntStream.range(0, rules.size())
            .filter(r -> !Placements.isBuiltIn(rules.get(r), groups))
            .toArray();
    double reach = node.stabilisation().reach() * tolerances.unitCost();
    double step = node.stabilisation().step() * tolerances.unitCost();
    Variables start = build(node, priced, reach);
    swept = sweeps > 0;

    Variables answer =
        swept
            ? sweeper.solve(
                start,
                tolerances.unitCost(),
                PENALTY * reach * node.stabilisation().relaxation(),
                TRUST * reach,
                sweeps,
                stop)
            : interiorPoint.solve(
                start,
                step,
                START_GAP * tolerances.room(),
                END_GAP
                    * tolerances.room()
                    * Math.sqrt(node.stabilisation().integrality() / Stabilisation.COARSE),
                stop);

    double infeasibility = 0;
    double size = 0;
    double[] customer = new double[instance.customers.count];
    for (int j = 0; j < customer.length; j++) {
      customer[j] = Math.max(0, answer.price()[j]);
      size += instance.customers.demand[j] * customer[j];
      double moved = Math.abs(answer.price()[j] - start.price()[j]);
      infeasibility +=
          instance.customers.demand[j] * (!swept ? moved / step : moved > TRUST * reach ? 1 : 0);
    }
    double[] rule = new double[rules.size()];
    for (int k = 0; k < priced.length; k++) {
      int row = groups.size() + k;
      rule[priced[k]] = Math.max(0, answer.row()[row]);
      size += rule[priced[k]];
      infeasibility +=
          swept
              ? 0
              : Math.abs(answer.row()[row] - start.row()[row]) / step / InteriorPoint.ROW_FREEDOM;
    }
    sites = reweighted(answer, node.stabilisation().integrality());
    Prices prices = new Prices(customer, rule);
    return new Proposal(
        size * Math.ulp(1f) < tolerances.finest() ? prices.shortened() : prices,
        sites,
        infeasibility);
  }

  /** Returns the shipments behind the last proposal. */
  public FractionalPlan plan() {
    List<FractionalPlan.Outlet> outlets = new ArrayList<>();
    for (int s = 0; s < sites.size(); s++) {
      if (sites.get(s).isUsed()) {
        double[] shares = swept ? sweeper.shares(s) : interiorPoint.shares(s);
        outlets.add(new FractionalPlan.Outlet(sites.get(s), program.customersOf(s), shares));
      }
    }
    return new FractionalPlan(outlets);
  }

  /** Sets the program up and returns where its solution starts. */
  private Variables build(CellNode node, int[] priced, double reach) {
    List<CountRule> rules = node.placements().counts();
    sites = new ArrayList<>(node.sites());
    sites.sort(alongLongerSide);
    setRows(rules, priced);
    Variables start =
        new Variables(
            node.prices().customer(),
            new double[sites.size()],
            new double[sites.size()],
            new double[groups.size() + priced.length]);
    for (int k = 0; k < priced.length; k++) {
      start.row()[groups.size() + k] = node.prices().rule()[priced[k]];
    }
    valuer.setPrices(node.prices());
    double offered =
        instance.customers.count <= FEW_CUSTOMERS ? FEW_CUSTOMERS_REACH * reach : reach;
    double[] weights = new double[groups.size()];
    for (int s = 0; s < sites.size(); s++) {
      TrialSite site = sites.get(s);
      FacilityTerms terms = groups.get(site.group()).terms();
      SiteValuer.Valued valued = valuer.value(site, node.placements(), reach);
      int count = scanWithinBudget(valued, offered);
      program.addSite(
          terms.bindingCapacity(),
          Math.min(terms.capacity(), instance.customers.totalDemand / instance.facilityCount),
          rowsOf(site, rules, priced),
          valuer.found,
          valuer.foundCost,
          count);
      start.weight()[s] = site.weight();
      start.mu()[s] = valued.site().mu();
      // Each ν starts at the mean value of its group's sites.
      weights[site.group()] += site.positiveWeight();
      start.row()[site.group()] +=
          (valued.value() - start.row()[site.group()])
              * site.positiveWeight()
              / weights[site.group()];
    }
    return start;
  }

  /** Keeps a wide reach from linking every site to every customer of a large instance. */
  private int scanWithinBudget(SiteValuer.Valued valued, double reach) {
    int served =
        Math.max(valued.served().length, instance.customers.count / instance.facilityCount);
    int count = valuer.scan(valued.site(), valued.site().mu() - reach);
    for (int halvings = 1;
        halvings < 8 && count > Math.max(ALWAYS_LINKS, LINKS_PER_SERVED * served);
        halvings++) {
      count = valuer.scan(valued.site(), valued.site().mu() - Math.scalb(reach, -halvings));
    }
    return count;
  }

  private void setRows(List<CountRule> rules, int[] priced) {
    double[] coefficients = new double[groups.size() + priced.length];
    double[] targets = new double[coefficients.length];
    for (int g = 0; g < groups.size(); g++) {
      coefficients[g] = 1;
      targets[g] = groups.get(g).size();
    }
    for (int k = 0; k < priced.length; k++) {
      CountRule rule = rules.get(priced[k]);
      coefficients[groups.size() + k] = -rule.sign();
      targets[groups.size() + k] = -rule.sign() * rule.count();
    }
    program.reset(sites.size(), coefficients, targets, groups.size());
  }

  private int[] rowsOf(TrialSite site, List<CountRule> rules, int[] priced) {
    int[] rows = new int[1 + priced.length];
    int count = 0;
    rows[count++] = site.group();
    for (int k = 0; k < priced.length; k++) {
      if (rules.get(priced[k]).counts(site.group(), site.x(), site.y())) {
        rows[count++] = groups.size() + k;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  private List<TrialSite> reweighted(Variables answer, double integrality) {
    double[] heaviest = new double[groups.size()];
    for (int s = 0; s < sites.size(); s++) {
      heaviest[sites.get(s).group()] = Math.max(heaviest[sites.get(s).group()], answer.weight()[s]);
    }
    List<TrialSite> weighted = new ArrayList<>();
    for (int s = 0; s < sites.size(); s++) {
      TrialSite site = sites.get(s);
      double weight = answer.weight()[s];
      int idle =
          weight >= Math.min(integrality, heaviest[site.group()]) ? 0 : site.idleRounds() + 1;
      weighted.add(
          new TrialSite(
              site.group(), site.x(), site.y(), answer.mu()[s], site.weberWeight(), weight, idle));
    }
    return weighted;
  }
}
