package org.weberbound.internal.kernel.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.KernelSamples;
import org.weberbound.internal.kernel.cells.SampleCells.Rules;

/** What the cell kernel is tested and timed with. */
public final class CellSamples implements KernelSamples {
  private static final List<Distance> DISTANCES =
      List.of(
          Distance.EUCLIDEAN,
          Distance.MANHATTAN,
          Distance.SQUARED,
          Distance.lp(1.6),
          Distance.GREAT_CIRCLE);

  /** Enough for a sum's rounding to show if a compiler has reordered it or dropped its carry. */
  private static final int MANY_CUSTOMERS = 10_000;

  @Override
  public List<KernelJob> brief() {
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

  @Override
  public List<KernelJob> more() {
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

  @Override
  public List<KernelJob> least() {
    return List.of(
        SampleCells.job(Distance.EUCLIDEAN, 7, 5, 1),
        SampleCells.job(Distance.MANHATTAN, 5, 1, 1),
        SampleCells.job(Distance.SQUARED, 19, 1, 1),
        SampleCells.job(Distance.lp(1.6), 3, 1, 1),
        SampleCells.job(Distance.GREAT_CIRCLE, 9, 1, 1),
        SampleCells.job(Distance.EUCLIDEAN, 261, 1, 2),
        SampleCells.job(Distance.EUCLIDEAN, 11, 2, 1, Rules.ALL),
        SampleCells.job(Distance.GREAT_CIRCLE, 9, 1, 2, Rules.ALL));
  }

  @Override
  public KernelJob typical() {
    return SampleCells.job(Distance.EUCLIDEAN, 2000, 36, 4);
  }

  @Override
  public boolean agree(KernelJob reference, KernelJob other) {
    return SampleCells.agree(reference.output(), other.output());
  }

  @Override
  public boolean isRefuted(KernelJob job) {
    CellWitness witness = new CellWitness((CellJob) job);
    return IntStream.range(0, witness.cells()).anyMatch(witness::refutes);
  }

  @Override
  public boolean hasVectorTwin() {
    return true;
  }
}
