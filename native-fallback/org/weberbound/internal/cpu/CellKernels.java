package org.weberbound.internal.cpu;

import org.weberbound.internal.cells.CellJob;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.KernelJob;

/** Shares a job's tiles among the threads. */
final class CellKernels {
  /** Tiles times customers in one piece of work: enough to pay for waking a thread. */
  private static final int PIECE = 20_000;

  /** What a tile costs apart from its customers, in customers. */
  private static final int TILE_OVERHEAD = 100;

  private static final ThreadLocal<TileBounder> SCALAR =
      ThreadLocal.withInitial(ScalarTileBounder::new);

  private CellKernels() {}

  static void run(KernelJob kernelJob, Workers workers, boolean vectors) {
    CellJob job = (CellJob) kernelJob;
    int tiles = job.tiles();
    int tilesPerPiece = 1 + PIECE / (job.stride() + TILE_OVERHEAD);
    workers.forEach(
        (tiles + tilesPerPiece - 1) / tilesPerPiece,
        piece -> {
          TileBounder bounder = vectors ? VectorTileBounder.ofThisThread() : SCALAR.get();
          bounder.bound(job, piece * tilesPerPiece, Math.min(tiles, (piece + 1) * tilesPerPiece));
        });
  }
}
