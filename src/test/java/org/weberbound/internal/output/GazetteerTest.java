package org.weberbound.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Location;

class GazetteerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "36.332|-94.119|Rogers, AR",
        "36.332|265.881|Rogers, AR",
        "51.315|9.495|Kassel, Germany",
        "-23.548|-46.636|São Paulo, Brazil",
        "-17.829|31.053|Harare, Zimbabwe",
        "1.290|103.850|Singapore",
        "-16.4|-179.9|Labasa, Fiji"
      })
  void namesTheNearestTown(double lat, double lon, String name) {
    assertThat(Gazetteer.nearest(Location.latLon(lat, lon)))
        .map(NearestTown::fullName)
        .hasValue(name);
  }

  /** Alice Springs is at 23.70 S, 133.88 E, with no other town for hundreds of kilometres. */
  @ParameterizedTest
  @CsvSource({"-22.70, 133.88, N, 111", "-23.70, 132.88, W, 102", "-24.20, 134.43, SE, 79"})
  void saysHowFarAndWhichWay(double lat, double lon, String direction, double km) {
    NearestTown town = Gazetteer.nearest(Location.latLon(lat, lon)).orElseThrow();

    assertThat(town.name()).isEqualTo("Alice Springs");
    assertThat(town.direction()).isEqualTo(direction);
    assertThat(town.km()).isCloseTo(km, within(2.0));
  }

  @Test
  void theOpenSeaAndThePolesHaveNoTown() {
    assertThat(Gazetteer.nearest(Location.latLon(-40, -130))).isEmpty();
    assertThat(Gazetteer.nearest(Location.latLon(90, 0))).isEmpty();
  }
}
