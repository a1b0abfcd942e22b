package org.weberbound.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.testing.PlanChecks;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class GeoJsonTest {
  @Test
  void listsShipmentsCustomersAndFacilitiesWithLongitudeFirst() {
    StringWriter out = new StringWriter();
    PlanGeoJson.write(SamplePlans.pacific(), out);
    JsonNode features = JsonMapper.shared().readTree(out.toString()).get("features");

    assertThat(features.findValuesAsString("kind"))
        .containsExactly(
            "shipment",
            "shipment",
            "shipment",
            "shipment",
            "customer",
            "customer",
            "customer",
            "facility",
            "facility");
    assertThat(features.at("/0/properties/distance").asDouble())
        .isCloseTo(7 * SamplePlans.DEGREE_KM, within(1e-6));
    assertThat(features.at("/2/geometry/coordinates")).hasToString("[[-176,0],[-180,0]]");
    assertThat(features.at("/5/properties/id").asString()).isEqualTo(SamplePlans.MARKUP);
    assertThat(features.at("/5/properties/split").asBoolean()).isTrue();
    assertThat(features.at("/6/geometry/coordinates")).hasToString("[-170,0]");
    assertThat(features.at("/6/properties/facility").asString()).isEqualTo("depot");
    assertThat(features.at("/8/properties/placement").asString()).isEqualTo("fixed");
  }

  @Test
  void cutsALineAtTheAntimeridian() {
    assertThat(GreatCircleLine.between(Location.latLon(0, 179), Location.latLon(2, -179)))
        .containsExactly(
            List.of(Location.latLon(0, 179), Location.latLon(1, 180)),
            List.of(Location.latLon(1, -180), Location.latLon(2, -179)));
  }

  @Property(tries = 1000, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void linesAreShortestAndNeverJumpAcrossTheMap(
      @ForAll("places") Location from, @ForAll("places") Location to) {
    List<List<Location>> parts = GreatCircleLine.between(from, to);

    double length = 0;
    Location last = from;
    for (List<Location> part : parts) {
      assertThat(part).hasSizeGreaterThan(1);
      assertThat(km(last, part.get(0))).isLessThan(1e-3);
      last = part.get(0);
      for (Location next : part) {
        assertThat(next.lon()).isBetween(-180.0, 180.0);
        boolean atPole = Math.abs(next.lat()) > 89.9;
        assertThat(Math.abs(next.lon() - last.lon())).isLessThanOrEqualTo(atPole ? 180 : 4);
        length += km(last, next);
        last = next;
      }
    }
    assertThat(km(last, to)).isLessThan(1e-3);
    assertThat(length).isCloseTo(km(from, to), within(1.0));
  }

  @Provide
  Arbitrary<Location> places() {
    return Combinators.combine(
            Arbitraries.oneOf(
                Arbitraries.of(-90.0, -45.0, 0.0, 45.0, 90.0),
                Arbitraries.doubles().between(-90, 90)),
            Arbitraries.oneOf(
                Arbitraries.of(-180.0, -90.0, 0.0, 90.0, 180.0, 360.0),
                Arbitraries.doubles().between(-180, 360)))
        .as(Location::latLon);
  }

  private static double km(Location from, Location to) {
    return PlanChecks.distance(Distance.GREAT_CIRCLE, from, to);
  }
}
