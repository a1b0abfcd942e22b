package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.CandidateSite;
import org.weberbound.CustomerTerms;
import org.weberbound.DistanceUnit;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ReadOptions;
import org.weberbound.ServiceLevel;

class JsonRulesTest {
  private static final ReadOptions AS_IT_IS = ReadOptions.defaults();

  private final Reading reading = new Reading();

  @Test
  void readsTheStoredSampleOfFormatTwo() throws IOException {
    Problem problem = reading.read(file("in.json", sample()), AS_IT_IS);

    assertThat(problem.unit()).isEqualTo(DistanceUnit.MI);
    assertThat(List.of(problem.circuity(), problem.rate(), problem.maxDistance()))
        .containsExactly(1.2, 0.15, 400.0);
    assertThat(problem.serviceLevels())
        .containsExactly(ServiceLevel.of(0.6, 150), ServiceLevel.of(0.95, 300));
    assertThat(problem.isSingleSource()).isTrue();
    assertThat(List.of(problem.minOpen(), problem.maxOpen())).containsExactly(1, 2);
    assertThat(problem.facilities())
        .containsExactly(
            Facility.of("old", 50)
                .within(10, Location.latLon(39.1, -94.6))
                .withOptional(true)
                .withFixedCost(90),
            Facility.of("small", 30).withOptional(true).withFixedCost(70).withHandlingCost(0.5),
            Facility.of("large", Facility.UNLIMITED).withMinLoad(20));
    assertThat(IntStream.range(0, 3).mapToObj(problem::customerTerms))
        .containsExactly(
            CustomerTerms.defaults().withRate(2),
            CustomerTerms.defaults().withMaxDistance(250),
            CustomerTerms.defaults());
    assertThat(problem.candidates())
        .containsExactly(
            CandidateSite.of("Topeka", Location.latLon(39, -95.7)),
            CandidateSite.of("Joplin", Location.latLon(37.1, -94.5)));
    assertThat(problem.suppliers())
        .containsExactly(
            InboundSupplier.of("port", Location.latLon(29.7, -95.3)).withRate(0.04).withShare(2),
            InboundSupplier.of("mill", Location.latLon(44.9, -93.2)).withShare(1));
    assertThat(problem.unitCost(1, 1)).isEqualTo(Problem.FORBIDDEN);
    assertThat(reading.notes() + reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"format\": 1", "\"author\": 1"})
  void anEarlierFormatIgnoresEachRuleAndNamesTheCure(String format) throws IOException {
    Problem problem =
        reading.read(file("in.json", sample().replace("\"format\": 2", format)), AS_IT_IS);

    assertThat(problem.isBasic()).isTrue();
    assertThat(reading.notes().lines().filter(note -> note.endsWith("says \"format\": 2")))
        .hasSize(13)
        .anyMatch(note -> note.contains("facilities[2].min_load"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "share": 0.95 | "share": 95 | service[1]: share must be from 0 to 1, but is 95
          , "share": 0.6} | } | service[0]: a service level needs a "share" and a "distance"
          "share": 0.6 | "shares": 0.6 | did you mean "share"?
          , "share": 1} | } | suppliers[1] ("mill"): has no share
          "handling_cost": 0.5 | "min_load": 31 | facilities[1] ("small"): min_load 31 is above the capacity 30
          "id": "Joplin" | "id": "Topeka" | candidates[1] ("Topeka"): the id repeats that of candidates[0]
          "lat": 37.1, "lon": -94.5 | "x": 1, "y": 2 | candidates[1] ("Joplin"): the file mixes x and y
          , "lat": 44.9, "lon": -93.2, | , | suppliers[1] ("mill"): "x" and "y", or "lat" and "lon", are missing
          "optional": false | "optional": "no" | facilities[2].optional: must be true or false
          "single_source": true | "single_source": 1 | single_source: must be true or false
          "min": 1 | "min": 1.5 | open.min: must be a whole number
          "min": 1 | "min": 3 | open: min 3 is above max 2
          "unit": "mi" | "unit": "nm" | unit: must be "km" or "mi"
          "unit": "mi" | "unit": "km", "distance": "manhattan" | "unit" is for great-circle distances
          "circuity": 1.2 | "circuity": 0 | circuity must be from
          "circuity": 1.2 | "fixed_cost": 5 | the key "fixed_cost" belongs to a facility
          "min_load": 20 | "max_distance": 5 | belongs to the instance itself or a customer
          "max_distance": 400 | "max_dist": 400 | did you mean "max_distance"?
          "candidates": [ | "candidates": [], "z": [ | candidates: is empty
          "candidates": [ | "candidates": "towns", "z": [ | must be a list in [ ] or "customers"
          """)
  void refusesWhatIsWrongByItsPath(String right, String wrong, String message) throws IOException {
    reading
        .refusal(file("in.json", sample().replace(right, wrong)), AS_IT_IS)
        .hasMessageStartingWith("in.json: ")
        .hasMessageContaining(message);
  }

  @Test
  void refusesAListPastItsLimit() throws IOException {
    String levels = "\"service\": [" + "{\"distance\": 1, \"share\": 0},".repeat(8);
    String suppliers = "\"suppliers\": [" + "{\"id\": 1, \"lat\": 1, \"lon\": 0},".repeat(1000);

    reading
        .refusal(file("in.json", sample().replace("\"service\": [", levels)), AS_IT_IS)
        .hasMessageContaining("too many service levels: the limit is 8");
    reading
        .refusal(file("in.json", sample().replace("\"suppliers\": [", suppliers)), AS_IT_IS)
        .hasMessageContaining("too many suppliers: the limit is 1,000");
  }

  @Test
  void optionsReplaceTheWholeProblemsRulesAndFillInTheFacilities() throws IOException {
    ReadOptions options =
        AS_IT_IS
            .withRate(3)
            .withCircuity(1.1)
            .withMaxDistance(500, DistanceUnit.MI)
            .withServiceLevel(ServiceLevel.of(0.5, 99))
            .withCandidatesAtCustomers(true)
            .withFixedCost(8);

    Problem problem = reading.read(file("in.json", sample()), options);

    assertThat(
            List.of(
                problem.rate(), problem.circuity(), problem.maxDistance(0), problem.maxDistance(1)))
        .containsExactly(3.0, 1.1, 500.0, 250.0);
    assertThat(problem.serviceLevels()).containsExactly(ServiceLevel.of(0.5, 99));
    assertThat(problem.hasCandidatesAtCustomers()).isTrue();
    assertThat(problem.facilities())
        .extracting(Facility::fixedCost)
        .containsExactly(90.0, 70.0, 8.0);
    assertThat(problem.suppliers()).hasSize(2);
  }

  @Test
  void aCountKeepsEveryOtherRuleAndSaysWhatItReplaces() throws IOException {
    InputFile file = file("in.json", sample().replace("\"costs\"", "\"z\""));
    Problem own = reading.read(file, AS_IT_IS);

    Problem counted = reading.read(file, AS_IT_IS.withFacilityCount(3).withCapacity(40));

    assertThat(counted)
        .usingRecursiveComparison()
        .ignoringFields("facilities", "minOpen", "maxOpen")
        .isEqualTo(own);
    assertThat(counted.facilities())
        .containsExactly(own.facilities().get(0), Facility.of("f2", 40), Facility.of("f3", 40));
    assertThat(reading.warnings())
        .contains("limits in \"open\"", "no fixed_cost, though listed ones have; --fixed-cost");
  }

  @Test
  void refusesAnOptionThatWouldBeLostOrWouldChangeTheUnit() throws IOException {
    InputFile file = file("in.json", sample().replace("\"min_load\": 20", "\"fixed_cost\": 0"));

    reading
        .refusal(file, AS_IT_IS.withFixedCost(5))
        .hasMessageContaining("--fixed-cost would change nothing");
    reading
        .refusal(file, AS_IT_IS.withUnit(DistanceUnit.KM))
        .hasMessageContaining("are in mi, and --unit does not convert");
    reading.refusal(file, AS_IT_IS.withRateColumn("rate")).hasMessageContaining("is not a table");
    assertThat(reading.read(file, AS_IT_IS.withFixedCost(5).withRateColumn("rate").asFallback()))
        .usingRecursiveComparison()
        .isEqualTo(reading.read(file, AS_IT_IS));
  }

  @Test
  void warnsWhenAnOptionTurnsAFilesKilometresIntoMiles() throws IOException {
    reading.read(
        file("in.json", sample().replace("\"unit\": \"mi\",", "")),
        AS_IT_IS.withUnit(DistanceUnit.MI));

    assertThat(reading.warnings()).contains("were read in mi, not km");
  }

  private String sample() throws IOException {
    try (InputStream stored = getClass().getResourceAsStream("instance-format-2.json")) {
      return new String(stored.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
