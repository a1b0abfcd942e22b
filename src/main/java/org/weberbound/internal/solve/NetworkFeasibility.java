package org.weberbound.internal.solve;

import static org.weberbound.internal.solve.Feasibility.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.Facility;
import org.weberbound.InfeasibleException;
import org.weberbound.Problem;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.model.Ball;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Slack;
import org.weberbound.internal.output.Numbers;

/**
 * Quick proofs that a problem beyond the basic model has no plan, each with a cause that a planner
 * can act on.
 */
final class NetworkFeasibility {
  /** The most distances that one of the proofs may take. */
  private static final long MOST_DISTANCES = 20_000_000;

  private static final double SURELY = 1 + 2 * Slack.PLAN_DISTANCE;

  private final Problem problem;
  private final Instance instance;
  private final Customers customers;

  /** The capacities of the most facilities that can be open together, the largest first. */
  private final double[] capacities;

  private long distances;

  NetworkFeasibility(Problem problem, Instance instance) {
    this.problem = problem;
    this.instance = instance;
    customers = instance.customers;
    int room = problem.candidates().isEmpty() ? Integer.MAX_VALUE : problem.candidates().size();
    Stream<Facility> unanchored =
        byCapacity(problem.facilities().stream().filter(facility -> facility.anchor().isEmpty()))
            .limit(room);
    capacities =
        byCapacity(
                Stream.concat(
                    unanchored,
                    problem.facilities().stream()
                        .filter(facility -> facility.anchor().isPresent())))
            .limit(problem.maxOpen())
            .mapToDouble(Facility::capacity)
            .toArray();
  }

  private static Stream<Facility> byCapacity(Stream<Facility> facilities) {
    return facilities.sorted(Comparator.comparingDouble(Facility::capacity).reversed());
  }

  /** Throws {@link InfeasibleException} if one of the proofs holds. */
  void check() {
    checkOpenings();
    if (customers.count > 0) {
      checkCapacity();
      if (problem.isSingleSource()) {
        checkSizes();
        checkPacking();
      }
      if (customers.hasLimits()) {
        checkReach();
        checkSpread();
      }
    }
  }

  private void checkOpenings() {
    List<Facility> required =
        problem.facilities().stream().filter(facility -> !facility.isOptional()).toList();
    long homeless = required.stream().filter(facility -> facility.anchor().isEmpty()).count();
    long anchored =
        problem.facilities().stream().filter(facility -> facility.anchor().isPresent()).count();
    homeless = Math.max(homeless, problem.minOpen() - anchored);
    if (!problem.candidates().isEmpty() && homeless > problem.candidates().size()) {
      throw because(
          "%s facilities must each stand on a candidate of their own, but there are only %s"
              .formatted(homeless, problem.candidates().size()));
    }
    double least =
        required.stream().mapToDouble(Facility::minLoad).sum()
            + problem.facilities().stream()
                .filter(Facility::isOptional)
                .mapToDouble(Facility::minLoad)
                .sorted()
                .limit(Math.max(0, problem.minOpen() - required.size()))
                .sum();
    if (least > customers.totalDemand * (1 + Slack.PLAN_AMOUNT)) {
      throw because(
          "the minimum loads of the facilities that must be open come to %s, more than the total demand %s"
              .formatted(plain(least), plain(customers.totalDemand)));
    }
  }

  private void checkCapacity() {
    double supply = Arrays.stream(capacities).sum();
    if (supply * (1 + Slack.PLAN_AMOUNT) < customers.totalDemand) {
      double[] all =
          byCapacity(problem.facilities().stream()).mapToDouble(Facility::capacity).toArray();
      Arrays.parallelPrefix(all, Double::sum);
      long needed =
          1
              + Arrays.stream(all)
                  .filter(sum -> sum * (1 + Slack.PLAN_AMOUNT) < customers.totalDemand)
                  .count();
      throw new InfeasibleException(
          "%s, which can ship %s of the total demand %s; it takes at least %s"
              .formatted(mostOpen(), plain(supply), plain(customers.totalDemand), needed),
          Feasibility.difference(customers.totalDemand, supply),
          List.of());
    }
  }

  private void checkSizes() {
    int[] large =
        IntStream.range(0, customers.count)
            .filter(j -> customers.demand[j] > capacities[0] * (1 + Slack.BOUND))
            .toArray();
    if (large.length > 0) {
      throw about(
          large,
          "with single sourcing these customers need more than the largest facility can ship, "
              + plain(capacities[0]));
    }
  }

  private void checkPacking() {
    BinPacking packing = new BinPacking(customers.demand);
    if (packing.isImpossible(capacities)) {
      int needed = capacities.length + 1;
      double[] more = Arrays.copyOf(capacities, customers.count + needed);
      Arrays.fill(more, capacities.length, more.length, capacities[0]);
      while (needed < customers.count && packing.isImpossible(Arrays.copyOf(more, needed))) {
        needed++;
      }
      throw because(
          "with single sourcing the customers' demands do not fit: %s, and it takes at least %s"
              .formatted(mostOpen(), needed));
    }
  }

  private void checkReach() {
    int[] unreached =
        IntStream.range(0, customers.count)
            .filter(
                j ->
                    Double.isFinite(customers.reach(j))
                        && instance.groups().stream()
                            .noneMatch(group -> mayReach(group.terms(), j)))
            .toArray();
    if (unreached.length > 0) {
      throw about(
          unreached,
          "no site that a facility may take lies within the distance limit of these customers");
    }
  }

  private boolean mayReach(FacilityTerms terms, int customer) {
    Metric metric = instance.metric;
    double x = customers.x[customer];
    double y = customers.y[customer];
    double reach = customers.reach(customer) * SURELY;
    if (Double.isInfinite(instance.costRows[terms.costRow()][customer])) {
      return false;
    }
    if (terms.region() instanceof Ball ball) {
      return metric.distance(x, y, ball.x(), ball.y()) <= metric.sum(reach, ball.radius() * SURELY);
    }
    double[] near = terms.region().pullIn(x, y);
    if (metric.distance(x, y, near[0], near[1]) <= reach) {
      return true;
    }
    if (!(terms.region() instanceof Candidates candidates)) {
      return false;
    }
    distances += candidates.x.length;
    return distances > MOST_DISTANCES
        || IntStream.range(0, candidates.x.length)
            .anyMatch(
                place -> metric.distance(x, y, candidates.x[place], candidates.y[place]) <= reach);
  }

  /**
   * Customers of whom no site reaches two need a facility each. They are gathered along the curve,
   * from several starts.
   */
  private void checkSpread() {
    List<Integer> most = List.of();
    distances = 0;
    for (int start = 0;
        start < customers.count && distances < MOST_DISTANCES / 20;
        start += 1 + customers.count / 16) {
      List<Integer> apart = new ArrayList<>();
      for (int k = 0; k < customers.count && distances < MOST_DISTANCES; k++) {
        int j = (start + k) % customers.count;
        if (Double.isFinite(customers.reach(j)) && isApart(j, apart)) {
          apart.add(j);
        }
      }
      most = apart.size() > most.size() ? apart : most;
    }
    if (most.size() > capacities.length) {
      List<String> ids = CustomerNames.ids(problem, instance, most.stream().mapToInt(j -> j));
      throw new InfeasibleException(
          "no site lies within the distance limit of two of these customers: %s. So it takes at least %s facilities, but %s"
              .formatted(CustomerNames.shown(ids), ids.size(), mostOpen()),
          0,
          ids);
    }
  }

  private boolean isApart(int customer, List<Integer> others) {
    double[] at = {
      customers.points.x[customer], customers.points.y[customer], customers.points.z[customer]
    };
    for (int k = others.size() - 1; k >= 0; k--) {
      distances++;
      int other = others.get(k);
      if (instance.distance(at, other)
          <= SURELY * instance.metric.sum(customers.reach(customer), customers.reach(other))) {
        return false;
      }
    }
    return true;
  }

  private String mostOpen() {
    return "at most "
        + Numbers.counted(capacities.length, "facility", "facilities")
        + " can be open";
  }

  private static InfeasibleException because(String cause) {
    return new InfeasibleException(cause, 0, List.of());
  }

  private InfeasibleException about(int[] unserved, String cause) {
    List<String> ids = CustomerNames.ids(problem, instance, Arrays.stream(unserved));
    return new InfeasibleException(
        cause + ": " + CustomerNames.shown(ids),
        Arrays.stream(unserved).mapToDouble(j -> customers.demand[j]).sum(),
        ids);
  }
}
