package org.weberbound.internal.device;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.Backend;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.ForwardingEngine;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.CellWitness;

/**
 * Checks a device's bounds on random cells while it works. A false one is not redone like a failed
 * launch: the unchecked ones before it may be false too, so it ends every solve on this engine.
 */
final class SpotCheckedEngine implements ForwardingEngine {
  /** After a check, this many times its duration pass without one. */
  private static final int PAUSE_PER_CHECK = 50;

  private final Engine engine;
  private final LongSupplier nanoClock;
  private final AtomicLong nextCheck;
  private volatile @Nullable String fault;

  SpotCheckedEngine(Engine engine, LongSupplier nanoClock) {
    this.engine = engine;
    this.nanoClock = nanoClock;
    nextCheck = new AtomicLong(nanoClock.getAsLong());
  }

  boolean isDiscredited() {
    return fault != null;
  }

  @Override
  public void run(KernelJob job) {
    boolean onDevice = backend() != Backend.JAVA;
    engine.run(job);
    if (onDevice && job instanceof CellJob cells && cells.tiles() > 0) {
      checkIfDue(cells);
    }
    if (fault != null) {
      throw new IllegalStateException(fault);
    }
  }

  private void checkIfDue(CellJob job) {
    long start = nanoClock.getAsLong();
    if (start - nextCheck.get() >= 0) {
      CellWitness witness = new CellWitness(job);
      if (witness.refutes(ThreadLocalRandom.current().nextInt(witness.cells()))) {
        fault =
            device()
                + " returned a false bound, so nothing that it proved can be trusted, nor a checkpoint of this run; solve again on the Java back end";
      }
      long pause = PAUSE_PER_CHECK * (nanoClock.getAsLong() - start);
      nextCheck.updateAndGet(due -> (due - start > 0 ? due : start) + pause);
    }
  }

  @Override
  public Engine engine() {
    return engine;
  }
}
