package org.weberbound.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.Backend;
import org.weberbound.Distance;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Solver;
import org.weberbound.Verifier;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.TestProblems;

class CoarseStartTest {
  @TempDir Path folder;

  /** Customers in one place can be merged or parted freely, so enumeration knows the optimum. */
  @Test
  void eachStageLeavesAValidBoundAndTheCutsCarryOver() {
    Problem tiny = TestProblems.clustered(2, Distance.EUCLIDEAN);
    Problem problem = TestProblems.inParts(tiny, 3600);
    Path proof = folder.resolve("proof");
    Result result;
    try (Solver solver = Solver.builder().backend(Backend.JAVA).threads(2).build()) {
      result = solver.solve(problem, Options.defaults().withGap(0.01).withCertificate(proof));
    }

    PlanChecks.assertProves(problem, result, Enumeration.optimum(tiny), 0.01);
    assertThat(Verifier.of(problem).withCertificate(proof).verify(result).isBoundVerified())
        .isTrue();
  }
}
