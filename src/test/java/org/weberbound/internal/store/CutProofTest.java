package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Distance;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.internal.solve.SolveRun;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.TestProblems;

/** Searches with cuts against enumeration, and their certificates against the checker. */
class CutProofTest {
  @TempDir Path folder;

  /** Cut into many parts, the customers are enough for the master to be swept. */
  @ParameterizedTest
  @CsvSource({
    "euclidean, 24, 1",
    "manhattan, 8, 1",
    "squared, 8, 1",
    "lp:1.5, 4, 1",
    "great-circle, 4, 1",
    "euclidean, 4, 64"
  })
  void boundsNeverPassEnumeration(String name, int seeds, int parts) throws IOException {
    int withCuts = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Problem tiny = TestProblems.clustered(seed, Distance.parse(name));
      Problem problem = TestProblems.inParts(tiny, parts);
      Path proof = folder.resolve("proof");

      Result result =
          Solving.solve(
              problem, Options.defaults().withCertificate(proof), SolveRun::withoutHeuristics);

      PlanChecks.assertProves(problem, result, Enumeration.optimum(tiny), 1e-4);
      withCuts += Solving.verify(problem, result, proof).cuts() > 0 ? 1 : 0;
    }
    assertThat(withCuts).isGreaterThanOrEqualTo(seeds / 2);
  }
}
