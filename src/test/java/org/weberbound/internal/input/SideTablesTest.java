package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.file;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Facility;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ReadOptions;

class SideTablesTest {
  private static final InputFile CUSTOMERS = file("in.csv", "name,x,y\nUlm,1,2\nBonn,3,4\nUlm,5,6");
  private static final double NO = Problem.FORBIDDEN;

  private final Reading reading = new Reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Depot capacity\nID,Max capacity,X,Y,Radius (km)\nold,10,1,2,\nnear,,3,4,2.5\nnew,7,,,\nTotal,17,,,",
        "name;capacity;x;y;radius\nold;10;1;2;0\nnear;unlimited;3;4;2,5\nnew;7",
        """
        {"facilities": [{"id": "old", "capacity": 10, "x": 1, "y": 2, "capacity_value": 3},
          {"id": "near", "x": 3, "y": 4, "radius": 2.5}, {"id": "new", "capacity": 7}]}"""
      })
  void readsFixedMovableAndFreeFacilities(String table) {
    assertThat(reading.read(CUSTOMERS, facilities(table)).facilities())
        .containsExactly(
            Facility.of("old", 10).fixedAt(new Location(1, 2)),
            Facility.of("near", Facility.UNLIMITED).within(2.5, new Location(3, 4)),
            Facility.of("new", 7));
  }

  @Test
  void doesNotTakeAResultsCapacityValueForACapacity() {
    assertThat(
            reading
                .read(CUSTOMERS, facilities("id,x,y,capacity_value\nf1,1,2,3"))
                .facilities()
                .get(0)
                .capacity())
        .isEqualTo(Facility.UNLIMITED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,capacity/a,-1        | row 2, column "capacity": the capacity must not be negative
          id,capacty/a,1          | unknown column "capacty"; did you mean "capacity"
          id,x,y/a,1,             | row 2, column "y": the coordinate is empty
          id,x,y,radius/a,,,2     | row 2, column "radius": a radius needs coordinates
          id,lat,lon/a,1,2        | the facilities need both x and y, as the customers have
          id,x/a,1                | the facilities need both x and y
          id,capacity             | there are no facilities below the header
          a,1/b,2                 | no header names any of the columns
          """)
  void refusesFaultyFacilities(String lines, String message) {
    reading
        .refusal(CUSTOMERS, facilities(lines.replace('/', '\n')))
        .hasMessageStartingWith("depots: ")
        .hasMessageContaining(message);
  }

  @Test
  void existingFacilitiesCountTowardsTheNumber() {
    ReadOptions options =
        ReadOptions.defaults().withExistingTable(file("old", "id,x,y\na,0,0\nb,1,1"));
    assertThat(reading.read(CUSTOMERS, options.withFacilityCount(3)).facilities())
        .extracting(Facility::id)
        .containsExactly("a", "b", "f3");
    reading
        .refusal(CUSTOMERS, options.withFacilityCount(1))
        .hasMessageContaining("counts the 2 existing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2.5,3\n,5,6",
        "[[1, 2.5, 3], [null, 5, 6]]",
        "{\"costs\": [[1, 2.5, 3], [null, 5, 6]]}",
        ",Ulm,Bonn,Ulm\nf1,$1.00,$2.50,3 €\nf2,x,5,6",
        "Rates\nfrom;BONN;Ulm (2);Ulm\nF2;5;6;\nF1;2,5;3;1",
        "Ulm,Bonn,Ulm,site,Remarks\n(EUR),(EUR),(EUR),,\n1,2.5,3,f1,new\nx,5,6,f2,\n1,7.5,9,Total,",
        "customer,f2,f1\nUlm,forbidden,1\nBonn,5,2.5\nUlm,6,3",
        "Unit cost,Customer,Facility ID\n1,Ulm,f1\n2.5,Bonn,f1\n3,Ulm (2),f1\n-,Ulm,f2\n5,Bonn,f2\n6,Ulm (2),f2"
      })
  void readsCostsInEveryLayout(String table) {
    assertThat(matrix(reading.read(CUSTOMERS, costs(table))))
        .isDeepEqualTo(new double[][] {{1, 2.5, 3}, {NO, 5, 6}});
  }

  @Test
  void tellsIdsThatAreNumbersFromCosts() {
    InputFile numbered = file("in.csv", "id,x,y\n1,0,0\n2,1,1");
    ReadOptions options = facilities("id,capacity\n1,5\n2,5");
    assertThat(
            matrix(reading.read(numbered, options.withCostTable(file("c", ",2,1\n1,7,8\n2,9,1")))))
        .isDeepEqualTo(new double[][] {{8, 7}, {1, 9}});
    assertThat(matrix(reading.read(numbered, options.withCostTable(file("c", "1,2\n2,1")))))
        .isDeepEqualTo(new double[][] {{1, 2}, {2, 1}});
  }

  @Test
  void unlistedLinksCostWhatTheUserSays() {
    ReadOptions options = costs("from,to,cost\nf2,Bonn,4");
    reading
        .refusal(CUSTOMERS, options)
        .hasMessageContaining("no cost for facility \"f1\" and customer \"Ulm\"")
        .hasMessageContaining("--missing-cost");
    assertThat(matrix(reading.read(CUSTOMERS, options.withMissingCost(NO))))
        .isDeepEqualTo(new double[][] {{NO, NO, NO}, {NO, 4, NO}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,cost/f1,Ulm,1/f1,ulm,2 | row 3: gives a second cost for facility "f1" and customer "Ulm"
          from,to,cost/f3,Ulm,1          | row 2, column "from": no facility has the id "f3"
          from,to,cost/f1,Ulm,-1         | row 2, column "cost": the cost must not be negative
          ,Ulm,Bern/f1,1,2               | row 1, column "Bern": no customer has the id "Bern"
          1,2,3/4,5                      | row 2: a matrix without names needs 2 rows of 3 costs
          [[1,2,3],[4,5]]                | entry 2: a matrix without names needs 2 rows of 3 costs
          1,2,3                          | has 1 row, but a matrix without names needs 2 rows
          1,2/3,4/5,6                    | a matrix without names needs 2 rows of 3 costs
          """)
  void refusesFaultyCosts(String lines, String message) {
    reading
        .refusal(CUSTOMERS, costs(lines.replace('/', '\n')))
        .hasMessageStartingWith("rates: ")
        .hasMessageContaining(message);
  }

  @Test
  void theFingerprintFollowsTheContentOfTables() {
    assertThat(costs("1").fingerprint())
        .isEqualTo(TWO_FACILITIES.withCostTable(file("moved", "1")).fingerprint())
        .isNotEqualTo(costs("2").fingerprint())
        .isNotEqualTo(costs("1").withCapacity(1).fingerprint());
  }

  private static ReadOptions facilities(String table) {
    return ReadOptions.defaults().withFacilityTable(file("depots", table));
  }

  private static ReadOptions costs(String table) {
    return TWO_FACILITIES.withCostTable(file("rates", table));
  }

  private static double[][] matrix(Problem problem) {
    double[][] costs = new double[problem.facilities().size()][problem.customers().size()];
    for (int i = 0; i < costs.length; i++) {
      int facility = i;
      Arrays.setAll(costs[i], j -> problem.unitCost(facility, j));
    }
    return costs;
  }
}
