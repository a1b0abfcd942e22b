package org.weberbound.internal.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;

/**
 * Draws one instance. Users rely on a seed for ever, so the order of the draws must not change.
 * Each part has a stream of its own: the customers stay the same when the facilities change.
 */
final class InstanceDraw {
  private static final double SIDE = 1_000;
  private static final double STEPS_PER_UNIT = 1_000;
  private static final int MAX_DEMAND = 30;
  private static final int MIN_COST_TENTHS = 10;
  private static final int MAX_COST_TENTHS = 99;

  /** A cluster's standard deviation is from one to two of these, in mean cluster spacings. */
  private static final double CLUSTER_SPREAD = 0.1;

  private final InstanceRecipe recipe;
  private final Random places;
  private final Random demands;
  private final Random sizes;
  private final Random costs;

  private record Cluster(Location centre, double deviation) {}

  InstanceDraw(InstanceRecipe recipe, long seed) {
    this.recipe = recipe;
    // Random's algorithms are fixed by its specification, but it needs near seeds scattered.
    SplittableRandom seeds = new SplittableRandom(seed);
    places = new Random(seeds.nextLong());
    demands = new Random(seeds.nextLong());
    sizes = new Random(seeds.nextLong());
    costs = new Random(seeds.nextLong());
  }

  Problem problem(String name) {
    Problem.Builder builder = Problem.inPlane().name(name);
    Supplier<Location> layout = recipe.clusters() == 0 ? this::anywhere : clustered();
    long totalDemand = 0;
    for (int j = 1; j <= recipe.customers(); j++) {
      int demand = 1 + demands.nextInt(MAX_DEMAND);
      builder.customer("c" + j, layout.get(), demand);
      totalDemand += demand;
    }
    double[] capacities = capacities(totalDemand);
    for (int i = 0; i < capacities.length; i++) {
      builder.facility(Facility.of("f" + (i + 1), capacities[i]));
    }
    if (recipe.randomCosts()) {
      builder.costs(unitCosts());
    }
    return builder.build();
  }

  private Location anywhere() {
    return rounded(SIDE * places.nextDouble(), SIDE * places.nextDouble());
  }

  private Supplier<Location> clustered() {
    double spread = CLUSTER_SPREAD * SIDE / Math.sqrt(recipe.clusters());
    Cluster[] clusters = new Cluster[recipe.clusters()];
    Arrays.setAll(clusters, k -> new Cluster(anywhere(), spread * (1 + places.nextDouble())));
    return () -> near(clusters[places.nextInt(clusters.length)]);
  }

  private Location near(Cluster cluster) {
    while (true) {
      double x = cluster.centre().x() + cluster.deviation() * places.nextGaussian();
      double y = cluster.centre().y() + cluster.deviation() * places.nextGaussian();
      if (x >= 0 && x <= SIDE && y >= 0 && y <= SIDE) {
        return rounded(x, y);
      }
    }
  }

  private static Location rounded(double x, double y) {
    return new Location(
        Math.rint(x * STEPS_PER_UNIT) / STEPS_PER_UNIT,
        Math.rint(y * STEPS_PER_UNIT) / STEPS_PER_UNIT);
  }

  private double[] capacities(long totalDemand) {
    // In decimal, so that 10% over 100 is 110 and not the 111 that doubles would round up to.
    double total =
        BigDecimal.ONE
            .add(BigDecimal.valueOf(recipe.spare()))
            .multiply(BigDecimal.valueOf(totalDemand))
            .setScale(0, RoundingMode.CEILING)
            .doubleValue();
    return switch (recipe.capacities()) {
      case EQUAL -> forEachFacility(Math.ceil(total / recipe.facilities()));
      case UNEQUAL -> unequalParts(total);
      case UNLIMITED -> forEachFacility(Facility.UNLIMITED);
    };
  }

  private double[] forEachFacility(double capacity) {
    double[] capacities = new double[recipe.facilities()];
    Arrays.fill(capacities, capacity);
    return capacities;
  }

  /** Returns whole numbers that add up to the total, the largest up to three times the smallest. */
  private double[] unequalParts(double total) {
    double[] cumulative = new double[recipe.facilities() + 1];
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] = cumulative[i - 1] + 0.5 + sizes.nextDouble();
    }
    double scale = total / cumulative[recipe.facilities()];
    double[] parts = new double[recipe.facilities()];
    Arrays.setAll(
        parts, i -> Math.rint(scale * cumulative[i + 1]) - Math.rint(scale * cumulative[i]));
    return parts;
  }

  private double[][] unitCosts() {
    double[][] matrix = new double[recipe.facilities()][recipe.customers()];
    int choices = MAX_COST_TENTHS - MIN_COST_TENTHS + 1;
    for (double[] row : matrix) {
      Arrays.setAll(row, j -> (MIN_COST_TENTHS + costs.nextInt(choices)) / 10.0);
    }
    return matrix;
  }
}
