package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.file;
import static org.weberbound.internal.input.Reading.lines;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.DistanceUnit;
import org.weberbound.Facility;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ProblemFile;
import org.weberbound.ReadOptions;
import org.weberbound.ServiceLevel;

/** The columns and options that give facilities and customers their terms. */
class TermColumnsTest {
  private static final InputFile TOWNS = lines("name,lat,lon,demand/a,50,8,3/b,51,9,4");
  private static final ReadOptions MILES = TWO_FACILITIES.withUnit(DistanceUnit.MI);

  private final Reading reading = new Reading();

  @Test
  void readsAFacilitysTermsAsPlannersTypeThemAndFillsOnlyEmptyCells() {
    ReadOptions options =
        depots(
                "Depot,Capacity,Fixed Cost ($),handling_cost,Minimum load,Optional"
                    + "/A,90,\"$1,000,000\",$0.25,10 t,Yes/B,80,-,,,/C,,,0,0,x")
            .withFixedCost(7)
            .withHandlingCost(2)
            .withMinLoad(5)
            .withCapacity(60);

    assertThat(reading.read(TOWNS, options).facilities())
        .containsExactly(
            Facility.of("A", 90)
                .withFixedCost(1e6)
                .withHandlingCost(0.25)
                .withMinLoad(10)
                .withOptional(true),
            Facility.of("B", 80).withHandlingCost(2).withMinLoad(5),
            Facility.of("C", 60).withFixedCost(7).withOptional(true));
    assertThat(reading.notes()).contains("take account of fixed_cost = \"Fixed Cost ($)\"");
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "yes,true",
    "TRUE,true",
    "X,true",
    "1,true",
    "WAHR,true",
    "No,false",
    "FALSE,false",
    "0,false",
    "-,false"
  })
  void readsWhetherAFacilityIsOptional(String cell, boolean optional) {
    assertThat(reading.read(TOWNS, depots("id,optional/A," + cell)).facilities())
        .containsExactly(Facility.of("A", Facility.UNLIMITED).withOptional(optional));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,optional/A,maybe | row 2, column "optional": must be yes, no or empty
          id,capacity,min_load/A,5,1/B,5,6 | row 3, column "min_load": the minimum load 6 is above the capacity 5
          id,min_load/A,50% | row 2, column "min_load": the minimum load must be a finite number
          id,fixed_cost/A,$1.2M | row 2, column "fixed_cost": the fixed cost must be a finite number
          id,fixed_cost/A,-3 | the fixed cost must not be negative
          id,fixed_cost/A,$3/B,$4/C,5 € | row 4, column "fixed_cost": the fixed cost is in "€"
          id,fixed_cost,Fixed costs/A,1,2 | could each be the fixed_cost
          """)
  void refusesAFacilitysFaultByItsCell(String rows, String message) {
    reading
        .refusal(TOWNS, depots(rows))
        .hasMessageStartingWith("depots.csv")
        .hasMessageContaining(message);
  }

  @Test
  void namesTheOptionBehindAMinimumAboveTheCapacity() {
    reading
        .refusal(TOWNS, TWO_FACILITIES.withCapacity(5).withMinLoad(6))
        .hasMessageEndingWith("facility \"f1\": --min-load 6 is above --capacity 5");
    reading
        .refusal(TOWNS, depots("id,min_load/A,6").withCapacity(5))
        .hasMessageEndingWith("its minimum load 6 is above --capacity 5");
  }

  @ParameterizedTest
  @CsvSource({
    "Annual fixed cost,fixed_cost",
    "fixed_cots,fixed_cost",
    "Handling rate,handling_cost",
    "optinal,optional"
  })
  void warnsOfAColumnThatOnlyResemblesATerm(String name, String key) {
    Problem problem = reading.read(TOWNS, depots("id,capacity," + name + "/A,9,1"));

    assertThat(problem.isBasic()).isTrue();
    assertThat(reading.warnings()).contains('"' + name + "\" is not used", '"' + key + '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Fixed cost ($k)", "fixed cost (M€)", "Fixed cost (000s)", "Min load (%)"})
  void warnsOfAFactorInAColumnsName(String name) {
    reading.read(TOWNS, depots("id," + name + "/A,9"));

    assertThat(reading.warnings()).contains("without a factor");
  }

  @Test
  void aTableWithTermsHasAnotherFingerprintThanEarlierReleasesGaveIt() {
    InputFile plain = file("a.csv", "id,capacity\nA,9");

    assertThat(ReadOptions.defaults().withFacilityTable(plain).fingerprint())
        .isEqualTo("{facilityTable=" + plain.digest() + "}");
    assertThat(depots("id,min_load/A,9").fingerprint()).endsWith("} with terms");
  }

  @Test
  void aRangeLetsANewFacilityReplaceEachOneThatMayClose() {
    InputFile existing = lines("id,lat,lon,optional/keep,50,8,no/lease,51,9,yes");

    Problem problem =
        reading.read(TOWNS, TWO_FACILITIES.withExistingTable(existing).withFacilityRange(2, 3));

    assertThat(problem.facilities())
        .extracting(Facility::id)
        .containsExactly("keep", "lease", "f3", "f4");
    assertThat(problem.facilities())
        .extracting(Facility::isOptional)
        .containsExactly(false, true, true, true);
    assertThat(List.of(problem.minOpen(), problem.maxOpen())).containsExactly(2, 3);
    assertThat(reading.notes()).contains("--fixed-cost F gives it a cost");
  }

  @Test
  void aResultGivesOnlyItsOpenFacilities() {
    InputFile result =
        file(
            "result.json",
            """
        {"format": 2, "shipments": [], "facilities": [
          {"id": "a", "lat": 0, "lon": 0, "load": 0, "open": false},
          {"id": "b", "lat": 51, "lon": 9, "load": 7, "candidate": "k"}]}
        """);

    assertThat(reading.read(TOWNS, ReadOptions.defaults().withFacilityTable(result)).facilities())
        .containsExactly(Facility.of("b", Facility.UNLIMITED).fixedAt(Location.latLon(51, 9)));
  }

  @Test
  void aCustomersColumnsAreReadOnlyWhenNamed() {
    InputFile towns =
        lines(
            "name,lat,lon,demand,rate,max_distance/a,50,8,3,$0.5,300 miles/b,51,9,4,$2,/c,52,9,4,$1,no limit");

    ProblemFile unasked = reading.open(towns, TWO_FACILITIES);
    Problem problem =
        reading.read(
            towns, MILES.withRateColumn("RATE").withMaxDistanceColumn("6").withMaxDistance(90));

    assertThat(unasked.problem().isBasic()).isTrue();
    assertThat(unasked.assumptions()).hasSize(1);
    assertThat(reading.notes())
        .contains("--rate-column rate reads it", "--max-distance-column max_distance");
    assertThat(IntStream.range(0, 3).mapToObj(j -> problem.customerTerms(j).rate()))
        .containsExactly(0.5, 2.0, 1.0);
    assertThat(IntStream.range(0, 3).mapToObj(problem::maxDistance))
        .containsExactly(300.0, 90.0, Double.POSITIVE_INFINITY);
  }

  @Test
  void aNamedColumnIsNoRivalForTheDemand() {
    Problem problem =
        reading.read(lines("x,y,orders,tariff/1,2,30,4"), TWO_FACILITIES.withRateColumn("tariff"));

    assertThat(problem.customers().get(0).demand()).isEqualTo(30);
    reading
        .refusal(lines("x,y,demand/1,2,3"), TWO_FACILITIES.withRateColumn("x"))
        .hasMessageContaining("has another use");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate,limit | 1,300 km | row 2, column "limit": is in "km", but distances are in mi; state it in mi, or give --unit km
          rate,limit | 1,4 h | is in "h", but distances are in mi
          rate,limit (km) | 1,300 | column "limit (km)" is in "km"
          rate,limit in hours | 1,3 | is in "hours"
          rate per t-km,limit | 1,300 | column "rate per t-km" is in "km"
          rate,limit | 0.5/km,300 | column "rate": is in "km"
          rate,limit | ,300 | the rate is empty
          """)
  void refusesACustomersTermInAnotherUnit(String names, String cells, String message) {
    InputFile towns = file("in.csv", "lat,lon,demand," + names + "\n50,8,3," + cells);

    reading
        .refusal(towns, MILES.withRateColumn("4").withMaxDistanceColumn("5"))
        .hasMessageContaining(message);
  }

  @Test
  void refusesAnOptionsDistanceOrARadiusInAnotherUnit() {
    reading
        .refusal(TOWNS, TWO_FACILITIES.withMaxDistance(3, DistanceUnit.MI))
        .hasMessageEndingWith(
            "--max-distance is in \"mi\", but distances are in km; state it in km, or give --unit mi");
    reading
        .refusal(
            lines("x,y/1,2"),
            TWO_FACILITIES.withServiceLevel(ServiceLevel.of(1, 3), DistanceUnit.KM))
        .hasMessageContaining(
            "--service is in \"km\", but distances are in the unit of the coordinates");
    reading
        .refusal(lines("x,y/1,2"), TWO_FACILITIES.withUnit(DistanceUnit.KM))
        .hasMessageContaining("--unit is for great-circle");
    reading
        .refusal(TOWNS, MILES.withExistingTable(lines("id,lat,lon,radius km/A,50,8,9")))
        .hasMessageContaining("column \"radius km\" is in \"km\"");
    reading.read(TOWNS, MILES.withExistingTable(lines("id,lat,lon,radius (miles)/A,50,8,9")));
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void theLinesOfOneCustomerMustAgreeOnItsTerms() {
    ReadOptions options = TWO_FACILITIES.withSumRows(true).withRateColumn("rate");
    String rows = "customer,x,y,qty,rate/a,1,2,3,0.5/b,2,2,1,3/a,1,2,4,";

    Problem problem = reading.read(lines(rows + "0.5"), options);

    assertThat(problem.customers().get(0).demand()).isEqualTo(7);
    assertThat(problem.customerTerms(1).rate()).isEqualTo(3);
    reading.refusal(lines(rows + "0.7"), options).hasMessageContaining("row 4: has another rate");
  }

  private static ReadOptions depots(String rows) {
    return ReadOptions.defaults().withFacilityTable(file("depots.csv", rows.replace('/', '\n')));
  }
}
