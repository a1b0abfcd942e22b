package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.file;
import static org.weberbound.internal.input.Reading.lines;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Customer;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.Problem;

/** Places in one column, and coordinates that are valid but suspect. */
class PlacesTest {
  private static final Location PORTO = Location.latLon(41.25, -8.5);

  private final Reading reading = new Reading();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geometry       | POINT (-8.5 41.25)
          the_geom       | point(-8.5 41.25)
          anything       | POINT Z (-8.5 41.25 90)
          wkt            | SRID=4326;POINT(-8.5 41.25)
          wkt            | MULTIPOINT ((-8.5 41.25))
          shape          | POLYGON ((-9 41, -8 41, -8 41.5, -9 41.5, -9 41))
          geom           | 0101000020E610000000000000000021C00000000000A04440
          geometry       | c(-8.5, 41.25)
          .geo           | {"type":"Point","coordinates":[-8.5,41.25]}
          Coordinates    | (41.25, -8.5)
          where          | 41.25,-8.5
          GPS            | 41,25; -8,5
          GPS            | 41,25 -8,5
          Position       | 41°15'00"N 8°30'00"W
          Position       | W 8.5, N 41.25
          Position       | 41.25° N, 8.5° W
          lat/lon        | [41.25, -8.5]
          Place (lng lat)| -8.5, 41.25
          Location 1     | 7 Quay Lane~Porto, PT 4000~(41.25, -8.5)
          Location 1     | 7 Quay Lane~Porto~POINT (-8.5 41.25)
          """)
  void readsAPlaceInOneColumn(String heading, String place) {
    String cell = '"' + place.replace("\"", "\"\"").replace('~', '\n') + '"';
    for (String separator : List.of(",", ";", "\t")) {
      String text =
          "Our shops\n"
              + String.join(separator, "name", heading, "demand\na", cell, "7\nb", cell, "9");
      assertThat(reading.csv(text))
          .containsExactly(new Customer("a", PORTO, 7), new Customer("b", PORTO, 9));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WKT\nPOINT (-8.5 41.25)",
        "POINT (-8.5 41.25)\nPOINT (1 2)",
        "name;gps\na;41.25,-8.5",
        "[{\"location\": {\"lat\": 41.25, \"lng\": -8.5}}]",
        "[{\"geometry\": {\"type\": \"Point\", \"coordinates\": [-8.5, 41.25]}}]",
        "[{\"latlng\": [41.25, -8.5]}]"
      })
  void findsThePlaceInOtherLayouts(String text) {
    assertThat(reading.customers(file("in", text)).get(0).location()).isEqualTo(PORTO);
  }

  @Test
  void onlyALongitudeGoesBeyondNinety() {
    assertThat(
            reading.csv("id;place\na;-122.5, 37.5\nb;-74.5, 40.5\nc;-95.5, 29.5").get(1).location())
        .isEqualTo(Location.latLon(40.5, -74.5));
    reading
        .refusal(lines("id;place/a;41.5, 8.5/b;141.5, 8.5/c;42.5, 8.5"))
        .hasMessageContaining("row 3");
  }

  @Test
  void asksWhereEitherOrderIsUsual() {
    InputFile list = lines("id;coords/a;[41.25, -8.5]");
    reading.refusal(list).hasMessageContaining("either order; give --lat-lon coords");
    assertThat(
            reading
                .read(list, TWO_FACILITIES.withLatLonColumns("coords"))
                .customers()
                .get(0)
                .location())
        .isEqualTo(PORTO);
  }

  @Test
  void asksWhichOfTwoPlacesIsMeant() {
    InputFile trips = lines("from,to/POINT (1 2),POINT (-8.5 41.25)");
    reading.refusal(trips).hasMessageContaining("\"from\", \"to\" could each be the place");
    assertThat(
            reading
                .read(trips, TWO_FACILITIES.withLatLonColumns("to"))
                .customers()
                .get(0)
                .location())
        .isEqualTo(PORTO);
  }

  @Test
  void pointsBeyondDegreesArePlane() {
    Problem problem = reading.read(lines("wkt/POINT (530000 180000)"), TWO_FACILITIES);
    assertThat(problem.isGeographic()).isFalse();
    assertThat(problem.customers().get(0).location()).isEqualTo(new Location(530000, 180000));
    assertThat(
            reading
                .read(lines("wkt/POINT (3 4)"), TWO_FACILITIES.withXyColumns("wkt"))
                .isGeographic())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id;wkt/a;not found/b;POINT (1 2)/c;POINT (3 4)             | row 2, column "wkt": the place must be
          id;wkt/a;POINT (1 2)/b;POINT (3 4)/c;POINT EMPTY           | row 4, column "wkt": the place must be
          id;wkt/a;POINT (1 2)/b;POINT (3 4)/c;LINESTRING (1.5 2, 3 4) | row 4, column "wkt": the place must be
          id;wkt/a;POINT (37.5 -122.5)                               | are latitude and longitude swapped?
          id;gps/a;1,5 2,5/b;3,5 4,5/c;59,91                         | row 4, column "gps": the place must be
          """)
  void refusesWhatIsNoPlace(String rows, String message) {
    reading.refusal(lines(rows)).hasMessageContaining(message);
  }

  @Test
  void warnsOfRowsAtZeroAndSkipsThemOnRequest() {
    InputFile table = lines("id,lat,lon/a,41,8/b,0,0/c,0,9/d,0.0,0.0");
    assertThat(reading.customers(table)).hasSize(4);
    assertThat(reading.warnings()).contains("rows 3, 5 lie at 0, 0", "--skip-bad-rows");
    assertThat(reading.read(table, TWO_FACILITIES.withSkipBadRows(true)).customers())
        .extracting(Customer::id)
        .containsExactly("a", "c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          X,Y/-8.5,41.25/-3.7,40.4                  | give --lat-lon Y,X, or confirm with --xy X,Y
          x,y/37.5,-122.5/40.5,-74.5                | give --lat-lon x,y
          x,y/530000,180000/0,0/531000,181000/529000,179000 | row 3 lies at 0, 0
          """)
  void warnsOfSuspectPlaneCoordinates(String rows, String warning) {
    reading.customers(lines(rows));
    assertThat(reading.warnings()).contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y/0,0/30,40/20,5/9,31",
        "x,y/0.3,0.6/0.5,0.9",
        "x,y/1.5,70.5/80.5,2.5",
        "x,y/410.5,70.5/380.5,92.5"
      })
  void leavesOrdinaryPlaneCoordinatesAlone(String rows) {
    reading.customers(lines(rows));
    reading.read(lines("X,Y/-8.5,41.25"), TWO_FACILITIES.withXyColumns("X", "Y"));
    assertThat(reading.warnings()).isEmpty();
  }
}
