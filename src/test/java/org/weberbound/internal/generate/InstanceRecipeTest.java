package org.weberbound.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.ProblemReader;
import org.weberbound.ReadOptions;
import org.weberbound.internal.generate.InstanceRecipe.Capacities;
import org.weberbound.testing.TestProblems;

class InstanceRecipeTest {
  @Test
  void seedsGiveTheSameInstancesInEveryRelease() throws IOException {
    InstanceRecipe recipe = new InstanceRecipe(2, 3, 2, Capacities.UNEQUAL, 0.1, true);
    assertThat(text(recipe.generate(7)))
        .isEqualTo(
            """
            {"name": "clustered-2x3-7",
             "distance": "euclidean",
             "facilities": [
              {"id": "f1", "capacity": 29},
              {"id": "f2", "capacity": 33}],
             "customers": [
              {"id": "c1", "x": 915.4, "y": 173.428, "demand": 5},
              {"id": "c2", "x": 837.65, "y": 564.884, "demand": 28},
              {"id": "c3", "x": 784.776, "y": 294.58, "demand": 23}],
             "costs": [
              [9.2, 8.4, 8.5],
              [7.9, 2.5, 6.1]]}
            """);
  }

  @Property(tries = 100, seed = "1")
  void capacityIsTheDemandPlusTheSpareRoundedUp(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int facilities,
      @ForAll @IntRange(min = 1, max = 60) int customers,
      @ForAll @IntRange(max = 150) int percent) {
    InstanceRecipe recipe = InstanceRecipe.of(facilities, customers).withSpare(percent / 100.0);
    Problem equal = recipe.generate(seed);
    long demand = (long) equal.customers().stream().mapToDouble(Customer::demand).sum();
    long wanted = (demand * (100 + percent) + 99) / 100;
    long each = (wanted + facilities - 1) / facilities;
    assertThat(equal.facilities()).allMatch(facility -> facility.capacity() == each);
    Problem unequal = recipe.withCapacities(Capacities.UNEQUAL).generate(seed);
    assertThat(unequal.facilities().stream().mapToDouble(Facility::capacity).sum())
        .isEqualTo((double) wanted);
    assertThat(unequal.customers()).isEqualTo(equal.customers());
  }

  @Test
  void clusteredCustomersLeaveMostOfTheSquareEmpty() {
    InstanceRecipe uniform = InstanceRecipe.of(1, 5_000);
    assertThat(occupiedSquares(uniform.generate(1))).isEqualTo(400);
    assertThat(occupiedSquares(uniform.withClusters(10).generate(1))).isBetween(20L, 250L);
  }

  @Property(tries = 30, seed = "2")
  void filesStayWithinTheirEstimate(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int facilities,
      @ForAll @IntRange(min = 1, max = 300) int customers)
      throws IOException {
    InstanceRecipe recipe = InstanceRecipe.of(facilities, customers).withRandomCosts();
    assertThat((long) text(recipe.generate(seed)).length()).isLessThan(recipe.maxFileBytes());
  }

  @Property(tries = 60, seed = "3")
  void writtenProblemsReadBackTheSame(@ForAll long seed, @ForAll boolean globe) throws IOException {
    Problem problem = TestProblems.tiny(seed, globe ? Distance.GREAT_CIRCLE : Distance.lp(3), true);
    InputFile file = InputFile.of("x.json", text(problem).getBytes(StandardCharsets.UTF_8));
    Problem read = ProblemReader.of(ReadOptions.defaults()).read(file).problem();
    assertThat(read.distance()).isEqualTo(problem.distance());
    assertThat(read.facilities()).isEqualTo(problem.facilities());
    assertThat(read.customers()).isEqualTo(problem.customers());
    for (int i = 0; i < problem.facilities().size(); i++) {
      for (int j = 0; j < problem.customers().size(); j++) {
        assertThat(read.unitCost(i, j)).isEqualTo(problem.unitCost(i, j));
      }
    }
  }

  @Test
  void refusesWhatIsPastTheLimitsOfProblems() {
    assertThatThrownBy(() -> InstanceRecipe.of(1_000, 1_000_000))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("facilities times customers");
    assertThatThrownBy(() -> InstanceRecipe.of(1, 1).withSpare(Double.NaN))
        .isInstanceOf(InvalidInputException.class);
  }

  private static long occupiedSquares(Problem problem) {
    return problem.customers().stream()
        .map(Customer::location)
        .map(at -> List.of((int) (at.x() / 50.001), (int) (at.y() / 50.001)))
        .distinct()
        .count();
  }

  private static String text(Problem problem) throws IOException {
    StringWriter text = new StringWriter();
    InstanceJson.write(problem, text);
    return text.toString();
  }
}
