package org.weberbound.internal.bench;

import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.simd.VectorSupport;

/** The Java engine on one core, with and without vectors. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class KernelBenchmark {
  @Param({"true", "false"})
  public boolean vectors;

  private Workers core;
  private Engine engine;

  @Setup
  public void open() {
    if (vectors && !VectorSupport.isAvailable()) {
      throw new IllegalStateException("this JVM cannot run the vector engine");
    }
    core = new Workers(1);
    engine = vectors ? JavaEngine.fastest(core) : JavaEngine.scalar(core);
  }

  @TearDown
  public void close() {
    core.close();
  }

  final float[] run(KernelJob job) {
    engine.run(job);
    return job.output();
  }
}
