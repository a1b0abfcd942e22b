package org.weberbound.internal.heuristic;

import java.util.SplittableRandom;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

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

  void apply(double[] x, double[] y) {
    int count = instance.facilityCount;
    if (count <= TUNED.fewFacilities() && random.nextInt(TUNED.restartOdds()) == 0) {
      for (int i = 0; i < count; i++) {
        moveTo(i, random.nextInt(instance.customers.count), x, y);
      }
      return;
    }
    int moves = count > TUNED.fewFacilities() ? 1 : 1 + random.nextInt(TUNED.maxMoves());
    for (int move = 0; move < moves; move++) {
      int facility = random.nextInt(count);
      int other = random.nextInt(count);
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

  private int dearCustomer() {
    int dearest = 0;
    double most = -1;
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
