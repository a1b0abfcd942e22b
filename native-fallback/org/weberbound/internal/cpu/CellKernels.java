package org.weberbound.internal.cpu;

import java.util.List;
import java.util.stream.Stream;
import org.weberbound.Distance;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.SampleCells;
import org.weberbound.internal.simd.Rehearsal;

/** Shares a job's tiles among the threads, and between the two forms while vectors warm up. */
final class CellKernels {
  /** Tiles times customers in one piece of work: enough to pay for waking a thread. */
  private static final int PIECE = 30_000;

  /** What a tile costs apart from its customers, in customers. */
  private static final int TILE_OVERHEAD = 300;

  /** Roughly what the scalar form takes for a tile and a customer, near or not. */
  private static final int NANOS_PER_CUSTOMER = 50;

  private static final ThreadLocal<TileBounder> SCALAR =
      ThreadLocal.withInitial(ScalarTileBounder::new);

  /** By METRIC constant, as each has loops of its own. */
  private static final List<Rehearsal> REHEARSALS =
      Stream.of(
              Distance.EUCLIDEAN,
              Distance.MANHATTAN,
              Distance.SQUARED,
              Distance.lp(3),
              Distance.GREAT_CIRCLE)
          .map(distance -> new Rehearsal(() -> exercise(distance, SampleCells.Rules.NONE)))
          .toList();

  /** For the loops that only jobs with rims have, so that no other job waits for them. */
  private static final Rehearsal RIMS =
      new Rehearsal(() -> exercise(Distance.EUCLIDEAN, SampleCells.Rules.RIMS));

  private CellKernels() {}

  static void run(KernelJob kernelJob, Workers workers, boolean vectors) {
    CellJob job = (CellJob) kernelJob;
    Rehearsal rehearsal = REHEARSALS.get(job.metric());
    int tiles = job.tiles();
    int perPiece = 1 + PIECE / (job.stride() + TILE_OVERHEAD);
    long nanos = Math.min(tiles, perPiece) * (job.stride() + 100L) * NANOS_PER_CUSTOMER;
    workers.forEach(
        (tiles + perPiece - 1) / perPiece,
        piece ->
            bounder(vectors && rehearsal.isReady(nanos) && (job.rims() == 0 || RIMS.isReady(nanos)))
                .bound(job, piece * perPiece, Math.min(tiles, (piece + 1) * perPiece)));
  }

  static TileBounder bounder(boolean vectors) {
    return vectors ? VectorTileBounder.ofThisThread() : SCALAR.get();
  }

  /**
   * Many tiles with hardly a customer make the most calls; one with more takes the other branches.
   */
  private static Rehearsal.Exercise exercise(Distance distance, SampleCells.Rules rules) {
    List<CellJob> jobs =
        List.of(
            SampleCells.job(distance, 2, 15, 1, rules), SampleCells.job(distance, 50, 2, 1, rules));
    return vectors -> jobs.forEach(job -> bounder(vectors).bound(job, 0, job.tiles()));
  }
}
