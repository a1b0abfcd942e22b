package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.file;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Customer;
import org.weberbound.Location;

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
          MultiPoint    | LineString            | features[1].geometry.type: must be "Point"
          [[-170, -10]] | [[-170, -10], [1, 2]] | features[1].geometry: must be one point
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
}
