package org.weberbound.internal.kernel.interior;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weberbound.internal.interior.PathEnds;
import org.weberbound.internal.interior.ProximalProgram;
import org.weberbound.internal.interior.Variables;

/**
 * A made-up master: customers in three clusters on a line, two groups of which one has no capacity,
 * a count, and cuts on runs of clusters. Sites lack some of their links.
 */
final class SampleProgram {
  private static final int CLUSTERS = 3;
  private static final int GROUPS = 2;
  private static final int FIRST_CUT = GROUPS + 1;
  private static final int FACILITIES = 5;
  private static final double UNIT_COST = 4;

  private final SplittableRandom random;
  private final ProximalProgram program;
  private final double[] place;
  private final double capacity;
  private final double[] remainder;

  /** Makes a program with at least one customer and two sites. */
  SampleProgram(int customers, int sites, int cuts, long seed) {
    random = new SplittableRandom(seed);
    program = new ProximalProgram(random.doubles(customers, 1, 3).toArray());
    place = new double[customers];
    Arrays.setAll(place, this::placeInCluster);
    capacity = 1.1 * Arrays.stream(program.demand).sum() / FACILITIES;
    remainder = new double[cuts];
    program.meanLoad = capacity;
    writeRows();
    allocate(sites);
    for (int s = 0; s < sites; s++) {
      writeSite(s);
    }
  }

  /**
   * Returns the job of solving it from rough prices.
   *
   * @param room as a share of about its cost
   * @param step how far a price moves when its customer is not served, in typical costs
   */
  InteriorJob job(double room, double step, int iterations) {
    Arrays.fill(program.priceStep, step * UNIT_COST);
    program.rowStep = new double[program.rows()];
    Arrays.fill(program.rowStep, step * UNIT_COST * capacity);
    Variables start = program.zeros();
    Arrays.setAll(start.price(), j -> random.nextDouble(UNIT_COST, 1.5 * UNIT_COST));
    Arrays.setAll(start.weight(), s -> random.nextDouble());
    Arrays.setAll(start.mu(), s -> random.nextDouble());
    Arrays.setAll(start.raise(), e -> random.nextDouble(0.3));
    Arrays.setAll(start.row(), row -> random.nextDouble(0.2 * capacity));
    double cost = UNIT_COST * capacity * FACILITIES;
    return new InteriorJob(
        program, start, new PathEnds(0.05 * cost, 0.1 * room * cost, 0.05, iterations), UNIT_COST);
  }

  private double placeInCluster(int index) {
    return index % CLUSTERS * 10 + random.nextDouble(4);
  }

  private static boolean holds(int cut, int cluster) {
    return Math.floorMod(cluster - cut, CLUSTERS) <= cut / CLUSTERS % 2;
  }

  private void writeRows() {
    program.equalities = GROUPS;
    program.rowTarget = new double[FIRST_CUT + remainder.length];
    program.rowTarget[0] = FACILITIES - 1;
    program.rowTarget[1] = 1;
    program.rowTarget[GROUPS] = -1;
    for (int cut = 0; cut < remainder.length; cut++) {
      double demand = 0;
      for (int j = 0; j < program.customers; j++) {
        demand += holds(cut, j % CLUSTERS) ? program.demand[j] : 0;
      }
      program.rowTarget[FIRST_CUT + cut] = Math.floor(demand / capacity) + random.nextDouble(0.5);
      remainder[cut] = capacity * random.nextDouble(0.2, 0.9);
    }
  }

  private void allocate(int sites) {
    program.sites = sites;
    program.segmentStart = IntStream.rangeClosed(0, sites).map(s -> CLUSTERS * s).toArray();
    program.hingeStart = new int[sites + 1];
    program.capacity = new double[sites];
    program.load = random.doubles(sites, 0.8 * capacity, capacity).toArray();
    program.fixedCost = random.doubles(sites, 0, capacity).toArray();
    program.siteRows = new int[sites][];
    program.siteCoefficients = new double[sites][];
    program.linkStart = new int[CLUSTERS * sites + 1];
    program.segmentHinges = new long[CLUSTERS * sites];
    program.linkCustomer = new int[sites * program.customers];
    program.linkCost = new double[sites * program.customers];
    program.hingeRow = new int[sites * remainder.length];
    program.threshold = new double[sites * remainder.length];
    program.slope = new double[sites * remainder.length];
  }

  private void writeSite(int site) {
    double at = placeInCluster(site);
    int group = site % 4 == 1 ? 1 : 0;
    program.capacity[site] = group == 1 ? Double.POSITIVE_INFINITY : capacity;
    program.siteRows[site] =
        IntStream.range(0, program.rows())
            .filter(row -> row < GROUPS ? row == group : row > GROUPS || site % CLUSTERS == 2)
            .toArray();
    program.siteCoefficients[site] =
        Arrays.stream(program.siteRows[site]).mapToDouble(row -> row == GROUPS ? -1 : 1).toArray();
    int hinge = program.hingeStart[site];
    for (int cut = site % 2; cut < remainder.length; cut += 1 + site % 2) {
      for (int cluster = 0; cluster < CLUSTERS; cluster++) {
        program.segmentHinges[CLUSTERS * site + cluster] |=
            holds(cut, cluster) ? 1L << (hinge - program.hingeStart[site]) : 0;
      }
      program.hingeRow[hinge] = FIRST_CUT + cut;
      program.threshold[hinge] = remainder[cut];
      program.slope[hinge++] = 1 / remainder[cut];
    }
    program.hingeStart[site + 1] = hinge;
    int link = program.firstLink(site);
    for (int cluster = 0; cluster < CLUSTERS; cluster++) {
      for (int j = cluster; j < program.customers; j += CLUSTERS) {
        program.linkCustomer[link] = j;
        program.linkCost[link] = 1 + Math.abs(at - place[j]);
        link += site < 2 || program.linkCost[link] < 15 ? 1 : 0;
      }
      program.linkStart[CLUSTERS * site + cluster + 1] = link;
    }
  }
}
