package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.weberbound.internal.input.Reading.file;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Customer;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.Problem;

class GeoJsonReadingTest {
  static final String POINTS =
      """
      {"features": [
        {"type": "Feature", "geometry": {"type": "Point", "coordinates": [8.5, 47.25, 400]},
         "properties": {"name": "a", "lat": 0, "tags": ["x"], "Volume": 1.234}},
        {"properties": {"Volume": "5", "name": "b"},
         "geometry": {"coordinates": [[-170, -10]], "type": "MultiPoint"}}],
       "type": "FeatureCollection"}
      """;

  private final Reading reading = new Reading();

  @Test
  void readsLongitudeThenLatitudeAndTheProperties() {
    assertThat(reading.customers(file("in.json", POINTS)))
        .containsExactly(
            new Customer("a", Location.latLon(47.25, 8.5), 1.234),
            new Customer("b", Location.latLon(-10, -170), 5));
  }

  @ParameterizedTest
  @CsvSource({
    "urn:ogc:def:crs:OGC:1.3:CRS84,true",
    "EPSG:4326,true",
    "urn:ogc:def:crs:EPSG::27700,false"
  })
  void aProjectedSystemGivesPlaneCoordinates(String system, boolean geographic) {
    String text =
        POINTS.replace(
            "{\"features\"",
            "{\"crs\": {\"properties\": {\"name\": \"" + system + "\"}}, \"features\"");
    assertThat(reading.read(file("in.geojson", text), Reading.TWO_FACILITIES).isGeographic())
        .isEqualTo(geographic);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MultiPoint    | LineString            | feature 2: the geometry must be a point or a polygon
          [[-170, -10]] | [[-170, -10], [1, 2]] | feature 2: the geometry has several points
          [[-170, -10]] | [[-10, -170]]         | feature 2, column "latitude": the latitude must be from -90 to 90
          }}],          | }}, {"geometry": null}], | feature 3, column "latitude": the latitude is empty
          """)
  void dropsNoFeature(String good, String bad, String message) {
    reading.refusal(file("in.geojson", POINTS.replace(good, bad))).hasMessageContaining(message);
  }

  @Test
  void readsAPlainListOfRecords() {
    assertThat(
            reading.customers(
                file("in.json", "[{\"City\": \"a\", \"lat\": 1, \"lng\": 2, \"pop\": 3}]")))
        .containsExactly(new Customer("a", Location.latLon(1, 2), 3));
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:6318, -77.5, 38.5, true",
    "urn:ogc:def:crs:EPSG::7844, 151.5, -33.5, true",
    "ESRI:104199, 8.5, 47.5, true",
    "urn:ogc:def:crs:EPSG::4647, 32500000, 5900000, false",
    "EPSG:6539, 980000, 200000, false"
  })
  void tellsDegreesFromMetresInAnySystem(String system, double x, double y, boolean geographic) {
    Problem problem = reading.read(pointIn(system, x, y), Reading.TWO_FACILITIES);
    assertThat(problem.isGeographic()).isEqualTo(geographic);
    assertThat(problem.customers().get(0).location()).isEqualTo(new Location(x, y));
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void warnsOfWebMercator() {
    reading.customers(pointIn("EPSG:3857", 950000, 6000000));
    assertThat(reading.warnings()).contains("stretches distances");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Polygon      | [[[0,0],[6,0],[6,1],[6,2],[0,2]]]                                       | 3    | 1
          Polygon      | [[[0,0],[4,0],[4,4],[0,4],[0,0]],[[1,1],[2,1],[2,3],[1,3],[1,1]]]       | 2.0714286 | 2
          MultiPolygon | [[[[0,0],[1,0],[1,1],[0,1],[0,0]]],[[[4,0],[7,0],[7,1],[4,1],[4,0]]]]   | 4.25 | 0.5
          MultiPolygon | [[[[179,0],[180,0],[180,2],[179,2]]],[[[-180,0],[-177,0],[-177,2],[-180,2]]]] | -179 | 1
          """)
  void takesTheCentroidOfAnArea(String type, String coordinates, double lon, double lat) {
    String text =
        "{\"type\": \"Feature\", \"properties\": {\"pop\": 7}, \"geometry\": {\"coordinates\": %s, \"type\": \"%s\"}}";
    Customer area = reading.customers(file("in.json", text.formatted(coordinates, type))).get(0);
    assertThat(area.location().x()).isCloseTo(lon, within(1e-6));
    assertThat(area.location().y()).isCloseTo(lat, within(1e-6));
    assertThat(area.demand()).isEqualTo(7);
    assertThat(reading.notes()).contains("took the centroid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type': 'MultiPoint', 'coordinates': [[1, 2], [3, 4]]}",
        "{'type': 'Feature', 'geometry': {'type': 'MultiPoint', 'coordinates': [[1, 2], [3, 4]]}}",
        "{'type': 'GeometryCollection', 'geometries': [{'type': 'Point', 'coordinates': [1, 2]}, {'type': 'Point', 'coordinates': [3, 4]}]}",
        "[{'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [1, 2]}}, {'geometry': {'type': 'Point', 'coordinates': [3, 4]}}]"
      })
  void makesACustomerOfEachBarePoint(String text) {
    assertThat(reading.customers(file("in.json", text.replace('\'', '"'))))
        .containsExactly(
            new Customer("c1", Location.latLon(2, 1), 1),
            new Customer("c2", Location.latLon(4, 3), 1));
  }

  @Test
  void skipsALineOnRequest() {
    InputFile mixed = file("in.json", POINTS.replace("MultiPoint", "LineString"));
    assertThat(reading.read(mixed, Reading.TWO_FACILITIES.withSkipBadRows(true)).customers())
        .hasSize(1);
  }

  private static InputFile pointIn(String system, double x, double y) {
    return file(
        "in.json",
        "{\"crs\": {\"properties\": {\"name\": \"%s\"}}, \"features\": [{\"geometry\": {\"type\": \"Point\", \"coordinates\": [%s, %s]}}]}"
            .formatted(system, x, y));
  }
}
