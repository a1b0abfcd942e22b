package org.weberbound.internal.rlt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.weberbound.testing.PlanChecks.assertProves;
import static org.weberbound.testing.PlanChecks.assertValid;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.Requirements;
import org.weberbound.testing.TestProblems;

class RltMethodTest {
  private static final List<Distance> DISTANCES =
      List.of(
          Distance.EUCLIDEAN,
          Distance.EUCLIDEAN,
          Distance.EUCLIDEAN,
          Distance.MANHATTAN,
          Distance.lp(1.3),
          Distance.lp(4));
  private static final Options FINEST = Rig.OPTIONS.withGap(Options.MIN_GAP);
  private static final String SOLVABLE =
      "edge-.*|model-(fixed|forbidden|lp3?|manhattan),.*|r[cu]-(2x5|3x6|3x9|4x8)-1,.*";

  @Property(tries = 150, seed = "1")
  void agreesWithEnumerationWithAndWithoutHeuristics(@ForAll long seed) {
    Problem problem =
        TestProblems.tiny(seed, DISTANCES.get(Math.floorMod(seed, DISTANCES.size())), false);
    double optimum = Enumeration.optimum(problem);
    assertProves(problem, Rig.VECTOR.solve(problem, Rig.OPTIONS), optimum, 1e-4);
    assertProves(problem, Rig.SCALAR.solveByTreeAlone(problem, FINEST), optimum, Options.MIN_GAP);
  }

  @Test
  void agreesWithEnumerationOnOpenCl() {
    for (int seed = 0; seed < 18; seed++) {
      Problem problem = TestProblems.tiny(seed, DISTANCES.get(seed % DISTANCES.size()), false);
      Result result = Rig.OPENCL.solveByTreeAlone(problem, Rig.OPTIONS);
      assertProves(problem, result, Enumeration.optimum(problem), 1e-4);
    }
  }

  @Property(tries = 25, seed = "2")
  void provesAmountsThatShareNoUnit(@ForAll long seed) {
    Random random = new Random(seed);
    Problem.Builder builder = Problem.inPlane();
    double total = 0;
    for (int j = 0; j < 4; j++) {
      double demand = 0.1 + random.nextDouble();
      builder.customer("c" + j, new Location(random.nextDouble(), random.nextDouble()), demand);
      total += demand;
    }
    Problem problem = builder.facilities(3, total / 3).build();
    Result result = Rig.VECTOR.solveByTreeAlone(problem, FINEST);
    assertProves(problem, result, Enumeration.optimum(problem), Options.MIN_GAP);
  }

  @ParameterizedTest
  @EnumSource(names = {"VECTOR", "OPENCL"})
  void provesTheReferenceCosts(Rig rig) throws IOException {
    List<String> rows =
        Files.readAllLines(Requirements.shared("references.csv")).stream()
            .filter(row -> row.matches(SOLVABLE))
            .toList();
    assertThat(rows).hasSizeGreaterThan(20);
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      Problem problem = Rig.sharedProblem(cells[0]);
      double reference = Double.parseDouble(cells[2]);
      Result result = rig.solve(problem, Rig.OPTIONS);
      assertProves(problem, result, reference, 1e-4);
      assertThat(result.cost()).as(cells[0]).isCloseTo(reference, within(1e-4 * reference));
    }
  }

  @Test
  void provesFixedSitesAtTheRoot() {
    Problem.Builder builder = Problem.inPlane();
    TestProblems.uniform(3, 1, 200).customers().forEach(builder::customer);
    for (int i = 0; i < 6; i++) {
      builder.facility(Facility.of("f" + i, 400).fixedAt(new Location(150 * i, 37 * i * i)));
    }
    Problem problem = builder.build();
    Result result = Rig.VECTOR.solve(problem, FINEST);
    assertValid(problem, result);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.statistics().nodes()).isZero();
  }

  @Test
  void repeatsItself() {
    Problem problem = TestProblems.randomCosts(1, 4, 7);
    Result first = Rig.VECTOR.solve(problem, Rig.OPTIONS);
    Result second = Rig.VECTOR.solve(problem, Rig.OPTIONS);
    assertThat(second.statistics().nodes()).isEqualTo(first.statistics().nodes());
    assertThat(second.lowerBound()).isEqualTo(first.lowerBound());
    assertThat(second.shipments()).isEqualTo(first.shipments());
  }

  @Test
  void stopsAtTheTimeLimitWithAPlanAndABound() {
    Problem problem = TestProblems.uniform(1, 10, RltMethod.MAX_LINKS / 10);
    Result result = Rig.VECTOR.solve(problem, Rig.OPTIONS.withTimeLimit(Duration.ofMillis(500)));
    assertValid(problem, result);
    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void refusesWhatItDoesNotCover() {
    assertRefused(TestProblems.tiny(1, Distance.SQUARED, false), "not squared");
    assertRefused(TestProblems.tiny(1, Distance.GREAT_CIRCLE, false), "not great-circle");
    assertRefused(TestProblems.uniform(1, 10, RltMethod.MAX_LINKS / 10 + 1), "10,010");
    assertRefused(
        Problem.inPlane()
            .customer("c", new Location(0, 0), 1)
            .facility(Facility.of("idle", 0))
            .facility(Facility.of("f", 1).within(2, new Location(5, 5)))
            .build(),
        "facilities[1] may move within a radius");
  }

  private static void assertRefused(Problem problem, String reason) {
    assertThatThrownBy(() -> Rig.SCALAR.solve(problem, Rig.OPTIONS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(reason, "use the cells method");
  }
}
