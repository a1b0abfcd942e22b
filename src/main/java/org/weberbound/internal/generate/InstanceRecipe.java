package org.weberbound.internal.generate;

import java.util.Locale;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;

/**
 * A kind of random instance. One recipe and seed give the same instance on every machine.
 *
 * @param facilities how many facilities
 * @param customers how many customers
 * @param clusters how many clusters the customers form, or 0 to spread them uniformly
 * @param capacities how the capacity is divided
 * @param spare the capacity beyond the total demand, as a share of that demand
 * @param randomCosts whether each link has a unit cost of its own
 */
public record InstanceRecipe(
    int facilities,
    int customers,
    int clusters,
    Capacities capacities,
    double spare,
    boolean randomCosts) {
  private static final int MAX_SPARE = 1_000;
  private static final int MAX_LINE_BYTES = 70;
  private static final int MAX_COST_BYTES = 5;

  /** How the capacity is divided among the facilities. */
  public enum Capacities {
    EQUAL,
    UNEQUAL,
    UNLIMITED
  }

  /** Refuses what is past the limits of a problem before any memory is spent on it. */
  public InstanceRecipe {
    checkRange("the number of facilities", facilities, 1, Problem.MAX_FACILITIES);
    checkRange("the number of customers", customers, 1, Problem.MAX_CUSTOMERS);
    checkRange("facilities times customers", (long) facilities * customers, 1, Problem.MAX_LINKS);
    checkRange("the number of clusters", clusters, 0, Problem.MAX_CUSTOMERS);
    if (!(spare >= 0 && spare <= MAX_SPARE)) {
      throw new InvalidInputException(
          "the spare capacity must be from 0 to " + MAX_SPARE + ", but is " + spare);
    }
  }

  /** Returns uniform customers, equal capacities with none to spare, and unit costs of 1. */
  public static InstanceRecipe of(int facilities, int customers) {
    return new InstanceRecipe(facilities, customers, 0, Capacities.EQUAL, 0, false);
  }

  public InstanceRecipe withClusters(int count) {
    return new InstanceRecipe(facilities, customers, count, capacities, spare, randomCosts);
  }

  public InstanceRecipe withCapacities(Capacities division) {
    return new InstanceRecipe(facilities, customers, clusters, division, spare, randomCosts);
  }

  public InstanceRecipe withSpare(double share) {
    return new InstanceRecipe(facilities, customers, clusters, capacities, share, randomCosts);
  }

  public InstanceRecipe withRandomCosts() {
    return new InstanceRecipe(facilities, customers, clusters, capacities, spare, true);
  }

  public Problem generate(long seed) {
    return new InstanceDraw(this, seed).problem(name(seed));
  }

  /** Returns the name of an instance, such as {@code clustered-50x100000-7}. */
  private String name(long seed) {
    return (clusters == 0 ? "uniform-" : "clustered-") + facilities + "x" + customers + "-" + seed;
  }

  /** Returns a size that the file of an instance does not exceed. */
  public long maxFileBytes() {
    long lines = customers + 2L * facilities + 3;
    return MAX_LINE_BYTES * lines
        + (randomCosts ? (long) MAX_COST_BYTES * facilities * customers : 0);
  }

  private static void checkRange(String what, long value, long min, long max) {
    if (value < min || value > max) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT, "%s must be from %,d to %,d, but is %,d", what, min, max, value));
    }
  }
}
