package org.weberbound.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.weberbound.Customer;
import org.weberbound.Problem;

/** The optimum of a tiny problem from every vertex of its transportation polytope. */
public final class Enumeration {
  private static final double GRAIN = 1e-9;

  private final Problem problem;
  private final int customers;
  private final double total;
  private final double[] supply;

  /** The last entry takes the spare capacity. */
  private final double[] need;

  private final double[][] shipped;
  private final Set<List<Long>> seen = new HashSet<>();
  private final Map<List<Long>, Double> siteCosts = new HashMap<>();

  private final ToDoubleFunction<double[][]> value;

  private Enumeration(Problem problem, ToDoubleFunction<double[][]> value) {
    this.problem = problem;
    this.value = value == null ? unused -> cost() : value;
    customers = problem.customers().size();
    total = problem.customers().stream().mapToDouble(Customer::demand).sum();
    supply =
        problem.facilities().stream().mapToDouble(f -> Math.min(f.capacity(), total)).toArray();
    need =
        DoubleStream.concat(
                problem.customers().stream().mapToDouble(Customer::demand),
                DoubleStream.of(Arrays.stream(supply).sum() - total))
            .toArray();
    shipped = new double[supply.length][customers + 1];
  }

  /** Returns the cost of the best plan, too high by about 1e-9 of it at most. */
  public static double optimum(Problem problem) {
    return new Enumeration(problem, null).complete();
  }

  /** Returns the least value of any vertex, given as amounts by facility and customer. */
  public static double least(Problem problem, ToDoubleFunction<double[][]> value) {
    return new Enumeration(problem, value).complete();
  }

  /** Every vertex arises from using up a row or a column again and again. */
  private double complete() {
    if (Arrays.stream(need, 0, customers).allMatch(amount -> amount <= GRAIN * total)) {
      return value.applyAsDouble(shipped);
    }
    List<Long> state = new ArrayList<>();
    Arrays.stream(shipped).forEach(row -> state.addAll(key(row)));
    if (!seen.add(state)) {
      return Double.POSITIVE_INFINITY;
    }
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < supply.length; i++) {
      for (int j = 0; j <= customers; j++) {
        double amount = Math.min(supply[i], need[j]);
        if (amount > GRAIN * total && (j == customers || Double.isFinite(problem.unitCost(i, j)))) {
          ship(i, j, amount);
          best = Math.min(best, complete());
          ship(i, j, -amount);
        }
      }
    }
    return best;
  }

  private void ship(int facility, int customer, double amount) {
    supply[facility] -= amount;
    need[customer] -= amount;
    shipped[facility][customer] = Math.max(0, amount);
  }

  private double cost() {
    double cost = 0;
    for (int i = 0; i < supply.length; i++) {
      int facility = i;
      double[] amounts = Arrays.copyOf(shipped[i], customers);
      List<Long> key = new ArrayList<>(key(amounts));
      key.add((long) i);
      cost += siteCosts.computeIfAbsent(key, unused -> SlowWeber.cost(problem, facility, amounts));
    }
    return cost;
  }

  private List<Long> key(double[] amounts) {
    return Arrays.stream(amounts).mapToObj(amount -> Math.round(amount / total / GRAIN)).toList();
  }
}
