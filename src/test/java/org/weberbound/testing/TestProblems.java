package org.weberbound.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;

/** Seeded random problems. */
public final class TestProblems {
  private TestProblems() {}

  /** Returns a feasible Euclidean problem small enough for {@link Enumeration}. */
  public static Problem tiny(long seed) {
    return tiny(seed, Distance.EUCLIDEAN, false);
  }

  /**
   * Returns a feasible problem small enough for {@link Enumeration}. Seeds vary in spare capacity,
   * decimal amounts, unit costs, forbidden links, fixed sites and customers that coincide.
   *
   * @param radii whether a facility may be tied to a place by a positive radius
   */
  public static Problem tiny(long seed, Distance distance, boolean radii) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    boolean globe = distance.equals(Distance.GREAT_CIRCLE);
    Problem.Builder builder = (globe ? Problem.onGlobe() : Problem.inPlane()).distance(distance);
    int facilities = 1 + random.nextInt(3);
    int customers = 2 + random.nextInt(4);
    double unit = random.nextInt(3) == 0 ? 0.1 : 1;
    double grid = random.nextInt(3) == 0 ? 15 : 0.01;
    double[] origin =
        globe ? new double[] {random.nextInt(300) - 150, random.nextInt(130) - 90} : new double[2];
    boolean withCosts = random.nextBoolean();
    boolean withGaps = random.nextInt(3) == 0;
    double[][] costs = new double[facilities][customers];
    int[] load = new int[facilities];
    for (int j = 0; j < customers; j++) {
      int first = random.nextInt(facilities);
      int second = random.nextInt(facilities);
      int[] parts = {1 + random.nextInt(6), random.nextInt(5)};
      load[first] += parts[0];
      load[second] += parts[1];
      builder.customer("c" + j, place(random, origin, grid), (parts[0] + parts[1]) * unit);
      for (int i = 0; i < facilities; i++) {
        boolean forbidden = withGaps && i != first && i != second && random.nextBoolean();
        costs[i][j] = forbidden ? Problem.FORBIDDEN : (5 + random.nextInt(35)) / 10.0;
      }
    }
    double[] capacities = capacities(load, unit, random);
    for (int i = 0; i < facilities; i++) {
      Facility facility = Facility.of("f" + i, capacities[i]);
      if (random.nextInt(6) == 0) {
        facility = facility.within(radii ? radius(random, globe) : 0, place(random, origin, grid));
      }
      builder.facility(facility);
    }
    return (withCosts ? builder.costs(costs) : builder).build();
  }

  private static double radius(Random random, boolean globe) {
    return random.nextInt(3) > 0 ? (1 + random.nextInt(20)) * (globe ? 50 : 1) : 0;
  }

  /** Returns capacities that suffice for these loads: unlimited, equal, ample or exact. */
  private static double[] capacities(int[] load, double unit, Random random) {
    int kind = random.nextInt(6);
    int largest = Arrays.stream(load).max().orElseThrow();
    return Arrays.stream(load)
        .mapToDouble(
            least ->
                switch (kind) {
                  case 0 -> Facility.UNLIMITED;
                  case 1 -> largest * unit;
                  case 2 -> (least + random.nextInt(4)) * unit;
                  default -> least * unit;
                })
        .toArray();
  }

  /**
   * Returns a tiny problem whose clusters need fractions of facilities, so that cuts matter. Seeds
   * vary in capacities and unit costs.
   */
  public static Problem clustered(long seed, Distance distance) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    boolean globe = distance.equals(Distance.GREAT_CIRCLE);
    Problem.Builder builder = (globe ? Problem.onGlobe() : Problem.inPlane()).distance(distance);
    int customers = 4 + random.nextInt(2);
    double total = 0;
    for (int j = 0; j < customers; j++) {
      double demand = (5 + random.nextInt(30)) / 10.0;
      total += demand;
      builder.customer(
          "c" + j,
          new Location(j % 2 * 40 + random.nextInt(6), j / 4 * 30 + random.nextInt(6)),
          demand);
    }
    double[] shares =
        seed % 3 == 0 ? new double[] {0.2, 0.2, 0.63} : new double[] {0.34, 0.34, 0.34};
    double[][] costs = new double[shares.length][customers];
    for (int i = 0; i < shares.length; i++) {
      builder.facility(Facility.of("f" + i, shares[i] * total));
      Arrays.fill(costs[i], seed % 4 == 1 ? 1 + i / 4.0 : 1);
    }
    return builder.costs(costs).build();
  }

  /**
   * Returns the problem with each customer as many in its place, which leaves the optimum as it is.
   */
  public static Problem inParts(Problem problem, int parts) {
    Problem.Builder builder =
        (problem.isGeographic() ? Problem.onGlobe() : Problem.inPlane())
            .distance(problem.distance());
    problem.facilities().forEach(builder::facility);
    double[][] costs = new double[problem.facilities().size()][problem.customers().size() * parts];
    for (int j = 0; j < costs[0].length; j++) {
      Customer whole = problem.customers().get(j / parts);
      builder.customer("c" + j, whole.location(), whole.demand() / parts);
      for (int i = 0; i < costs.length; i++) {
        costs[i][j] = problem.unitCost(i, j / parts);
      }
    }
    return builder.costs(costs).build();
  }

  /** Returns uniform customers and equal facilities with 5% spare capacity. */
  public static Problem uniform(long seed, int facilities, int customers) {
    Random random = new Random(seed);
    Problem.Builder builder = Problem.inPlane();
    double total = 0;
    for (int j = 0; j < customers; j++) {
      int demand = 1 + random.nextInt(20);
      total += demand;
      builder.customer("c" + j, new Location(random.nextInt(1000), random.nextInt(1000)), demand);
    }
    return builder.facilities(facilities, Math.ceil(1.05 * total / facilities)).build();
  }

  /**
   * Returns random unit costs and unequal capacities with none to spare, which needs a tree. Stored
   * samples depend on its numbers.
   */
  public static Problem randomCosts(long seed, int facilities, int customers) {
    Random random = new Random(seed);
    Problem.Builder builder = Problem.inPlane();
    double[] capacity = new double[facilities];
    double[][] costs = new double[facilities][customers];
    for (int j = 0; j < customers; j++) {
      int demand = 1 + random.nextInt(30);
      builder.customer("c" + j, new Location(random.nextInt(30), random.nextInt(30)), demand);
      for (int unit = 0; unit < demand; unit++) {
        capacity[random.nextInt(facilities)]++;
      }
      for (double[] row : costs) {
        row[j] = (1 + random.nextInt(99)) / 10.0;
      }
    }
    for (int i = 0; i < facilities; i++) {
      builder.facility(Facility.of("f" + i, capacity[i]));
    }
    return builder.costs(costs).build();
  }

  private static Location place(Random random, double[] origin, double grid) {
    int steps = (int) (50 / grid) + 1;
    double x = origin[0] + random.nextInt(steps) * grid;
    return new Location(x > 180 ? x - 360 : x, origin[1] + random.nextInt(steps) * grid);
  }
}
