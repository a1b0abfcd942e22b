package org.weberbound.internal.heuristic.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Level;
import org.weberbound.internal.model.Slack;

/**
 * Local search on single sources. A move sends a customer to another facility, and perhaps one of
 * that facility's customers on. Limits may be broken for a fine, which rises while they are and
 * falls while they are not, so the search crosses between tight packings.
 */
final class SourceSearch {
  private static final SourcingParameters TUNED = SourcingParameters.TUNED;

  /**
   * A move must save this share of the fines and costs that it changes, or rounding could make it
   * cycle.
   */
  private static final double LEAST_GAIN = 1e-10;

  /**
   * A customer that may move, with its choices of facility, their costs, and the levels that each
   * misses.
   */
  private static final class Mover {
    final int customer;
    final double demand;
    final int[] facility;
    final double[] cost;
    final int[] far;
    int chosen;

    Mover(int customer, double demand, int[] facility) {
      this.customer = customer;
      this.demand = demand;
      this.facility = facility;
      cost = new double[facility.length];
      far = new int[facility.length];
    }
  }

  private final Instance instance;
  private final int[] source;
  private final ShippingCosts costs;
  private final int facilities;
  private final List<Mover> movers = new ArrayList<>();

  // By facility: the movers that it has, and all that may choose it.
  private final List<List<Mover>> members = new ArrayList<>();
  private final List<List<Mover>> choosers = new ArrayList<>();

  // By limit: the facilities' loads, and then the levels' amounts from too far.
  private final double[] amount;
  private final double[] least;
  private final double[] most;
  private final double[] fine;

  /** The movers, by customer, that may have a good move. */
  private final BitSet awake = new BitSet();

  private double regrets;
  private long work;

  /** Starts from sources, which {@link #run} replaces by the best found. */
  SourceSearch(Instance instance, boolean[] open, int[] source, ShippingCosts costs) {
    this.instance = instance;
    this.source = source;
    this.costs = costs;
    facilities = open.length;
    List<Level> levels = instance.rules.levels();
    amount = new double[facilities + levels.size()];
    least = new double[amount.length];
    most = new double[amount.length];
    fine = new double[amount.length];
    for (int i = 0; i < facilities; i++) {
      members.add(new ArrayList<>());
      choosers.add(new ArrayList<>());
      least[i] = open[i] ? instance.terms(i).minLoad() * (1 - Slack.PLAN_AMOUNT / 2) : 0;
      most[i] = instance.terms(i).bindingCapacity() * (1 + Slack.PLAN_AMOUNT / 2);
    }
    for (int level = 0; level < levels.size(); level++) {
      double allowance = levels.get(level).allowance();
      least[facilities + level] = Double.NEGATIVE_INFINITY;
      most[facilities + level] =
          allowance + Slack.PLAN_AMOUNT / 2 * (instance.customers.totalDemand - allowance);
    }
    for (int j = 0; j < source.length; j++) {
      amount[source[j]] += instance.customers.demand[j];
      addFar(
          levels.isEmpty() ? 0 : costs.farLevels(costs.distance(source[j], j)),
          instance.customers.demand[j]);
    }
  }

  long work() {
    return work;
  }

  /**
   * Lets a customer move among facilities, of which the first is its source.
   *
   * @param regret about what each unit loses by moving
   */
  void allow(int customer, int[] choices, double regret) {
    Mover mover = new Mover(customer, instance.customers.demand[customer], choices);
    for (int k = 0; k < choices.length; k++) {
      mover.cost[k] = mover.demand * costs.of(choices[k], customer);
      mover.far[k] = costs.farLevels(costs.distance(choices[k], customer));
      choosers.get(choices[k]).add(mover);
    }
    members.get(choices[0]).add(mover);
    movers.add(mover);
    regrets += Double.isFinite(regret) ? Math.abs(regret) : 0;
  }

  void run(SplittableRandom random, BooleanSupplier stop) {
    Arrays.fill(fine, regrets > 0 ? regrets / movers.size() : 1);
    double bestViolation = violation();
    double bestCost = cost();
    movers.forEach(mover -> awake.set(mover.customer));
    for (int idle = 0;
        idle < (bestViolation > 0 ? TUNED.feasibleKicks() : TUNED.kicks()) && !stop.getAsBoolean();
        idle++) {
      descend();
      double violation = violation();
      double cost = cost();
      if (violation < bestViolation * (1 - 1e-6)
          || (violation <= bestViolation && cost < bestCost - LEAST_GAIN * bestCost)) {
        idle = violation == 0 ? 0 : idle;
        bestViolation = violation;
        bestCost = cost;
        movers.forEach(mover -> source[mover.customer] = mover.facility[mover.chosen]);
      }
      changeFines(violation == 0, random);
    }
  }

  private void changeFines(boolean feasible, SplittableRandom random) {
    for (int limit = 0; limit < amount.length; limit++) {
      if (feasible ? random.nextBoolean() : excess(limit, 0) > 0) {
        fine[limit] *= feasible ? TUNED.fall() : 1 + (TUNED.rise() - 1) * 2 * random.nextDouble();
        wake(limit);
      }
    }
  }

  private void wake(int limit) {
    for (Mover mover : limit < facilities ? choosers.get(limit) : movers) {
      awake.set(mover.customer);
    }
  }

  /** Summed afresh, as the rounding in a running sum could pass for gains without end. */
  private double cost() {
    double sum = 0;
    for (Mover mover : movers) {
      sum += mover.cost[mover.chosen];
    }
    return sum;
  }

  private double violation() {
    double sum = 0;
    for (int limit = 0; limit < amount.length; limit++) {
      sum += excess(limit, 0);
    }
    return sum;
  }

  private double excess(int limit, double change) {
    double next = amount[limit] + change;
    return next > most[limit] ? next - most[limit] : next < least[limit] ? least[limit] - next : 0;
  }

  private double fineChange(int limit, double change) {
    return fine[limit] * (excess(limit, change) - excess(limit, 0));
  }

  private void descend() {
    for (int passes = 0; !awake.isEmpty() && passes < movers.size(); passes++) {
      for (Mover mover : movers) {
        if (awake.get(mover.customer)) {
          awake.clear(mover.customer);
          improve(mover);
        }
      }
      work += 2L * movers.size();
    }
  }

  private void improve(Mover mover) {
    int from = mover.facility[mover.chosen];
    for (int choice = 0; choice < mover.facility.length; choice++) {
      if (choice == mover.chosen) {
        continue;
      }
      int to = mover.facility[choice];
      double dearer = mover.cost[choice] - mover.cost[mover.chosen];
      double leaving =
          dearer
              + fineChange(from, -mover.demand)
              + levelChange(mover, choice, mover, mover.chosen);
      double noise = LEAST_GAIN * (mover.cost[choice] + (fine[from] + fine[to]) * mover.demand);
      work += 15;
      double arriving = fineChange(to, mover.demand);
      if (leaving + arriving < -noise) {
        move(mover, choice);
        return;
      }
      // A chain that pays can nearly always be started by a customer that gains from leaving, or
      // fills a gap.
      if (leaving + (amount[to] < least[to] ? -fine[to] * mover.demand : 0) < -noise
          && eject(mover, choice, dearer, noise)) {
        return;
      }
    }
  }

  /**
   * Makes a mover's move together with the best of its new facility's customers moving on, if that
   * pays.
   */
  private boolean eject(Mover mover, int choice, double dearer, double noise) {
    int from = mover.facility[mover.chosen];
    int to = mover.facility[choice];
    double relief = fineChange(from, -mover.demand);
    Mover ejected = null;
    int onward = 0;
    double best = -noise;
    for (Mover other : members.get(to)) {
      double base = dearer + fineChange(to, mover.demand - other.demand) - other.cost[other.chosen];
      for (int next = 0; next < other.facility.length; next++) {
        int last = other.facility[next];
        double change =
            base
                + other.cost[next]
                + (last == from
                    ? fineChange(from, other.demand - mover.demand)
                    : relief + fineChange(last, other.demand));
        change += amount.length > facilities ? levelChange(mover, choice, other, next) : 0;
        if (change < best && last != to) {
          best = change;
          ejected = other;
          onward = next;
        }
      }
      work += 6L * other.facility.length;
    }
    if (ejected != null) {
      move(mover, choice);
      move(ejected, onward);
    }
    return ejected != null;
  }

  private double levelChange(Mover first, int firstChoice, Mover second, int secondChoice) {
    double sum = 0;
    for (int level = 0; level < amount.length - facilities; level++) {
      double change =
          first.demand
                  * ((first.far[firstChoice] >> level & 1) - (first.far[first.chosen] >> level & 1))
              + second.demand
                  * ((second.far[secondChoice] >> level & 1)
                      - (second.far[second.chosen] >> level & 1));
      sum += change == 0 ? 0 : fineChange(facilities + level, change);
    }
    return sum;
  }

  private void move(Mover mover, int choice) {
    int from = mover.facility[mover.chosen];
    int to = mover.facility[choice];
    amount[from] -= mover.demand;
    amount[to] += mover.demand;
    addFar(mover.far[mover.chosen], -mover.demand);
    addFar(mover.far[choice], mover.demand);

    members.get(from).remove(mover);
    members.get(to).add(mover);
    mover.chosen = choice;
    wake(from);
    wake(to);
    work += 200;
  }

  private void addFar(int far, double demand) {
    for (int level = 0; level < amount.length - facilities; level++) {
      amount[facilities + level] += (far >> level & 1) * demand;
    }
  }
}
