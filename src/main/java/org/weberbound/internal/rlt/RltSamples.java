package org.weberbound.internal.rlt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.heuristic.FirstPlan;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Plan;

/** Seeded jobs for testing and timing kernels. Each call makes the same jobs afresh. */
public final class RltSamples {
  /** How far two kernels' outputs may differ, as a share of the largest value of the same kind. */
  private static final double TOLERANCE = 2e-3;

  private static final int GRID = 31;
  private static final int MAX_DEMAND = 30;

  /** A sample's box has had this share of its arcs halved. */
  private static final double SPLIT_SHARE = 0.4;

  private RltSamples() {}

  /** Returns a few milliseconds' work that reaches every part of the kernel. */
  public static List<KernelJob> jobs() {
    return List.of(
        job(problem(Distance.EUCLIDEAN, 3, 5, 1, true), 2, 2),
        job(problem(Distance.lp(3), 2, 3, 2, false), 1, 1),
        job(problem(Distance.MANHATTAN, 3, 44, 3, true), 1, 1));
  }

  /** Returns a job like those of a search on five facilities and ten customers. */
  public static KernelJob typical() {
    return job(5, 10, 32, 3);
  }

  /** Returns a job whose every node takes the given number of rounds. It may be run repeatedly. */
  public static KernelJob job(int facilities, int customers, int nodes, int rounds) {
    return job(problem(Distance.EUCLIDEAN, facilities, customers, 1, false), nodes, rounds);
  }

  private static KernelJob job(Problem problem, int nodes, int rounds) {
    Instance instance = Instances.of(problem);
    Relaxation relaxation = new Relaxation(instance);
    LocationBounds locations = new LocationBounds(relaxation);
    Plan plan = FirstPlan.of(instance, List.of(), 0, () -> true);
    List<ObjectiveCut> cuts = List.of(locations.incumbentCut(plan), locations.unitCut());
    Surrogate surrogate = surrogate(relaxation);
    StepSizes steps = new StepSizes(relaxation);
    RltJob job = new RltJob(relaxation, nodes);
    for (int node = 0; node < nodes; node++) {
      ShipmentBox box = box(relaxation, plan, node);
      List<ObjectiveCut> all = new ArrayList<>(cuts);
      all.add(locations.nodeCut(box));
      NodeProgram program = new NodeProgram(relaxation, box, all, surrogate);
      WarmStart.cold(relaxation, job.set(node, program, steps, RltJob.Limits.exactly(rounds)));
    }
    return job;
  }

  /** Returns whether two runs of one sample differ by no more than rounding. */
  public static boolean agrees(KernelJob reference, KernelJob other) {
    RltLayout layout = RltLayout.of(reference.resident());
    float[] expected = reference.output();
    float[] actual = other.output();
    boolean same = expected.length == actual.length;
    for (int at = 0; same && at < expected.length; at += layout.outputSize) {
      same =
          close(expected, actual, at, at + RltLayout.HEADER)
              && close(expected, actual, at + RltLayout.HEADER, at + layout.outputSize);
    }
    return same;
  }

  private static boolean close(float[] expected, float[] actual, int from, int to) {
    double largest = 0;
    double error = 0;
    for (int k = from; k < to; k++) {
      largest = Math.max(largest, Math.abs(expected[k]));
      error = Math.max(error, Math.abs(expected[k] - actual[k]));
    }
    return error <= TOLERANCE * largest;
  }

  /**
   * Returns random unit costs and unequal capacities.
   *
   * @param extras whether to add spare capacity, a fixed site and a forbidden link
   */
  static Problem problem(
      Distance distance, int facilities, int customers, long seed, boolean extras) {
    Random random = new Random(seed);
    Problem.Builder builder = Problem.inPlane().distance(distance);
    double[] capacity = new double[facilities];
    double[][] costs = new double[facilities][customers];
    for (int j = 0; j < customers; j++) {
      int demand = facilities + random.nextInt(MAX_DEMAND);
      builder.customer("c" + j, new Location(random.nextInt(GRID), random.nextInt(GRID)), demand);
      for (int unit = 0; unit < demand; unit++) {
        capacity[unit < facilities ? unit : random.nextInt(facilities)]++;
      }
      for (double[] row : costs) {
        row[j] = 1 + random.nextInt(90) / 10.0;
      }
    }
    if (extras) {
      costs[1][0] = Problem.FORBIDDEN;
      capacity[0] += facilities + MAX_DEMAND;
    }
    for (int i = 0; i < facilities; i++) {
      Facility facility = Facility.of("f" + i, capacity[i]);
      builder.facility(extras && i == 0 ? facility.fixedAt(new Location(-3, 9)) : facility);
    }
    return builder.costs(costs).build();
  }

  /** Returns a box that a search might meet on its way to a plan. */
  static ShipmentBox box(Relaxation relaxation, Plan plan, long seed) {
    long[] shipped = new long[relaxation.layout.arcs];
    for (int k = 0; k < plan.from.length; k++) {
      shipped[relaxation.arc(plan.from[k], plan.to[k])] =
          Math.round(plan.amount[k] / relaxation.amounts.unit);
    }
    Random random = new Random(seed);
    ShipmentBox box = relaxation.amounts.wholeBox();
    for (int arc = 0; arc < shipped.length; arc++) {
      long middle = box.upper[arc] / 2;
      boolean spare = arc % relaxation.layout.columns == relaxation.amounts.customers;
      if (random.nextDouble() < SPLIT_SHARE && !spare) {
        box.lower[arc] = shipped[arc] > middle ? middle + 1 : 0;
        box.upper[arc] = shipped[arc] > middle ? box.upper[arc] : middle;
      }
    }
    return box;
  }

  /** Any multipliers make a valid surrogate, and random ones need no kernel. */
  private static Surrogate surrogate(Relaxation relaxation) {
    RltLayout layout = relaxation.layout;
    Iterate multipliers = new Iterate(layout, new float[layout.iterateSize], 0);
    Random random = new Random(0);
    for (int arc = 0; arc < layout.arcs; arc++) {
      int product = RltLayout.productOf(random.nextInt(layout.factors));
      multipliers.values[multipliers.at(arc) + product] = random.nextFloat();
    }
    return Surrogate.of(relaxation, relaxation.amounts.wholeBox(), multipliers);
  }
}
