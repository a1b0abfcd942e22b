package org.weberbound.internal.cpu;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.weberbound.Distance;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.assignment.AssignmentData;
import org.weberbound.internal.kernel.assignment.AssignmentJob;
import org.weberbound.internal.kernel.assignment.AssignmentSamples;
import org.weberbound.internal.simd.Rehearsal;

/** Runs assignment jobs. Idle threads take other starts, or other lanes of a pass. */
final class AssignmentKernels {
  /** Enough to pay for waking a thread. */
  private static final int BLOCKS_PER_LANE = 64;

  private static final int MOST_LANES = 16;

  /** Roughly what the scalar form takes for a customer in a pass. */
  private static final int NANOS_PER_CUSTOMER = 50;

  /** By METRIC constant, as each has loops of its own. */
  private static final List<Rehearsal> REHEARSALS =
      AssignmentSamples.DISTANCES.stream()
          .map(distance -> new Rehearsal(() -> exercise(distance)))
          .toList();

  private AssignmentKernels() {}

  static void run(KernelJob kernelJob, Workers workers, boolean vectors) {
    AssignmentJob job = (AssignmentJob) kernelJob;
    // Vectors only cull for ℓp, by the Euclidean loops, and would never win a rehearsal of its own.
    Rehearsal rehearsal =
        REHEARSALS.get(
            job.data.metric == AssignmentData.LP ? AssignmentData.EUCLIDEAN : job.data.metric);
    runWith(
        job,
        workers,
        () -> vectors && rehearsal.isReady((long) NANOS_PER_CUSTOMER * job.data.stride));
  }

  /** Asks before each pass whether to use vectors, since one job may outlast the rehearsal. */
  static void runWith(AssignmentJob job, Workers workers, BooleanSupplier vectors) {
    workers.forEach(job.starts, start -> descend(job, start, workers, vectors));
  }

  private static Rehearsal.Exercise exercise(Distance distance) {
    AssignmentJob job = AssignmentSamples.job(distance, 2 * AssignmentData.TILE, 40, 1, 2);
    MovingSites sites = new MovingSites(job, 0);
    List<BestOffers> forms =
        List.of(new BestOffers(job.data, sites), VectorBestOffers.of(job.data, sites));
    return vectors -> {
      for (int block = 0; block < job.data.stride / AssignmentData.BLOCK; block++) {
        forms.get(vectors ? 1 : 0).find(block, 0);
      }
    };
  }

  private static void descend(
      AssignmentJob job, int start, Workers workers, BooleanSupplier vectors) {
    MovingSites sites = new MovingSites(job, start);
    int blocks = job.data.stride / AssignmentData.BLOCK;
    AssignmentLane[] lanes =
        new AssignmentLane[Math.max(1, Math.min(MOST_LANES, blocks / BLOCKS_PER_LANE))];
    Arrays.setAll(
        lanes,
        k ->
            new AssignmentLane(
                job, start, sites, k * blocks / lanes.length, (k + 1) * blocks / lanes.length));
    for (int pass = 0; pass < job.passes && !job.stop.getAsBoolean(); pass++) {
      boolean last = pass == job.passes - 1;
      boolean fast = vectors.getAsBoolean();
      workers.forEach(
          lanes.length,
          k ->
              lanes[k].pass(
                  fast ? VectorBestOffers.of(job.data, sites) : new BestOffers(job.data, sites),
                  last));
      float[] sums = lanes[0].sums;
      for (int k = 1; k < lanes.length; k++) {
        for (int at = 0; at < sums.length; at++) {
          sums[at] += lanes[k].sums[at];
        }
      }
      sites.step(pass, sums);
    }
  }
}
