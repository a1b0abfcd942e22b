package org.weberbound.internal.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.InfeasibleException;
import org.weberbound.Problem;
import org.weberbound.internal.heuristic.allocation.TransportationSolver;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/**
 * Decides whether any plan meets the demand, and explains it when none does. Beyond the basic model
 * it may leave that to the search.
 */
final class Feasibility {
  /** A shortfall below this share of the demand comes from writing decimals in binary. */
  private static final double ROUNDING = 1e-14;

  private static final double OVERLOAD = 1e-11;

  private Feasibility() {}

  /** Throws {@link InfeasibleException} if the capacity or the allowed links do not suffice. */
  static void check(Problem problem, Instance instance) {
    double demand = instance.customers.totalDemand;
    double capacity =
        problem.facilities().stream()
            .mapToDouble(facility -> Math.min(demand, facility.capacity()))
            .sum();
    boolean enough = !(demand - capacity > ROUNDING * demand);
    if (enough && !instance.basic) {
      new NetworkFeasibility(problem, instance).check();
    }
    if ((enough || problem.isBasic())
        && Arrays.stream(instance.costRows)
            .flatMapToDouble(Arrays::stream)
            .anyMatch(Double::isInfinite)) {
      checkLinks(problem, instance.basic ? instance : instance.withoutRules());
    }
    if (!enough) {
      double shortfall = difference(demand, capacity);
      throw new InfeasibleException(
          "the total capacity %s is less than the total demand %s: a shortfall of %s"
              .formatted(plain(capacity), plain(demand), plain(shortfall)),
          shortfall,
          List.of());
    }
  }

  /** Subtracts as if in decimals. */
  static double difference(double need, double supply) {
    return rounded(need).subtract(rounded(supply)).doubleValue();
  }

  private static void checkLinks(Problem problem, Instance instance) {
    Customers customers = instance.customers;
    boolean[] full = fullFacilities(withoutUnlinked(instance));
    int[] starved =
        IntStream.range(0, customers.count)
            .filter(
                j ->
                    IntStream.range(0, full.length)
                        .allMatch(i -> full[i] || Double.isInfinite(instance.costs(i)[j])))
            .toArray();
    if (starved.length == 0) {
      return;
    }
    double need = Arrays.stream(starved).mapToDouble(j -> customers.demand[j]).sum();
    double supply =
        IntStream.range(0, full.length)
            .filter(i -> full[i])
            .mapToDouble(i -> instance.terms(i).capacity())
            .sum();
    List<String> ids = CustomerNames.ids(problem, instance, Arrays.stream(starved));
    String shown = CustomerNames.shown(ids);
    double shortfall = difference(need, supply);
    throw new InfeasibleException(
        "these customers cannot be served in full: "
            + shown
            + ". They need "
            + plain(need)
            + ", but the facilities that may serve them can ship "
            + plain(supply)
            + ": a shortfall of "
            + plain(shortfall),
        shortfall,
        ids);
  }

  /** Returns the instance without the customers that have no allowed link at all. */
  private static Instance withoutUnlinked(Instance instance) {
    Customers all = instance.customers;
    int[] kept =
        IntStream.range(0, all.count)
            .filter(j -> Arrays.stream(instance.costRows).anyMatch(row -> Double.isFinite(row[j])))
            .toArray();
    return instance.withCustomers(
        kept, Arrays.stream(kept).mapToDouble(j -> all.demand[j]).toArray());
  }

  /** Returns the facilities that stay overloaded, and all that their customers could turn to. */
  private static boolean[] fullFacilities(Instance instance) {
    int count = instance.facilityCount;
    double[] x = new double[count];
    double[] y = new double[count];
    for (int i = 0; i < count && instance.customers.count > 0; i++) {
      int j = (int) ((i + 0.5) * instance.customers.count / count);
      x[i] = instance.customers.x[j];
      y[i] = instance.customers.y[j];
    }
    Plan plan = new TransportationSolver(instance).solve(x, y);
    double[] load = new double[count];
    int[] end = new int[count];
    int[] start = new int[count];
    for (int k = 0; k < plan.from.length; k++) {
      start[plan.from[k]] = load[plan.from[k]] == 0 ? k : start[plan.from[k]];
      end[plan.from[k]] = k + 1;
      load[plan.from[k]] += plan.amount[k];
    }
    boolean[] full = new boolean[count];
    List<Integer> reached = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (load[i] > instance.terms(i).capacity() * (1 + OVERLOAD)) {
        full[i] = true;
        reached.add(i);
      }
    }
    for (int next = 0; next < reached.size(); next++) {
      for (int k = start[reached.get(next)]; k < end[reached.get(next)]; k++) {
        for (int i = 0; i < count; i++) {
          if (!full[i] && Double.isFinite(instance.costs(i)[plan.to[k]])) {
            full[i] = true;
            reached.add(i);
          }
        }
      }
    }
    return full;
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(value, new MathContext(15));
  }

  static String plain(double value) {
    return rounded(value).stripTrailingZeros().toPlainString();
  }
}
