package org.weberbound.internal.kernel.assignment;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.KernelSamples;
import org.weberbound.internal.geometry.HilbertOrder;
import org.weberbound.internal.geometry.Metric;

/** What the assignment kernel is tested and timed with. */
public final class AssignmentSamples implements KernelSamples {
  /** In the order of the METRIC constants. */
  public static final List<Distance> DISTANCES =
      List.of(
          Distance.EUCLIDEAN,
          Distance.MANHATTAN,
          Distance.SQUARED,
          Distance.lp(1.6),
          Distance.GREAT_CIRCLE);

  private static final double TOLERANCE = 1e-3;

  /**
   * Rounding may turn a tie, and with it one step's momentum, so this share of the values may
   * differ.
   */
  private static final double STRAY = 0.01;

  /** Of the total demand. Most sites then need a price. */
  private static final double CAPACITY = 1.1;

  @Override
  public List<KernelJob> brief() {
    return DISTANCES.stream().<KernelJob>map(distance -> job(distance, 301, 13, 2, 6)).toList();
  }

  @Override
  public List<KernelJob> more() {
    return List.of(
        job(Distance.EUCLIDEAN, 1, 1, 1, 2),
        job(Distance.lp(3), 700, 70, 1, 5),
        job(Distance.SQUARED, 5000, 2100, 1, 2),
        job(Distance.EUCLIDEAN, 140_000, 9, 1, 4));
  }

  @Override
  public List<KernelJob> least() {
    return List.of(job(Distance.GREAT_CIRCLE, 70, 3, 2, 4), job(Distance.lp(1.6), 9, 2, 1, 2));
  }

  @Override
  public KernelJob typical() {
    return job(Distance.EUCLIDEAN, 12_000, 100, 4, 10);
  }

  @Override
  public boolean agree(KernelJob reference, KernelJob other) {
    float[] expected = reference.output();
    float[] actual = other.output();
    return expected.length == actual.length
        && IntStream.range(0, expected.length)
                .filter(
                    k ->
                        !(Math.abs(expected[k] - actual[k])
                            <= TOLERANCE * (0.1 + Math.abs(expected[k]))))
                .count()
            <= STRAY * expected.length;
  }

  @Override
  public boolean hasVectorTwin() {
    return true;
  }

  /**
   * Returns a seeded job on uneven demands and rates, in which each start's first site is held in
   * place.
   */
  public static AssignmentJob job(
      Distance distance, int customers, int sites, int starts, int passes) {
    SplittableRandom random = new SplittableRandom(31L * customers + sites);
    Metric metric = new Metric(distance);
    double side = metric.isSphere() ? 150 : 1;
    double[] x = random.doubles(customers, -side / 2, side / 2).toArray();
    double[] y = random.doubles(customers, -side / 2, side / 2).toArray();
    int[] order = HilbertOrder.of(x, y);
    float[][] columns = new float[AssignmentData.COLUMNS][customers];
    for (int j = 0; j < customers; j++) {
      double[] point = metric.embed(x[order[j]], y[order[j]]);
      for (int axis = 0; axis < 3; axis++) {
        columns[axis][j] = (float) point[axis];
      }

      columns[AssignmentData.DEMAND][j] = (float) (random.nextDouble(0.5, 1.5) * sites / customers);
      columns[AssignmentData.RATE][j] = (float) random.nextDouble(0.8, 1);
    }
    AssignmentJob job =
        new AssignmentJob(
            new AssignmentData(metric.kind(), metric.power(), columns),
            sites,
            starts,
            new AssignmentJob.Cooling(passes, 0.6, 0.2),
            () -> false);
    for (int k = 0; k < starts * sites; k++) {
      int at = job.siteIn(k / sites, k % sites);
      double[] point =
          metric.embed(side * (random.nextDouble() - 0.5), side * (random.nextDouble() - 0.5));
      for (int axis = 0; axis < 3; axis++) {
        job.input()[at + axis] = (float) point[axis];
      }
      job.input()[at + AssignmentJob.PRICE] = (float) random.nextDouble(0.1 / sites);
      job.input()[at + AssignmentJob.CAPACITY] = (float) CAPACITY;
      job.input()[at + AssignmentJob.MOBILITY] = k % sites == 0 ? 0 : 1;
    }
    return job;
  }
}
