package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.Requirements;

/** The default method against costs that were found independently. */
class ReferenceInstancesTest {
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

  private static void check(String name, String tier, double known) {
    Problem problem =
        ProblemReader.of(ReadOptions.defaults())
            .read(Requirements.shared("instances/" + name + ".json"))
            .problem();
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
