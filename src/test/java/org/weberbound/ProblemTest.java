package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemTest {
  private static final Location ORIGIN = new Location(0, 0);

  private static Problem.Builder valid() {
    return Problem.inPlane().facilities(2, 5).customer("a", ORIGIN, 1);
  }

  private static void assertRefused(Problem.Builder builder, String message) {
    assertThatThrownBy(builder::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(message);
  }

  @Test
  void namesTheCauseAndThePlace() {
    assertRefused(
        valid().customer("b", ORIGIN, -2),
        "customers[1] (\"b\"): demand must not be negative, but is -2");
    assertRefused(
        valid().customer("a", ORIGIN, 2),
        "customers[1] (\"a\"): the id repeats that of customers[0]");
    assertRefused(
        valid().customer("b", new Location(Double.NaN, 0), 2),
        "customers[1] (\"b\"): x must be a finite number, but is NaN");
    assertRefused(
        valid().facility(Facility.of("g", 1).within(-1, ORIGIN)),
        "facilities[2] (\"g\"): radius must not be negative, but is -1");
    assertRefused(
        valid().costs(new double[][] {{1}, {1, 2}}),
        "costs[1]: has 2 entries, but needs one for each of the 1 customers");
    assertRefused(
        valid().costs(new double[][] {{1}, {-1}}),
        "costs[1][0]: the cost must not be negative, but is -1");
    assertRefused(
        valid().distance(Distance.GREAT_CIRCLE),
        "distance: great-circle needs lat and lon, not x and y");
    assertRefused(Problem.inPlane().facilities(1, 1), "customers: at least one is needed");
    assertRefused(
        Problem.onGlobe().facilities(1, 1).customer("a", Location.latLon(120, 0), 1),
        "customers[0] (\"a\"): lat must be from -90 to 90, but is 120");
  }

  @Test
  void refusesTooManyFacilitiesBeforeMakingThem() {
    assertThatThrownBy(() -> valid().facilities(Integer.MAX_VALUE, 1))
        .hasMessage("too many facilities: the limit is 1,000");
  }

  @Test
  void keepsItsOwnCopyOfTheCosts() {
    double[][] costs = {{2}, {Problem.FORBIDDEN}};
    Problem problem = valid().costs(costs).build();
    costs[0][0] = 9;
    assertThat(problem.unitCost(0, 0)).isEqualTo(2);
    assertThat(problem.unitCost(1, 0)).isEqualTo(Problem.FORBIDDEN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "great-circle", "lp:1.647", "lp:10"})
  void distancesReadWhatTheyWrite(String name) {
    assertThat(Distance.parse(name)).hasToString(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp:0.5", "lp:", "lp:1000", "lp:NaN", "chebyshev"})
  void unknownDistancesAreRefused(String name) {
    assertThatThrownBy(() -> Distance.parse(name)).isInstanceOf(InvalidInputException.class);
  }
}
