package org.weberbound.internal.device;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.CellWitness;
import org.weberbound.internal.kernel.cells.SampleCells;
import org.weberbound.internal.kernel.cells.SampleCells.Rules;
import org.weberbound.internal.kernel.rlt.RltSamples;

/** The jobs with which devices are tested and timed. Each call makes the same jobs afresh. */
final class Samples {
  private static final List<Distance> DISTANCES =
      List.of(
          Distance.EUCLIDEAN,
          Distance.MANHATTAN,
          Distance.SQUARED,
          Distance.lp(1.6),
          Distance.GREAT_CIRCLE);

  /** Enough for a sum's rounding to show if a compiler has reordered it or dropped its carry. */
  private static final int MANY_CUSTOMERS = 10_000;

  private Samples() {}

  /** Returns a moment's work that reaches every part of the kernel. */
  static List<KernelJob> brief(Kernel kernel) {
    return switch (kernel) {
      case CELLS -> briefCells();
      case RLT -> RltSamples.jobs();
    };
  }

  /** Returns those, and jobs from the least size to more than a work-group takes in at once. */
  static List<KernelJob> thorough(Kernel kernel) {
    List<KernelJob> jobs = new ArrayList<>(brief(kernel));
    jobs.addAll(
        switch (kernel) {
          case CELLS -> moreCells();
          case RLT ->
              List.of(
                  RltSamples.job(2, 2, 1, 1),
                  RltSamples.job(5, 10, 7, 2),
                  RltSamples.job(7, 41, 2, 1));
        });
    return jobs;
  }

  /** Returns a job of the kind that a device is wanted for: milliseconds of one core's work. */
  static KernelJob typical(Kernel kernel) {
    return switch (kernel) {
      case CELLS -> SampleCells.job(Distance.EUCLIDEAN, 2000, 36, 4);
      case RLT -> RltSamples.typical();
    };
  }

  /** Returns whether two runs of one job differ by no more than rounding. */
  static boolean agree(KernelJob reference, KernelJob other) {
    return switch (reference.kernel()) {
      case CELLS -> SampleCells.agree(reference.output(), other.output());
      case RLT -> RltSamples.agrees(reference, other);
    };
  }

  /**
   * Returns whether a job's output holds a false bound. The host recomputes those of RLT anyway.
   */
  static boolean isRefuted(KernelJob job) {
    if (job instanceof CellJob cells) {
      CellWitness witness = new CellWitness(cells);
      return IntStream.range(0, witness.cells()).anyMatch(witness::refutes);
    }
    return false;
  }

  private static List<KernelJob> briefCells() {
    List<KernelJob> jobs = new ArrayList<>();
    for (Distance distance : DISTANCES) {
      jobs.add(SampleCells.job(distance, 37, 5, 1));
      jobs.add(SampleCells.points(distance, 37, 1, 2, Rules.NONE));
      jobs.add(SampleCells.job(distance, 21, 5, 1, Rules.ALL));
    }
    jobs.add(SampleCells.job(Distance.EUCLIDEAN, 333, 2, 2));
    jobs.add(SampleCells.points(Distance.EUCLIDEAN, MANY_CUSTOMERS, 1, 2, Rules.NONE));
    jobs.add(SampleCells.points(Distance.EUCLIDEAN, 333, 1, 1, Rules.ALL));
    return jobs;
  }

  private static List<KernelJob> moreCells() {
    List<KernelJob> jobs = new ArrayList<>();
    for (Distance distance : DISTANCES) {
      for (int customers : new int[] {1, 65, 201}) {
        jobs.add(SampleCells.job(distance, customers, 13, customers));
      }
      jobs.add(SampleCells.points(distance, MANY_CUSTOMERS, 2, 3, Rules.NONE));
      jobs.add(SampleCells.job(distance, 65, 5, 2, Rules.RIMS));
      jobs.add(SampleCells.job(distance, 65, 13, 3, Rules.SITE_COSTS));
      jobs.add(SampleCells.job(distance, 201, 13, 4, Rules.MIN_LOADS));
    }
    jobs.add(SampleCells.job(Distance.EUCLIDEAN, 9001, 7, 3));
    jobs.add(SampleCells.points(Distance.EUCLIDEAN, MANY_CUSTOMERS, 2, 3, Rules.MIN_LOADS));
    jobs.add(SampleCells.points(Distance.EUCLIDEAN, 2500, 1, 1, Rules.ALL));
    return jobs;
  }
}
