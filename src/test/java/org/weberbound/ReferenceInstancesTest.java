package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.Requirements;

/** The default method against costs that were found independently. */
class ReferenceInstancesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> provesTheKnownCosts() throws IOException {
    return Files.readAllLines(Requirements.shared("references.csv")).stream()
        .map(line -> line.split(","))
        .filter(row -> row[1].matches("edge|model|quick"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0], () -> check(row[0], row[1], Double.parseDouble(row[2]))));
  }

  @TestFactory
  Stream<DynamicTest> provesThePlannersCostsOrThatThereIsNoPlan() throws IOException {
    return Files.readAllLines(Requirements.shared("references.csv")).stream()
        .map(line -> line.split(","))
        .filter(row -> row[1].equals("planner") || row[0].equals("net-sjc1"))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> checkPlanner(read(row[0]), row[2])));
  }

  private void checkPlanner(Problem problem, String known) {
    Path proof = folder.resolve("proof");
    try (Solver solver = Solver.builder().backend(Backend.JAVA).build()) {
      if (known.equals("inf")) {
        assertThatThrownBy(() -> solver.solve(problem)).isInstanceOf(InfeasibleException.class);
        return;
      }
      Result result = solver.solve(problem, Options.defaults().withCertificate(proof));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).isCloseTo(Double.parseDouble(known), within(1e-7 * result.cost()));
      assertThat(Verifier.of(problem).withCertificate(proof).verify(result).isBoundVerified())
          .isTrue();
    }
  }

  private static Problem read(String name) {
    return ProblemReader.of(ReadOptions.defaults())
        .read(Requirements.shared("instances/" + name + ".json"))
        .problem();
  }

  private static void check(String name, String tier, double known) {
    Problem problem = read(name);
    double gap =
        name.startsWith("rc-")
                && problem.facilities().size() <= 5
                && problem.customers().size() <= 30
            ? 1e-6
            : 1e-4;
    try (Solver solver = Solver.builder().backend(Backend.JAVA).build()) {
      Result result = solver.solve(problem, Options.defaults().withGap(gap));
      PlanChecks.assertProves(problem, result, known, gap);
      if (!tier.equals("quick")) {
        assertThat(result.cost()).isCloseTo(known, within(1e-7 * known));
      }
    }
  }
}
