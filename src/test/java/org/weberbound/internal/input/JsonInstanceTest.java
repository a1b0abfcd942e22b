package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ProblemReader;
import org.weberbound.ReadOptions;
import org.weberbound.SweepOptions;

class JsonInstanceTest {
  private static final String VALID =
      """
      {"facilities": [{"id": "f", "capacity": 10}, {"id": "g"}],
       "customers": [{"id": "a", "x": 1, "y": 2, "demand": 7},
                     {"id": "b", "x": 3, "y": 4, "demand": 6}],
       "costs": [[1, 2], [null, 5]]}
      """;
  private static final String WITHOUT_COSTS = VALID.replace("[[1, 2], [null, 5]]", "null");

  private final Reading reading = new Reading();

  @Test
  void readsTheStoredSampleOfFormatOne() throws IOException {
    Problem problem;
    try (InputStream sample = getClass().getResourceAsStream("instance-format-1.json")) {
      problem = reading.read(InputFile.of("sample", sample), ReadOptions.defaults());
    }
    assertThat(problem.name()).isEqualTo("Format 1");
    assertThat(problem.distance()).isEqualTo(Distance.lp(1.5));
    assertThat(problem.facilities())
        .containsExactly(
            Facility.of("free", 10.5),
            Facility.of("fixed", Facility.UNLIMITED).fixedAt(new Location(-1, 2)),
            Facility.of("near", 8).within(2, new Location(0, 5)));
    assertThat(problem.customers())
        .containsExactly(
            new Customer("a", new Location(1, 2.25), 7),
            new Customer("b", new Location(90, -4), 0));
    assertThat(problem.unitCost(0, 1)).isEqualTo(2.5);
    assertThat(problem.unitCost(1, 0)).isEqualTo(Problem.FORBIDDEN);
    assertThat(reading.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "y": 4,        | "y": 4                  | line 3, column 43: malformed JSON
          5]]}           | 5]]                     | malformed JSON: Unexpected end-of-input
          5]]}           | 5]]} {}                 | there is more after its end
          , "demand": 6  | ''                      | customers[1] ("b"): "demand" is missing
          "y": 4,        | ''                      | customers[1] ("b"): "y" is missing
          "id": "b",     | ''                      | customers[1]: "id" is missing
          "demand": 6    | "demand": -6            | customers[1] ("b"): demand must not be negative
          "demand": 6    | "demand": NaN           | customers[1].demand: must be a finite number
          "demand": 6    | "demand": "6"           | customers[1].demand: must be a number
          "capacity": 10 | "capacity": 1e999       | facilities[0].capacity: must be a finite number
          "id": "b"      | "id": "a"               | customers[1] ("a"): the id repeats
          "id": "b"      | "id": ["b"]             | customers[1].id: must be text, but is a list
          [null, 5]      | [5]                     | costs[1]: has 1 entries
          , [null, 5]    | ''                      | costs: has 1 rows
          [null, 5]      | 5                       | costs[1]: must be a list
          [null, 5]      | [null, Infinity]        | costs[1][1]: must be a finite number
          [null, 5]      | [null, -5]              | costs[1][1]: the cost must not be negative
          "capacity"     | "capactiy"              | facilities[0].capactiy: unknown key "capactiy"; did you mean "capacity"
          "capacity"     | "Cap"                   | did you mean "capacity"
          "costs"        | "cost"                  | did you mean "costs"
          "y": 4,        | "y": 4, "y": 5,         | customers[1].y: the key "y" appears twice
          "x": 3, "y": 4 | "lat": 3, "lon": 4      | customers[1] ("b"): the file mixes x and y with lat and lon
          "id": "g"      | "id": "g", "radius": 1  | facilities[1] ("g"): a "radius" needs coordinates
          "costs"        | "distance": "crow", "costs" | distance: unknown distance "crow"
          "costs"        | "distance": "great-circle", "costs" | needs lat and lon
          "costs"        | "customer": 1, "format": 3, "costs" | has format 3, but this release reads up to format 2
          """)
  void namesTheFileAndThePlaceOfAFault(String good, String bad, String message) {
    assertThat(VALID).contains(good);
    reading
        .refusal(file("in.json", VALID.replace(good, bad)), ReadOptions.defaults())
        .hasMessageStartingWith("in.json: ")
        .hasMessageContaining(message);
  }

  @Test
  void notesAnUnrelatedKeyOnce() {
    String text = VALID.replace("\"demand\"", "\"region\": {\"a\": [1]}, \"demand\"");
    assertThat(reading.read(file("in.json", text), ReadOptions.defaults()).customers()).hasSize(2);
    assertThat(reading.notes()).containsOnlyOnce("ignored the unknown key \"region\"");
  }

  @Test
  void aCountReplacesTheFreeFacilitiesAndKeepsThePlacedOnes() {
    String text = WITHOUT_COSTS.replace("\"id\": \"g\"", "\"id\": \"f2\", \"x\": 0, \"y\": 1");
    InputFile input = file("in.json", text);
    ProblemReader reader = ProblemReader.of(ReadOptions.defaults().withCapacity(9));
    assertThat(reader.readForSweep(input, SweepOptions.ofCounts(List.of(3))).problem().facilities())
        .containsExactly(
            Facility.of("f2", 9).fixedAt(new Location(0, 1)),
            Facility.of("f3", 9),
            Facility.of("f4", 9));
    assertThat(reader.readForSweep(input, SweepOptions.ofCounts(List.of(1))).problem().facilities())
        .hasSize(1);
  }

  @Test
  void refusesOptionsThatContradictTheInstance() {
    reading.refusal(file("in.json", VALID)).hasMessageContaining("\"costs\" belong to its own");
    String limited = VALID.replace("\"id\": \"g\"", "\"id\": \"g\", \"capacity\": 3");
    reading
        .refusal(file("in.json", limited), ReadOptions.defaults().withCapacity(5))
        .hasMessageContaining("--capacity would change nothing");
  }

  @Test
  void fallbackOptionsLeaveAWholeInstanceAlone() {
    ReadOptions options = ReadOptions.defaults().withFacilityCount(5).withCapacity(1).asFallback();
    assertThat(reading.read(file("in.json", VALID), options).facilities())
        .containsExactly(Facility.of("f", 10), Facility.of("g", Facility.UNLIMITED));
    assertThat(reading.read(file("in.csv", "x,y\n1,2"), options).facilities()).hasSize(5);
  }
}
