package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.verify.Region.Whole;
import org.weberbound.testing.PlanChecks;

/** Holds the subdivision against a knapsack by sorting, at sites from a direct search. */
class SubdivisionTest {
  private static final double SPAN = 40;

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "lp:1.1", "lp:4", "great-circle"})
  void confirmsTrueFloorsAndNoOthers(String name) {
    Distance distance = Distance.parse(name);
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed * 7919L + name.hashCode());
      Problem problem = randomProblem(random, distance, seed);
      double typical = PlanChecks.distance(distance, new Location(0, 0), new Location(SPAN / 2, 0));
      double[] prices =
          random.doubles(problem.customers().size(), -0.2 * typical, 2 * typical).toArray();
      double least = leastValueFound(problem, prices);
      double scale = Math.abs(least) + typical;

      assertThat(doubt(problem, prices, least + 1e-10 * scale)).as("seed %d", seed).isPresent();
      // The search may miss the best site, but then the doubt must point to a better one.
      double floor = least - 1e-7 * scale;
      assertThat(doubt(problem, prices, floor).map(at -> value(problem, prices, at, 1e-9)))
          .as("seed %d", seed)
          .matches(value -> value.orElse(floor) < floor + 1e-9 * scale);
    }
  }

  private static Optional<Location> doubt(Problem problem, double[] prices, double floor) {
    BitSet only = BitSet.valueOf(new long[] {1});
    FacilityGroup group = FacilityGroup.of(problem, new Demands(problem), List.of(only)).get(0);
    NodeDemands nodeDemands = new NodeDemands(group.demands(), List.of());
    var claim =
        new Subdivision.Claim(Whole.INSIDE, new Penalty(), floor, Whole.INSIDE, floor, Map.of());
    return IntStream.range(0, 4)
        .mapToObj(
            index ->
                new Subdivision<>(
                    group,
                    nodeDemands,
                    tangents -> new PlainBound(group, nodeDemands, prices, tangents),
                    claim,
                    new Subdivision.Slice(2, index)))
        .flatMap(subdivision -> subdivision.findDoubt().stream())
        .findFirst();
  }

  private static Problem randomProblem(Random random, Distance distance, int seed) {
    boolean globe = distance.equals(Distance.GREAT_CIRCLE);
    Problem.Builder builder = (globe ? Problem.onGlobe() : Problem.inPlane()).distance(distance);
    double[] costs = new double[2 + random.nextInt(14)];
    for (int j = 0; j < costs.length; j++) {
      builder.customer("c" + j, randomPlace(random), 1 + random.nextInt(9));
      costs[j] = random.nextInt(8) == 0 ? Problem.FORBIDDEN : random.nextInt(30) / 10.0;
    }
    Facility facility = Facility.of("f", seed % 4 == 0 ? Facility.UNLIMITED : 1.5 * costs.length);
    if (seed % 3 == 0) {
      Location anchor = randomPlace(random);
      Location rim = new Location(anchor.x(), anchor.y() - (seed == 3 ? 0 : 6));
      facility = facility.within(PlanChecks.distance(distance, anchor, rim), anchor);
    }
    return builder.facility(facility).costs(new double[][] {costs}).build();
  }

  /** On the globe, these lie across the antimeridian. */
  private static Location randomPlace(Random random) {
    return new Location(160 + random.nextDouble(SPAN), 30 + random.nextDouble(SPAN));
  }

  private static double leastValueFound(Problem problem, double[] prices) {
    List<Location> starts = new ArrayList<>();
    problem.customers().forEach(customer -> starts.add(customer.location()));
    problem.facilities().get(0).anchor().ifPresent(starts::add);
    Random random = new Random(0);
    IntStream.range(0, 4).forEach(unused -> starts.add(randomPlace(random)));
    double least = Double.POSITIVE_INFINITY;
    for (Location start : starts) {
      Location best = start;
      double value = value(problem, prices, best, 0);
      for (double step = 10; step > 1e-5 && Double.isFinite(value); step *= 0.95) {
        double x = best.x() + step * random.nextGaussian();
        Location next = new Location(x, Math.min(90, best.y() + step * random.nextGaussian()));
        double nextValue = value(problem, prices, next, 0);
        best = nextValue < value ? next : best;
        step *= nextValue < value ? 1.3 : 1;
        value = Math.min(value, nextValue);
      }
      least = Math.min(least, value);
    }
    return least;
  }

  private static double value(Problem problem, double[] prices, Location site, double leeway) {
    Facility facility = problem.facilities().get(0);
    Location anchor = facility.anchor().orElse(site);
    if (PlanChecks.distance(problem.distance(), site, anchor) > facility.radius() * (1 + leeway)) {
      return Double.POSITIVE_INFINITY;
    }
    List<double[]> offers = new ArrayList<>();
    for (int j = 0; j < prices.length; j++) {
      Customer customer = problem.customers().get(j);
      double length = PlanChecks.distance(problem.distance(), site, customer.location());
      double reduced = problem.unitCost(0, j) * length - prices[j];
      if (reduced < 0) {
        offers.add(new double[] {reduced, customer.demand()});
      }
    }
    offers.sort(Comparator.comparingDouble(offer -> offer[0]));
    double left = facility.capacity();
    double value = 0;
    for (double[] offer : offers) {
      value += offer[0] * Math.min(left, offer[1]);
      left -= Math.min(left, offer[1]);
    }
    return value;
  }
}
