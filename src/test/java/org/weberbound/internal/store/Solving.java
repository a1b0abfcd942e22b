package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.solve.SolveRun;
import org.weberbound.internal.verify.CertificateCheck;
import org.weberbound.internal.verify.PlanCheck;
import org.weberbound.internal.verify.ProofSize;

/** Runs and checks searches for this package's tests. */
final class Solving {
  private static final long MOST_CHECKS = 1 << 26;

  private Solving() {}

  static Result solve(Problem problem, Options options) {
    return solve(problem, options, run -> run);
  }

  static Result solve(Problem problem, Options options, UnaryOperator<SolveRun> setUp) {
    try (Workers workers = new Workers(2)) {
      return setUp
          .apply(new SolveRun(problem, options, workers))
          .solve(workload -> JavaEngine.fastest(workers));
    }
  }

  /** Stops after an amount of work, which unlike a time does not depend on the machine. */
  static Result solveFor(long stopChecks, Problem problem, Options options) {
    assertThat(stopChecks)
        .as("the work given to a search that should have ended")
        .isLessThan(MOST_CHECKS);
    AtomicLong checks = new AtomicLong();
    return solve(
        problem, options, run -> run.withStop(() -> checks.incrementAndGet() > stopChecks));
  }

  /** Searches, with the checkpoint of the options, until the tree has some nodes. */
  static Result solveIntoTheTree(Problem problem, Options options) {
    Result result = solveFor(1, problem, options);
    for (long checks = 8; result.statistics().nodes() < 5; checks += checks / 2) {
      result = solveFor(checks, problem, options);
    }
    return result;
  }

  static ProofSize verify(Problem problem, Result result, Path certificate) {
    PlanCheck.check(problem, result, result.gap(), problem.isGeographic());
    try {
      return CertificateCheck.check(problem, result, certificate, 2);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
