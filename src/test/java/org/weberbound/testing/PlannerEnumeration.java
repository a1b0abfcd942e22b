package org.weberbound.testing;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ServiceLevel;
import org.weberbound.testing.ConvexSite.Score;

/**
 * The optimum of a tiny problem under the planner's rules, from every way of shipping whole units,
 * or whole customers with single sourcing. It shares nothing with the solver. Split demands,
 * capacities and minimum loads must be whole.
 */
public final class PlannerEnumeration {
  /**
   * Limits that are met exactly leave a single place, which a search finds only to this share of
   * the extent.
   */
  private static final double SLACK = 2e-7;

  private final Problem problem;
  private final List<Customer> customers;
  private final List<ServiceLevel> levels;
  private final double total;
  private final Location low;
  private final Location high;
  private final double slack;
  private final Map<List<Object>, List<Choice>> known = new HashMap<>();
  private double best = Double.POSITIVE_INFINITY;

  /**
   * A site for given shipments, with the amount near enough for each level, and its candidate or
   * −1.
   */
  private record Choice(double cost, double[] near, int candidate) {}

  private PlannerEnumeration(Problem problem) {
    this.problem = problem;
    customers = problem.customers();
    levels = problem.serviceLevels();
    total = customers.stream().mapToDouble(Customer::demand).sum();
    List<Location> all = new ArrayList<>(customers.stream().map(Customer::location).toList());
    problem.suppliers().forEach(supplier -> all.add(supplier.location()));
    problem.facilities().forEach(facility -> facility.anchor().ifPresent(all::add));
    var xs = all.stream().mapToDouble(Location::x).summaryStatistics();
    var ys = all.stream().mapToDouble(Location::y).summaryStatistics();
    low = new Location(xs.getMin(), ys.getMin());
    high = new Location(xs.getMax(), ys.getMax() + (problem.isGeographic() ? 0.1 : 0));
    slack = SLACK * straight(low, high);
  }

  /** Returns the least cost, or infinity if there is no plan. */
  public static double optimum(Problem problem) {
    PlannerEnumeration enumeration = new PlannerEnumeration(problem);
    enumeration.ship(
        new double[problem.facilities().size()][problem.customers().size()],
        0,
        0,
        problem.customers().get(0).demand());
    return enumeration.best;
  }

  /** Returns false if fractions of units may do better, as they can under a service level. */
  public static boolean isExact(Problem problem) {
    return problem.isSingleSource() || problem.serviceLevels().isEmpty();
  }

  private void ship(double[][] amounts, int customer, int facility, double left) {
    if (left == 0 && customer + 1 == customers.size()) {
      choose(amounts, 0, new Choice(0, new double[levels.size()], -1), new BitSet(), 0);
    } else if (left == 0) {
      ship(amounts, customer + 1, 0, customers.get(customer + 1).demand());
    } else if (facility < amounts.length) {
      double room =
          problem.facilities().get(facility).capacity() - Arrays.stream(amounts[facility]).sum();
      for (double amount = left; amount > 0; amount -= problem.isSingleSource() ? left : 1) {
        if (amount <= room + 1e-12 && problem.unitCost(facility, customer) != Problem.FORBIDDEN) {
          amounts[facility][customer] = amount;
          ship(amounts, customer, facility + 1, left - amount);
          amounts[facility][customer] = 0;
        }
      }
      ship(amounts, customer, facility + 1, left);
    }
  }

  private void choose(double[][] amounts, int index, Choice sum, BitSet taken, int open) {
    if (sum.cost >= best || open > problem.maxOpen()) {
      return;
    }
    if (index == amounts.length) {
      boolean served =
          IntStream.range(0, levels.size())
              .allMatch(level -> sum.near[level] >= levels.get(level).share() * total - 1e-12);
      best = served && open >= problem.minOpen() ? sum.cost : best;
      return;
    }
    Facility facility = problem.facilities().get(index);
    double load = Arrays.stream(amounts[index]).sum();
    if (load == 0 && facility.isOptional()) {
      choose(amounts, index + 1, sum, taken, open);
    }
    for (Choice choice :
        load < facility.minLoad() - 1e-12
            ? List.<Choice>of()
            : choices(index, amounts[index].clone())) {
      if (choice.candidate < 0 || !taken.get(choice.candidate)) {
        BitSet more = (BitSet) taken.clone();
        more.set(choice.candidate < 0 ? problem.candidates().size() : choice.candidate);
        double[] near =
            IntStream.range(0, levels.size())
                .mapToDouble(level -> sum.near[level] + choice.near[level])
                .toArray();
        double cost =
            sum.cost + choice.cost + facility.fixedCost() + load * facility.handlingCost();
        choose(amounts, index + 1, new Choice(cost, near, -1), more, open + 1);
      }
    }
  }

  private List<Choice> choices(int index, double[] amounts) {
    Facility facility = problem.facilities().get(index);
    List<Object> key =
        List.of(
            problem.hasCosts() || facility.anchor().isPresent() ? index : -1,
            DoubleBuffer.wrap(amounts));
    return known.computeIfAbsent(
        key,
        unused -> {
          List<Choice> choices = new ArrayList<>();
          double[] limits =
              IntStream.range(0, amounts.length).mapToDouble(problem::maxDistance).toArray();
          if (facility.anchor().isPresent() && facility.radius() == 0) {
            addAt(index, amounts, facility.anchor().get(), -1, choices);
          } else if (facility.anchor().isEmpty() && !problem.candidates().isEmpty()) {
            IntStream.range(0, problem.candidates().size())
                .forEach(
                    k -> addAt(index, amounts, problem.candidates().get(k).location(), k, choices));
          } else {
            addFree(index, amounts, limits, 0, choices);
          }
          return choices;
        });
  }

  private void addAt(
      int index, double[] amounts, Location site, int candidate, List<Choice> choices) {
    double[] trips =
        customers.stream().mapToDouble(customer -> travelled(site, customer.location())).toArray();
    if (IntStream.range(0, trips.length)
        .allMatch(j -> amounts[j] == 0 || trips[j] <= problem.maxDistance(j) + 1e-12)) {
      double cost =
          IntStream.range(0, supplyWays())
              .mapToDouble(way -> score(index, amounts, trips, way, site).cost())
              .min()
              .orElseThrow();
      choices.add(new Choice(cost, near(amounts, trips), candidate));
    }
  }

  /** Tries each customer within each level's distance, or just within its limit. */
  private void addFree(
      int index, double[] amounts, double[] limits, int customer, List<Choice> choices) {
    if (customer == amounts.length) {
      for (int way = 0; way < supplyWays(); way++) {
        int supplier = way;
        Score least =
            ConvexSite.best(site -> score(index, amounts, limits, supplier, site), low, high);
        if (least.excess() == 0) {
          choices.add(new Choice(least.cost(), near(amounts, limits), -1));
        }
      }
      return;
    }
    int before = choices.size();
    addFree(index, amounts, limits, customer + 1, choices);
    for (ServiceLevel level : levels) {
      if (amounts[customer] > 0 && level.distance() < limits[customer] && choices.size() > before) {
        double[] tighter = limits.clone();
        tighter[customer] = level.distance();
        if (canBeMet(amounts, tighter, customer)) {
          addFree(index, amounts, tighter, customer + 1, choices);
        }
      }
    }
  }

  /** Rules out quickly two customers that are plainly too far apart. */
  private boolean canBeMet(double[] amounts, double[] limits, int customer) {
    double factor = problem.distance().equals(Distance.SQUARED) ? 2.01 : 1.01;
    return IntStream.range(0, amounts.length)
        .allMatch(
            j ->
                amounts[j] == 0
                    || travelled(customers.get(j).location(), customers.get(customer).location())
                        <= factor * (limits[j] + limits[customer]));
  }

  private double[] near(double[] amounts, double[] trips) {
    return levels.stream()
        .mapToDouble(
            level ->
                IntStream.range(0, trips.length)
                    .filter(j -> trips[j] <= level.distance() + 1e-12)
                    .mapToDouble(j -> amounts[j])
                    .sum())
        .toArray();
  }

  /** Without shares each supplier is tried alone, which keeps the cost convex. */
  private int supplyWays() {
    return problem.suppliers().isEmpty() || problem.suppliers().get(0).share().isPresent()
        ? 1
        : problem.suppliers().size();
  }

  private Score score(int index, double[] amounts, double[] limits, int way, Location site) {
    Facility facility = problem.facilities().get(index);
    double excess =
        facility.anchor().isEmpty()
            ? 0
            : Math.max(0, straight(site, facility.anchor().get()) - facility.radius() - slack);
    double cost = 0;
    double load = 0;
    for (int j = 0; j < amounts.length; j++) {
      if (amounts[j] > 0) {
        double trip = travelled(site, customers.get(j).location());
        excess += Math.max(0, trip - limits[j] - slack);
        cost +=
            amounts[j]
                * trip
                * problem.unitCost(index, j)
                * problem.rate()
                * problem.customerTerms(j).rate();
        load += amounts[j];
      }
    }
    double inbound = 0;
    double shares = Double.MIN_NORMAL;
    for (int s = 0; s < problem.suppliers().size(); s++) {
      InboundSupplier supplier = problem.suppliers().get(s);
      double share = supplier.share().orElse(s == way ? 1 : 0);
      inbound += share == 0 ? 0 : share * supplier.rate() * travelled(site, supplier.location());
      shares += share;
    }
    return new Score(excess, cost + load * inbound / shares);
  }

  private double travelled(Location from, Location to) {
    return problem.circuity() * straight(from, to);
  }

  private double straight(Location from, Location to) {
    return PlanChecks.distance(problem.distance(), from, to) / problem.unit().kilometres();
  }
}
