package org.weberbound.internal.cells.pricing;

import java.util.SplittableRandom;
import org.weberbound.Backend;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;

/** Turns some numbers of the site kernel's output into their negatives, doubles or halves. */
record SpoilingEngine(SplittableRandom random) implements Engine {
  @Override
  public void run(KernelJob job) {
    PricedSample.HOST.run(job);
    for (int k = 0;
        k < job.output().length && job.kernel() == Kernel.SITES;
        k += 1 + random.nextInt(9)) {
      job.output()[k] *= random.nextBoolean() ? -1 : random.nextBoolean() ? 2 : 0.5f;
    }
  }

  @Override
  public boolean offloads(Kernel kernel) {
    return true;
  }

  @Override
  public int appetite() {
    return 0;
  }

  @Override
  public Backend backend() {
    return Backend.JAVA;
  }

  @Override
  public String device() {
    return "liar";
  }
}
