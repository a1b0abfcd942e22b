package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Problem;
import org.weberbound.ProblemReader;
import org.weberbound.ReadOptions;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.PlanChecks;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SweepCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;
  private Path customers;

  /** Pairs 2 and 10 wide, far apart: 2, 3 and 4 facilities cost 12, 2 and 0. */
  @BeforeEach
  void writeCustomers() throws IOException {
    customers =
        Files.writeString(
            folder.resolve("customers.csv"),
            "id,x,y,demand\na,0,0,1\nb,2,0,1\nc,100,0,1\nd,100,10,1\n");
  }

  @Test
  void readsRangesAndLists() {
    assertThat(FacilityCounts.parse("2..4")).containsExactly(2, 3, 4);
    assertThat(FacilityCounts.parse("10, 3-4,4 .. 5")).containsExactly(3, 4, 5, 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2..", "5..2", "0..3", "1..1001", "2..99999999999", "2.5", "1,,2"})
  void refusesOtherCounts(String text) {
    assertThat(sweep(text)).isEqualTo(2);
    assertThat(err.toString()).startsWith("weber: --facilities: ");
  }

  @Test
  void provesTheBestCountAndWritesEachPlan() throws IOException {
    Path sweep = folder.resolve("sweep");

    int status = sweep("1..4", "--capacity=2", "--fixed-cost=5", "--json", "--out=" + sweep);

    assertThat(status).as(err.toString()).isZero();
    assertThat(sweep.resolve("sweep.json")).hasContent(out.toString());
    JsonNode json = JsonMapper.shared().readTree(out.toString());
    assertThat(json.at("/counts/0/shortfall").asDouble()).isEqualTo(2);
    assertThat(json.at("/best/count").asInt()).isEqualTo(3);
    assertThat(json.at("/best/total").asDouble()).isCloseTo(17, within(1e-3));
    assertThat(json.at("/best/proven").asBoolean()).isTrue();
    for (int count = 2; count <= 3; count++) {
      ReadOptions same = ReadOptions.defaults().withFacilityCount(count).withCapacity(2);
      Problem problem = ProblemReader.of(same).read(customers).problem();
      Path stored = sweep.resolve("facilities-" + count).resolve("result.json");
      PlanChecks.assertProves(
          problem, ResultJson.read(stored).result(), Enumeration.optimum(problem), 1e-4);
    }
    assertThat(sweep.resolve("facilities-1")).doesNotExist();
    assertThat(Files.readString(sweep.resolve("report.html")))
        .contains("Best count: 3 facilities", "href=\"facilities-4/report.html\"");
  }

  @Test
  void countsIncludeExistingFacilities() throws IOException {
    Path existing = Files.writeString(folder.resolve("old.csv"), "id,x,y\nold,0,0\nolder,2,0\n");

    assertThat(sweep("1..3", "--existing=" + existing)).isEqualTo(2);
    assertThat(err.toString()).contains("2 existing");

    assertThat(sweep("2..4", "--existing=" + existing, "--fixed-cost=50")).isZero();
    assertThat(out.toString()).contains("3 (best)", "older", "This choice is proven");
  }

  @Test
  void exitsWith3WhenNoCountIsFeasible() {
    assertThat(sweep("1..3", "--capacity=1")).isEqualTo(3);
    assertThat(err.toString()).contains("even with 3 facilities");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void refusesBadOptionsBeforeSolving() {
    assertThat(sweep("4..2")).isEqualTo(2);
    assertThat(sweep("2..4", "--fixed-cost=-1")).isEqualTo(2);
    assertThat(sweep("2..4", "--fixed-cost=1e308")).isEqualTo(2);
    assertThat(sweep("2..4", "--out=" + customers)).isEqualTo(2);
    assertThat(err.toString()).contains("write 2..4", "is not a folder").doesNotContain("nodes");
  }

  private int sweep(String counts, String... options) {
    List<String> args =
        new ArrayList<>(
            List.of("sweep", customers.toString(), "--backend=java", "--facilities=" + counts));
    args.addAll(List.of(options));
    return Main.run(args.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
  }
}
