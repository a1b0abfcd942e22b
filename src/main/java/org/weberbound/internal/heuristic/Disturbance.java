package org.weberbound.internal.heuristic;

import java.util.SplittableRandom;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.model.PlanAudit;

/** A random change to a plan's sites that descent alone would not make or undo. */
final class Disturbance {
  private static final HeuristicParameters TUNED = HeuristicParameters.TUNED;

  private final Instance instance;
  private final Plan plan;
  private final SplittableRandom random;

  Disturbance(Instance instance, Plan plan, SplittableRandom random) {
    this.instance = instance;
    this.plan = plan;
    this.random = random;
  }

  /** Returns the plan's layout, changed. */
  Layout apply() {
    Layout layout = Layout.of(plan);
    if (instance.basic) {
      moveSites(layout.x, layout.y);
      return layout;
    }
    Openings openings = new Openings(instance, layout);
    boolean optional = instance.terms().stream().anyMatch(FacilityTerms::isOptional);
    if (optional && random.nextBoolean()) {
      changeOpenings(layout, openings);
    } else {
      moveSites(layout.x, layout.y);
    }
    openings.repair(random);
    return layout;
  }

  /**
   * Opens a facility, closes one, does both, or lets a closed one take the place of an open one.
   */
  private void changeOpenings(Layout layout, Openings openings) {
    int kind = random.nextInt(plan.isFeasible() ? 4 : 6);
    int closing = openings.draw(true, random);
    int successor = openings.draw(false, random);
    if (kind == 0 && closing >= 0 && successor >= 0) {
      layout.put(successor, layout.x[closing], layout.y[closing]);
    } else if (kind > 1) {
      openings.openNear(dearCustomer(), random);
    }
    if (kind < 3 && closing >= 0) {
      layout.open[closing] = false;
    }
  }

  private int anyOpen() {
    int facility = random.nextInt(instance.facilityCount);
    while (!plan.open[facility]) {
      facility = random.nextInt(instance.facilityCount);
    }
    return facility;
  }

  private void moveSites(double[] x, double[] y) {
    int count = instance.facilityCount;
    if (count <= TUNED.fewFacilities() && random.nextInt(TUNED.restartOdds()) == 0) {
      for (int i = 0; i < count; i++) {
        moveTo(i, random.nextInt(instance.customers.count), x, y);
      }
      return;
    }
    int moves = count > TUNED.fewFacilities() ? 1 : 1 + random.nextInt(TUNED.maxMoves());
    for (int move = 0; move < moves; move++) {
      int facility = anyOpen();
      int other = anyOpen();
      if (random.nextBoolean() && differ(facility, other)) {
        swap(x, facility, other);
        swap(y, facility, other);
      } else {
        moveTo(facility, dearCustomer(), x, y);
      }
    }
  }

  private boolean differ(int a, int b) {
    return !instance.terms(a).shipsLike(instance.terms(b));
  }

  /**
   * Returns a customer that the plan serves badly: mostly one that it does not reach, if there is
   * one.
   */
  int dearCustomer() {
    if (!plan.isFeasible()) {
      int[] unreached = new PlanAudit(instance, plan, plan.open).unreached.stream().toArray();
      if (unreached.length > 0 && random.nextInt(4) > 0) {
        return unreached[random.nextInt(unreached.length)];
      }
    }
    int dearest = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int draw = 0; draw < TUNED.draws(); draw++) {
      int k = random.nextInt(plan.from.length);
      int i = plan.from[k];
      double distance = instance.distance(instance.metric.embed(plan.x[i], plan.y[i]), plan.to[k]);
      double cost =
          plan.amount[k] * (instance.costs(i)[plan.to[k]] * distance + plan.capacityPrice[i]);
      if (cost > most) {
        most = cost;
        dearest = plan.to[k];
      }
    }
    return dearest;
  }

  private void moveTo(int facility, int customer, double[] x, double[] y) {
    x[facility] = instance.customers.x[customer];
    y[facility] = instance.customers.y[customer];
  }

  private static void swap(double[] values, int a, int b) {
    double held = values[a];
    values[a] = values[b];
    values[b] = held;
  }
}
