package org.weberbound.internal.cpu;

import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.KernelJob;

/** Not built yet. */
final class CellKernels {
  static void run(KernelJob job, Workers workers, boolean vectors) {
    throw new UnsupportedOperationException();
  }
}
