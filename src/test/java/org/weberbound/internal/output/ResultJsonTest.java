package org.weberbound.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import tools.jackson.databind.json.JsonMapper;

class ResultJsonTest {
  private static final PlanFigures PLANE = SamplePlans.plane();

  @Test
  void readsTheStoredSampleOfFormat1() throws IOException {
    StoredResult stored = read(sample());

    assertThat(stored.geographic()).isFalse();
    assertThat(stored.gap()).isEqualTo(PLANE.result().gap());
    assertThat(stored.result())
        .usingRecursiveComparison()
        .ignoringFields("history")
        .isEqualTo(PLANE.result());
  }

  @Test
  void writesEveryFieldOfTheStoredSample() throws IOException {
    JsonMapper mapper = JsonMapper.shared();
    assertThat(mapper.readTree(write(PLANE, PLANE.result()))).isEqualTo(mapper.readTree(sample()));
  }

  @Test
  void readsAndWritesTheStoredSampleOfFormat2() throws IOException {
    PlanFigures plan = SamplePlans.planned();

    assertThat(read(sample(2)).result())
        .usingRecursiveComparison()
        .ignoringFields("history")
        .isEqualTo(plan.result());
    assertThat(write(plan, plan.result())).isEqualTo(sample(2));
  }

  @Test
  void staysInFormat1WhileEveryFacilityIsOpen() {
    PlanFigures plan = SamplePlans.planned();

    assertThat(write(plan, plan.result().withClosed(Set.of())))
        .contains("\"format\": 1", "cost_parts", "\"candidate\"")
        .doesNotContain("\"open\"");
  }

  @Test
  void needsNoPlaceOrLoadOfAClosedFacility() throws IOException {
    String bare = sample(2).replace("\"x\": -9, \"y\": 9, \"load\": 0, ", "");

    assertThat(bare).isNotEqualTo(sample(2));
    assertThat(read(bare).result().isOpen("old")).isFalse();
  }

  @Test
  void namesCoordinatesLatAndLonOnTheGlobe() {
    PlanFigures pacific = SamplePlans.pacific();
    String json = write(pacific, pacific.result());

    assertThat(json).contains("\"lat\": 0, \"lon\": 177").doesNotContain("\"x\"").isASCII();
    assertThat(read(json).geographic()).isTrue();
    assertThat(read(json).result().sites()).isEqualTo(pacific.result().sites());
  }

  @Property(tries = 200, seed = "1")
  void anyNameAndNumberReadsBackExactly(
      @ForAll @CharRange(from = 0, to = 0xFFFF) String name, @ForAll long bits) {
    double raw = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    double value = Double.isFinite(raw) ? raw + 0.0 : 1;
    List<Site> sites = List.of(new Site(name, new Location(value, bits), 1, 0));
    List<Shipment> shipments = List.of(new Shipment(name, name, value));

    Result back = read(write(PLANE, SamplePlans.result(1, 0, sites, shipments))).result();

    assertThat(back.sites()).isEqualTo(sites);
    assertThat(back.shipments()).isEqualTo(shipments);
  }

  @Test
  void skipsWhatALaterReleaseMayAdd() throws IOException {
    String later =
        sample()
            .replace("\"format\"", "\"notes\": [{\"cost\": []}], \"format\"")
            .replace("\"load\": 5", "\"load\": 5, \"extra\": {\"x\": 9}")
            .replace("\"java\"", "\"quantum\"");

    assertThat(read(later).result().sites()).isEqualTo(PLANE.result().sites());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1,     | "format": 3, "shipments": 0, | has format 3, and this release reads up to 2
          "format": 1,     | "format": 0.5,         | format must be a whole number
          "format": 1,     | ''                     | not a result file
          "cost": 47,      | ''                     | cost is missing
          "cost": 47,      | "cost": "47",          | cost must be a finite number
          "cost": 47,      | "cost": 1e999,         | cost must be a finite number
          "cost": 47,      | "cost": 47, "cost": 1, | line 6
          "cost": 47,      | "cost": 47             | line 7
          "time_limit"     | "done"                 | status must be
          "amount": 2      | "amount": null         | shipments[1].amount is missing
          "id": "east"     | "id": 2                | facilities[1].id must be a string
          "x": 6, "y": 10  | "lat": 6, "lon": 10    | mixes x and y with lat and lon
          "shipments": [   | "shipments": [7,       | shipments[0] must be an object
          "shipments": [   | "shipments": 1, "s": [ | shipments must be a list
          "load": 5        | "open": 0, "load": 5   | facilities[0].open must be true or false
          "load": 5        | "candidate": 1, "load": 5 | facilities[0].candidate must be a string
          "cost": 47,      | "cost": 47, "cost_parts": {}, | cost_parts.outbound is missing
          0.125}           | 0.125}} {              | more text follows
          """)
  void namesEachFault(String good, String bad, String message) throws IOException {
    String broken = sample().replace(good, bad);

    assertThatThrownBy(() -> read(broken))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("r.json")
        .hasMessageContaining(message);
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    String whole = sample().strip();
    for (int length = 0; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertThatThrownBy(() -> read(cut)).as(cut).isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void namesAMissingFile() {
    assertThatThrownBy(() -> ResultJson.read(Path.of("absent.json")))
        .hasMessage("cannot read absent.json: no such file");
  }

  private static String sample() throws IOException {
    return sample(1);
  }

  private static String sample(int format) throws IOException {
    try (InputStream in =
        ResultJsonTest.class.getResourceAsStream("result-format-" + format + ".json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static StoredResult read(String json) {
    return ResultJson.read(new ByteArrayInputStream(json.getBytes(UTF_8)), "r.json");
  }

  private static String write(PlanFigures plan, Result result) {
    StringWriter out = new StringWriter();
    ResultJson.write(plan.problem(), result, out);
    return out.toString();
  }
}
