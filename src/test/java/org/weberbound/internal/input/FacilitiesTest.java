package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.book;
import static org.weberbound.internal.input.Reading.file;
import static org.weberbound.internal.input.Reading.lines;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ReadOptions;

/** A side table gets the reading that customers get, and loses neither a place nor a limit. */
class FacilitiesTest {
  private static final InputFile CUSTOMERS = lines("name,lat,lon,demand (t)/a,41,8,5/b,42,9,6");
  private static final Facility QUAY =
      Facility.of("Quay", 900).fixedAt(Location.latLon(41.25, -8.5));
  private static final String SHOPS = "name|lat|lon|demand\na|41|8|5";

  private final Reading reading = new Reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,geometry,capacity/Quay,POINT (-8.5 41.25),900",
        "name;Location;capacity/Quay;(41.25, -8.5);900 t",
        "X,Y,name,capacity/-8.5,41.25,Quay,900",
        "name,lat,lon,maxWeight,staff/Quay,41.25,-8.5,900,12",
        "name,lat,lon,Weight limit,Yearly cost/Quay,41.25,-8.5,900,12",
        "Name,Where,,Capacity/,Lat,Lon,/Quay,41.25,-8.5,900/West Total,,,900",
        "Site,Where,,Limits/Name,Lat,Lon,Capacity/Quay,41.25,-8.5,900"
      })
  void keepsThePlaceAndTheLimit(String rows) {
    assertThat(existing(rows, TWO_FACILITIES)).startsWith(QUAY);
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void takesTheColumnsThatAreNamed() {
    ReadOptions options =
        TWO_FACILITIES
            .withLatLonColumns("N", "E")
            .withCapacityColumn("Docks")
            .withExistingTable(lines("name,E,N,docks,staff/Quay,-8.5,41.25,900,3"));
    InputFile customers = lines("N,E/41,8");
    assertThat(reading.read(customers, options).facilities()).startsWith(QUAY);
    assertThat(
            reading
                .read(customers, options.withCapacityColumn("none"))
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
          name,lat,lon,Storage/Quay,41,8,900         | column "Storage" holds numbers; choose with --capacity-column
          name,lat,lon,maxKg,maxVolume/Quay,41,8,9,7 | --capacity-column
          name,lat,lon,capacity/Quay,41,8,-          | the capacity must be a finite number
          name,Address,capacity/Quay,7 Quay Lane,900 | "Address" may say where the facilities are
          name,N,E,capacity/Quay,41.25,-8.5,900      | "N", "E" may say where the facilities are
          name,x,y/Quay,530000,180000                | the facilities need both lat and lon
          name,wkt/Quay,SRID=27700;POINT (53 18)     | the facilities need both lat and lon
          name,lat,lon/A,41,/B,41,8/C,141,8          | 2 bad rows
          """)
  void asksRatherThanLiftsALimit(String rows, String message) {
    reading
        .refusal(CUSTOMERS, TWO_FACILITIES.withExistingTable(lines(rows)))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,lat,lon/Quay,41,8/Yard,,            | gives no place for "Yard"
          name,X,Y/Quay,41.5,8.5                   | among them if the coordinates are swapped
          name,lat,lon/Quay,0,0                    | row 2 lies at 0, 0
          name,lat,lon,Capacity (kg)/Quay,41,8,900 | the capacities are in "kg" and the demands in "t"
          name,lat,lon,Radius (mi)/Quay,41,8,9     | distances on the globe are in km
          """)
  void warnsOfWhatLooksWrong(String rows, String warning) {
    existing(rows, TWO_FACILITIES);
    assertThat(reading.warnings()).contains(warning);
  }

  @Test
  void warnsOfACapacityColumnWithoutATable() {
    reading.read(CUSTOMERS, TWO_FACILITIES.withCapacityColumn("demand"));
    assertThat(reading.warnings()).contains("no table of facilities was given");
  }

  @Test
  void aGivenCapacityAnswersTheQuestion() {
    assertThat(existing("name,lat,lon,staff/Quay,41.25,-8.5,3", TWO_FACILITIES.withCapacity(900)))
        .startsWith(QUAY);
    assertThat(reading.warnings()).contains("--capacity-column");
  }

  @Test
  void warnsOfALimitThatAnInstanceMisnames() {
    String instance =
        "{\"facilities\": [{\"id\": \"f\", \"maxWeight\": 3}], \"customers\": [{\"id\": \"a\", \"x\": 1, \"y\": 2, \"demand\": 1}]}";
    reading.read(file("in.json", instance), ReadOptions.defaults());
    assertThat(reading.warnings()).contains("\"maxWeight\"; a facility needs \"capacity\"");
  }

  @Test
  void skipsBadRowsOfFacilitiesAndCosts() {
    ReadOptions options =
        ReadOptions.defaults()
            .withFacilityTable(lines("name,capacity/Quay,900/Yard,lots"))
            .withCostTable(lines(",a,gone,b/Quay,2,9,3/Yard,4,9,5"));
    reading.refusal(CUSTOMERS, options).hasMessageContaining("--skip-bad-rows");
    Problem problem = reading.read(CUSTOMERS, options.withSkipBadRows(true));
    assertThat(problem.facilities()).containsExactly(Facility.of("Quay", 900));
    assertThat(problem.unitCost(0, 1)).isEqualTo(3);
    assertThat(reading.warnings())
        .contains("no customer has the id \"gone\"", "no facility has the id \"Yard\"");
  }

  @ParameterizedTest
  @CsvSource({"customers, fixedCenters", "Sheet1, Sheet2", "Customer sites, Today"})
  void oneWorkbookHoldsCustomersAndExistingSites(String shops, String sites) {
    InputFile file = book(sites, "name|lat|lon\nQuay|41.25|-8.5", shops, SHOPS);
    Problem problem = reading.read(file, TWO_FACILITIES.withExistingTable(file).withCapacity(900));
    assertThat(problem.customers()).extracting(Customer::id).containsExactly("a");
    assertThat(problem.facilities()).startsWith(QUAY);
  }

  @Test
  void asksWhichSheetHoldsTheFacilities() {
    InputFile file =
        book("Shops", SHOPS, "A", "name|lat|lon\nYard|1|2", "B", "name|lat|lon\nQuay|41.25|-8.5");
    ReadOptions options = TWO_FACILITIES.withExistingTable(file).withCapacity(900);
    reading.refusal(file, options).hasMessageContaining("choose with --facility-sheet NAME");
    assertThat(reading.read(file, options.withFacilitySheet("b")).facilities()).startsWith(QUAY);
  }

  @Test
  void asksWhichSheetHoldsTheCosts() {
    ReadOptions options =
        ReadOptions.defaults().withFacilityCount(1).withCostTable(book("A", "1|2", "B", "3|4"));
    reading.refusal(CUSTOMERS, options).hasMessageContaining("choose with --cost-sheet NAME");
    assertThat(reading.read(CUSTOMERS, options.withCostSheet("B")).unitCost(0, 1)).isEqualTo(4);
  }

  private List<Facility> existing(String rows, ReadOptions options) {
    return reading.read(CUSTOMERS, options.withExistingTable(lines(rows))).facilities();
  }
}
