package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.file;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;

class TsplibTest {
  static final String ROUTING =
      """
      NAME : \ttwo
      TYPE : CVRP
      DIMENSION : 2
      EDGE_WEIGHT_TYPE : EUC_2D
      CAPACITY : 5
      NODE_COORD_SECTION\t
       1 10.30 -20.45
       2 1.250e+01 3.125
      DEMAND_SECTION
      2 40
      1 0
      DEPOT_SECTION
       1
       -1
      EOF
      """;

  private final Reading reading = new Reading();

  @Test
  void readsDemandsAndLeavesTheVehicleCapacityAlone() {
    Problem problem = reading.read(file("in.txt", ROUTING), TWO_FACILITIES);
    assertThat(problem.customers())
        .containsExactly(
            new Customer("1", new Location(10.3, -20.45), 0),
            new Customer("2", new Location(12.5, 3.125), 40));
    assertThat(problem.facilities().get(0).capacity()).isEqualTo(Facility.UNLIMITED);
    assertThat(reading.notes()).contains("CAPACITY is a vehicle's");
  }

  @Test
  void geoIsDegreesAndMinutesWithTheLatitudeFirst() {
    Problem problem =
        reading.read(file("in.tsp", ROUTING.replace("EUC_2D", "GEO")), TWO_FACILITIES);
    assertThat(problem.distance()).isEqualTo(Distance.GREAT_CIRCLE);
    assertThat(problem.customers().get(0).location().lat()).isCloseTo(10.5, within(1e-12));
    assertThat(problem.customers().get(0).location().lon()).isCloseTo(-20.75, within(1e-12));
  }

  @Test
  void takesManhattanDistanceFromTheFile() {
    assertThat(
            reading.read(file("in.tsp", ROUTING.replace("EUC", "MAN")), TWO_FACILITIES).distance())
        .isEqualTo(Distance.MANHATTAN);
  }

  @Test
  void readsPastedNodeLines() {
    assertThat(reading.customers(file("stdin", "1 1.50000e+03 2.00000e+00\n2 3 4\n")))
        .containsExactly(
            new Customer("1", new Location(1500, 2), 1), new Customer("2", new Location(3, 4), 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DIMENSION : 2 | DIMENSION : 3 | DIMENSION is "3", but the file lists 2 nodes
          3.125         | ''            | line 8: expected a node's number and its two coordinates
          3.125         | 3,125         | line 8: "3,125" is not a number
          2 1.250e+01   | 1 1.250e+01   | line 8: node 1 repeats line 7
          2 1.250e+01   | B 1.250e+01   | line 8: "B" is not a number
          2 40          | ''            | line 8: node 2 has no line in DEMAND_SECTION
          2 40          | 2 -40         | line 10: the demand must not be negative
          EUC_2D        | EUC_3D        | has three dimensions
          EUC_2D        | MAX_2D        | is not supported; choose with --distance
          NODE_COORD    | EDGE_WEIGHT   | a matrix of distances gives no places
          """)
  void namesTheLineOfAFault(String good, String bad, String message) {
    reading.refusal(file("in.vrp", ROUTING.replace(good, bad))).hasMessageContaining(message);
  }
}
