package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.weberbound.internal.cells.master.InteriorPoint;
import org.weberbound.internal.cells.master.SiteProgram;
import org.weberbound.internal.cells.master.SiteSweeps;
import org.weberbound.internal.cells.master.Variables;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/** Proposes the next prices, and a fractional plan, from the sites known so far. */
final class PriceMaster {
  /** A site with less weight than this is not in use. */
  static final double LEAST_WEIGHT = Knobs.get("useW", 0.02);

  private static final int MAX_IDLE_ROUNDS = (int) Knobs.get("idle", 1);

  private final Instance instance;
  private final List<Group> groups;
  private final SiteValuer valuer;
  private final SiteProgram program;
  private final InteriorPoint solver;
  private final SiteSweeps sweeps;
  private final Comparator<TrialSite> alongLongerSide;

  /**
   * The master's answer.
   *
   * @param sites with their new weights, less those that have long been idle
   * @param drift the most that any link's gain λ − μ rose
   */
  record Proposal(Prices prices, List<TrialSite> sites, double drift) {}

  /**
   * How far to go.
   *
   * @param size how far a price moves when its customer is not served at all
   * @param reach links that lose more than this at the present prices are left out
   * @param startGap about how far the present prices are from the program's best
   * @param endGap how far the answer may be
   */
  record Stride(
      double size,
      double reach,
      double startGap,
      double endGap,
      int sweeps,
      double unit,
      double penalty) {}

  PriceMaster(Instance instance, SiteValuer valuer) {
    this.instance = instance;
    this.valuer = valuer;
    groups = instance.groups();
    program = new SiteProgram(instance.customers.demand);
    solver = new InteriorPoint(program);
    sweeps = new SiteSweeps(program);
    Box box = instance.customers.box();
    alongLongerSide =
        Comparator.comparingDouble(
            box.x1() - box.x0() > box.y1() - box.y0() ? TrialSite::x : TrialSite::y);
  }

  long work() {
    return solver.work() + sweeps.work();
  }

  Proposal propose(
      Placements placements,
      Prices centre,
      List<TrialSite> known,
      Stride stride,
      BooleanSupplier stop) {
    List<CountRule> rules = placements.rules();
    int[] priced =
        IntStream.range(0, rules.size())
            .filter(r -> !Placements.isBuiltIn(rules.get(r), groups))
            .toArray();
    List<TrialSite> sites = new ArrayList<>(known);
    sites.sort(alongLongerSide);
    Variables start =
        new Variables(
            centre.customer(),
            new double[sites.size()],
            new double[sites.size()],
            new double[groups.size() + priced.length]);
    for (int k = 0; k < priced.length; k++) {
      start.row()[groups.size() + k] = centre.rule()[priced[k]];
    }
    setRows(sites.size(), rules, priced);
    valuer.setPrices(centre);
    double[] weights = new double[groups.size()];
    for (int s = 0; s < sites.size(); s++) {
      TrialSite site = sites.get(s);
      double capacity = groups.get(site.group()).capacity();
      SiteValuer.Valued worth = valuer.value(site, placements, stride.reach());
      TrialSite valued = worth.site();
      start.row()[site.group()] += (site.weight() + 1e-9) * worth.value();
      weights[site.group()] += site.weight() + 1e-9;
      int count =
          valuer.scan(
              site,
              instance.customers.count <= Knobs.get("allLinks", 32)
                  ? -Double.MAX_VALUE
                  : valued.mu() - stride.reach());
      program.addSite(
          instance.limits(capacity) ? capacity : Double.POSITIVE_INFINITY,
          Math.min(capacity, instance.customers.totalDemand / instance.facilityCount),
          rowsOf(site, rules, priced),
          valuer.found,
          valuer.foundCost,
          count);
      start.weight()[s] = site.weight();
      start.mu()[s] = valued.mu();
    }
    Knobs.sites += sites.size();
    Knobs.links += program.links();
    Knobs.rounds++;

    for (int g = 0; g < groups.size(); g++) start.row()[g] /= weights[g];
    Variables answer =
        stride.sweeps() > 0
            ? sweeps.solve(
                start,
                stride.unit(),
                stride.penalty(),
                Knobs.get("trust", 0.4) * stride.reach() / stride.unit(),
                stride.sweeps(),
                stop)
            : solver.solve(start, stride.size(), stride.startGap(), stride.endGap(), stop);

    double[] customer = new double[instance.customers.count];
    Arrays.setAll(customer, j -> Prices.shortened(Math.max(0, answer.price()[j])));
    double[] rule = new double[rules.size()];
    for (int k = 0; k < priced.length; k++) {
      rule[priced[k]] = Prices.shortened(answer.row()[groups.size() + k]);
    }
    double drift = 0;
    for (int j = 0; j < customer.length; j++) {
      drift +=
          instance.customers.demand[j]
              * Math.abs(answer.price()[j] - centre.customer()[j])
              / stride.size();
    }
    for (int k = 0; k < priced.length; k++) {
      drift += Math.abs(rule[priced[k]] - centre.rule()[priced[k]]) / stride.size() / 3;
    }
    if (stride.sweeps() > 0) {
      drift = 0;
      for (int j = 0; j < customer.length; j++)
        drift +=
            Math.abs(answer.price()[j] - centre.customer()[j])
                    > Knobs.get("trust", 0.4) * stride.reach()
                ? instance.customers.demand[j]
                : 0;
    }
    return new Proposal(new Prices(customer, rule), reweighted(sites, answer), drift);
  }

  private void setRows(int siteCount, List<CountRule> rules, int[] priced) {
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
    program.reset(siteCount, coefficients, targets, groups.size());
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

  private List<TrialSite> reweighted(List<TrialSite> sites, Variables answer) {
    double[] heaviest = new double[groups.size()];
    for (int s = 0; s < sites.size(); s++) {
      heaviest[sites.get(s).group()] = Math.max(heaviest[sites.get(s).group()], answer.weight()[s]);
    }
    List<TrialSite> kept = new ArrayList<>();
    for (int s = 0; s < sites.size(); s++) {
      TrialSite site = sites.get(s);
      double weight = answer.weight()[s];
      int idle =
          weight >= Math.min(LEAST_WEIGHT, heaviest[site.group()]) ? 0 : site.idleRounds() + 1;
      if (true) {
        kept.add(new TrialSite(site.group(), site.x(), site.y(), answer.mu()[s], weight, idle));
      }
    }
    return kept;
  }
}
