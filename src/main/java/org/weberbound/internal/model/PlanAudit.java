package org.weberbound.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** What a plan costs, part by part, and by how much it breaks each rule. */
public final class PlanAudit {
  public final double outbound;
  public final double inbound;
  public final double fixed;
  public final double handling;

  /** By service level: the amount that is served from too far, beyond what the level allows. */
  public final double[] tooFar;

  /** The customers that are served from beyond their limit, or over a forbidden link. */
  public final BitSet unreached = new BitSet();

  /** What facilities ship above their capacities, and below their minimum loads. */
  public final double overload;

  public final double underload;

  /** How many facilities are too many, too few, or on a candidate that is taken. */
  public final int misplaced;

  private final Instance instance;
  private final Plan plan;
  private final boolean[] open;

  /**
   * The shares of the unreached customers, each times its distance past the limit as a share of the
   * whole.
   */
  private double overreach;

  /** Audits the sites and shipments of a plan, with these facilities open. */
  public PlanAudit(Instance instance, Plan plan, boolean[] open) {
    this.instance = instance;
    this.plan = plan;
    this.open = open;
    double[][] sites = new double[plan.x.length][];
    Arrays.setAll(sites, i -> instance.metric.embed(plan.x[i], plan.y[i]));
    tooFar = instance.rules.levels().stream().mapToDouble(level -> -level.allowance()).toArray();
    outbound = addShipments(sites);
    double total = instance.customers.totalDemand;
    for (int level = 0; level < tooFar.length; level++) {
      double asked = total - instance.rules.levels().get(level).allowance();
      tooFar[level] = tooFar[level] > Slack.PLAN_AMOUNT * asked && asked > 0 ? tooFar[level] : 0;
    }
    double[] load = plan.loads();
    inbound = sumOverOpen(i -> load[i] * instance.rules.supply().unitCost(sites[i]));
    fixed = sumOverOpen(i -> instance.terms(i).operation().fixedCost());
    handling = sumOverOpen(i -> load[i] * instance.terms(i).operation().handlingCost());
    overload = sumOverOpen(i -> beyond(load[i], instance.terms(i).bindingCapacity()));
    underload = sumOverOpen(i -> beyond(instance.terms(i).minLoad(), load[i]));
    misplaced = misplaced();
  }

  public double cost() {
    return outbound + inbound + fixed + handling;
  }

  /** Returns the audited plan, which stands in at the cost {@code ceiling} if it breaks a rule. */
  public Plan toPlan(double[] servicePrice, double ceiling) {
    double meanDemand = instance.customers.totalDemand / instance.customers.count;
    double violation =
        misplaced + overreach + (overload + underload + Arrays.stream(tooFar).sum()) / meanDemand;
    return new Plan(plan, open, servicePrice, cost(), violation, ceiling);
  }

  private double addShipments(double[][] sites) {
    List<Level> levels = instance.rules.levels();
    double cost = 0;
    for (int k = 0; k < plan.from.length; k++) {
      int j = plan.to[k];
      double distance = instance.distance(sites[plan.from[k]], j);
      double unitCost = instance.costs(plan.from[k])[j];
      double reach = instance.customers.reach(j);
      boolean forbidden = Double.isInfinite(unitCost) || !open[plan.from[k]];
      if (forbidden || !Slack.isWithin(distance, reach)) {
        unreached.set(j);
        overreach +=
            plan.amount[k] / instance.customers.demand[j] * (forbidden ? 1 : 1 - reach / distance);
      }
      cost += forbidden ? 0 : plan.amount[k] * (unitCost * distance);
      for (int level = 0; level < tooFar.length; level++) {
        tooFar[level] +=
            Slack.isWithin(distance, levels.get(level).distance()) ? 0 : plan.amount[k];
      }
    }
    return cost;
  }

  private static double beyond(double amount, double limit) {
    return amount > limit * (1 + Slack.PLAN_AMOUNT) ? amount - limit : 0;
  }

  private double sumOverOpen(IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < open.length; i++) {
      sum += open[i] ? term.applyAsDouble(i) : 0;
    }
    return sum;
  }

  private int misplaced() {
    int count = 0;
    int crowded = 0;
    Map<Integer, Integer> taken = new HashMap<>();
    for (int i = 0; i < open.length; i++) {
      count += open[i] ? 1 : 0;
      if (open[i] && instance.terms(i).region() instanceof Candidates candidates) {
        int place = candidates.placeAt(plan.x[i], plan.y[i]);
        crowded +=
            place == Candidates.NONE
                    || taken.merge(place, 1, Integer::sum) > candidates.sources[place].length
                ? 1
                : 0;
      }
    }
    return crowded
        + Math.max(0, instance.rules.minOpen() - count)
        + Math.max(0, count - instance.rules.maxOpen());
  }
}
