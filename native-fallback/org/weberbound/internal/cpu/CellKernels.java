package org.weberbound.internal.cpu;

import java.util.List;
import java.util.stream.Stream;
import org.weberbound.internal.cells.CellJob;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.simd.WarmUp;

/** Shares a job's tiles among the threads, and between the two forms while vectors warm up. */
final class CellKernels {
  /** Tiles times customers in one piece of work: enough to pay for waking a thread. */
  private static final int PIECE = 30_000;

  /** What a tile costs apart from its customers, in customers. */
  private static final int TILE_OVERHEAD = 300;

  private static final ThreadLocal<TileBounder> SCALAR =
      ThreadLocal.withInitial(ScalarTileBounder::new);

  /** By metric, as each has loops of its own. */
  private static final List<WarmUp> WARM_UPS =
      Stream.generate(WarmUp::new).limit(CellJob.METRIC_SPHERE + 1).toList();

  private CellKernels() {}

  static void run(KernelJob kernelJob, Workers workers, boolean vectors) {
    CellJob job = (CellJob) kernelJob;
    int tiles = job.tiles();
    int tilesPerPiece = 1 + PIECE / (job.stride() + TILE_OVERHEAD);
    workers.forEach(
        (tiles + tilesPerPiece - 1) / tilesPerPiece,
        piece -> {
          int first = piece * tilesPerPiece;
          int end = Math.min(tiles, first + tilesPerPiece);
          if (vectors) {
            runFastest(job, first, end);
          } else {
            SCALAR.get().bound(job, first, end);
          }
        });
  }

  /** Runs a job on the vector form, however cold. */
  static void runOnVectors(CellJob job) {
    VectorTileBounder.ofThisThread().bound(job, 0, job.tiles());
  }

  private static void runFastest(CellJob job, int first, int end) {
    WarmUp warmUp = WARM_UPS.get(job.metric());
    int tile = first;
    for (; tile < end && !warmUp.isWarm(); tile++) {
      boolean vectors = warmUp.isVectorsTurn();
      TileBounder bounder = vectors ? VectorTileBounder.ofThisThread() : SCALAR.get();
      long start = System.nanoTime();
      bounder.bound(job, tile, tile + 1);
      warmUp.record(vectors, System.nanoTime() - start, bounder.nearCount + 4L);
    }
    if (tile < end) {
      VectorTileBounder.ofThisThread().bound(job, tile, end);
    }
  }
}
