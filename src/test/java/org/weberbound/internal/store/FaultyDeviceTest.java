package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.Backend;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.solve.SolveRun;
import org.weberbound.internal.verify.RejectedException;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.TestProblems;

/** What certificates are for: a device that errs makes the solver lie, and the checker notices. */
class FaultyDeviceTest {
  /** Overstates the value of every cell, which is never positive. */
  private record Optimist(Engine honest) implements Engine {
    @Override
    public void run(KernelJob job) {
      honest.run(job);
      float[] output = job.output();
      for (int k = 0; k < output.length; k++) {
        boolean isBound = k / CellJob.TILE % CellJob.OUTPUT_FIELDS == CellJob.OUTPUT_BOUND;
        output[k] *= isBound ? 0.3f : 1;
      }
    }

    @Override
    public int appetite() {
      return honest.appetite();
    }

    @Override
    public Backend backend() {
      return honest.backend();
    }

    @Override
    public String device() {
      return "optimist";
    }
  }

  @Test
  void everyBoundAboveTheOptimumIsRejected(@TempDir Path folder) {
    Path proof = folder.resolve("proof");
    Options options =
        Options.defaults().withCertificate(proof).withTimeLimit(Duration.ofSeconds(2));
    int lies = 0;
    try (Workers workers = new Workers(1)) {
      for (int seed = 0; seed < 30 && lies < 5; seed++) {
        Problem problem = TestProblems.randomCosts(seed, 2, 4);
        Result result =
            new SolveRun(problem, options, workers)
                .withoutHeuristics()
                .solve(load -> new Optimist(JavaEngine.fastest(workers)));

        if (result.lowerBound() > Enumeration.optimum(problem)) {
          lies++;
          assertThatThrownBy(() -> Solving.verify(problem, result, proof))
              .isInstanceOf(RejectedException.class)
              .hasMessageStartingWith("prices do not support their node");
        }
      }
    }
    assertThat(lies).isPositive();
  }
}
