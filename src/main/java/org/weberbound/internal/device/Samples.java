package org.weberbound.internal.device;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.Distance;
import org.weberbound.internal.cells.SampleCells;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;

/** The jobs with which devices are tested and timed. Each call makes the same jobs afresh. */
final class Samples {
  private static final List<Distance> DISTANCES =
      List.of(
          Distance.EUCLIDEAN,
          Distance.MANHATTAN,
          Distance.SQUARED,
          Distance.lp(1.6),
          Distance.GREAT_CIRCLE);

  private Samples() {}

  /** Returns a few milliseconds' work that reaches every branch of the kernel. */
  static List<KernelJob> brief(Kernel kernel) {
    List<KernelJob> jobs = new ArrayList<>();
    for (Distance distance : DISTANCES) {
      jobs.add(SampleCells.job(distance, 37, 5, 1));
    }
    jobs.add(SampleCells.job(Distance.EUCLIDEAN, 333, 2, 2));
    return jobs;
  }

  /** Returns those, and jobs of sizes from one customer to more than local memory holds. */
  static List<KernelJob> thorough(Kernel kernel) {
    List<KernelJob> jobs = new ArrayList<>(brief(kernel));
    for (Distance distance : DISTANCES) {
      for (int customers : new int[] {1, 65, 701}) {
        jobs.add(SampleCells.job(distance, customers, 13, customers));
      }
    }
    jobs.add(SampleCells.job(Distance.EUCLIDEAN, 9001, 13, 3));
    return jobs;
  }

  /** Returns a job of the size that a device is wanted for: a millisecond or so on one core. */
  static KernelJob typical(Kernel kernel) {
    return SampleCells.job(Distance.EUCLIDEAN, 2000, 36, 4);
  }

  /** Returns whether two runs of one job differ by no more than rounding. */
  static boolean agree(KernelJob reference, KernelJob other) {
    return SampleCells.agree(reference.output(), other.output());
  }
}
