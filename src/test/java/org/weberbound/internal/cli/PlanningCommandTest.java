package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.weberbound.testing.Run.weber;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Location;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.ResultFile;
import org.weberbound.testing.Run;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The planner's rules from the command line to the result, on towns along one road. */
@Timeout(120)
class PlanningCommandTest {
  @TempDir private Path folder;
  private Path towns;

  @BeforeEach
  void writeTowns() throws IOException {
    towns =
        write("towns.csv", "name,x,y,demand,tariff,reach\na,0,0,3,1,\nb,10,0,1,5,\nc,100,0,2,1,40");
    write("sites.csv", "id,x,y\nk1,20,0\nk2,90,0");
    write("port.csv", "id,x,y,rate\nport,200,0,0.1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --facilities 1 | 210
      --facilities 1 --rate $0.5 --circuity 1.2 | 126
      --facilities 1 --rate-column tariff | 210
      --facilities 1 --handling-cost 2 --fixed-cost $1,000 | 1222
      --facilities 1 --max-distance 60 | 270
      --facilities 1 --max-distance-column reach | 310
      --facilities 1 --service 100%:70 --service 10%:500 | 250
      --facilities 1 --candidates sites.csv | 230
      --facilities 1 --candidates customers --max-distance 95 | 210
      --facilities 1 --suppliers port.csv | 324
      --facilities 1..3 --fixed-cost 50 | 110
      --facilities 1..3 --fixed-cost 500 | 710
      --facilities 3..3 --fixed-cost 50 | 150
      --facilities 2 --min-load 3 | 90
      --facilities 2 --capacity 3 --single-source | 90
      """)
  void eachOptionReachesThePlanAndItsCheck(String options, double cost) throws IOException {
    Run run = run("solve", options + " --json");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(json(run).get("cost").asDouble()).isCloseTo(cost, within(1e-3 * cost));
    Run check = run("verify", write("result.json", run.out()) + " " + options);
    assertThat(check.status()).as(check.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      solve | --facilities 1 --max-distance 30 | 3 | infeasible:
      solve | --facilities 3 --capacity 2.5 --single-source | 3 | infeasible:
      sweep | --facilities 1..2 --max-distance 3 | 3 | infeasible: even with 2 facilities
      solve | --facilities 2 --service 120%:5 | 2 | '120%:5' is not a share of up to 100%
      solve | --facilities 2 --max-distance 5mi | 2 | --max-distance is in "mi"
      solve | --facilities 2 --circuity 0 | 2 | --circuity: the value must be from 0.001
      solve | --facilities 2..1001 | 2 | the limit of 1000
      solve | --facilities 2 --candidates nowhere.csv | 2 | nowhere.csv: no such file
      solve | --facilities 2 --suppliers port.csv --certificate port.csv | 2 | is named twice
      """)
  void endsWithoutAResultAndSaysWhy(String command, String options, int status, String message) {
    Run run = run(command, options + " --json");

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aSweepGoesPastTheCountsThatItsRulesForbid() {
    Run run =
        run("sweep", "--facilities 1..3 --min-load 3 --max-distance 48 --fixed-cost 7 --json");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(json(run).get("counts").values())
        .extracting(count -> count.get("status").asString())
        .containsExactly("infeasible", "optimal", "infeasible");
    assertThat(json(run).at("/best/proven").asBoolean()).isTrue();
    assertThat(json(run).at("/best/total").asDouble())
        .isCloseTo(json(run).at("/counts/1/cost").asDouble() + 14, within(1e-9));
  }

  @Test
  void aSweepDoesNotChargeForASiteThatMayClose() throws IOException {
    write("lease.csv", "id,x,y,optional\nlease,5,5,yes");

    Run run = run("sweep", "--facilities 1..2 --existing lease.csv --fixed-cost 7");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("\"lease\" even when it is closed", "--facilities A..B");
  }

  @Test
  void aStartHasOnlyTheOpenSites() throws IOException {
    Run run = run("solve", "--facilities 0..5 --fixed-cost 50 --json");
    Problem three = Problem.inPlane().customer("c", new Location(0, 0), 1).facilities(3, 1).build();
    String moved = run.out().replace("\"f1\"", "\"f9\"").replace("\"f5\"", "\"f1\"");

    assertThat(
            Options.defaults()
                .withStart(ResultFile.read(write("all.json", moved)).result())
                .start())
        .hasSize(2);
    for (String result : List.of(run.out(), moved)) {
      assertThat(ResultFile.read(write("result.json", result)).startFor(three))
          .extracting(site -> Math.round(site.x()))
          .containsExactlyInAnyOrder(0L, 100L);
    }
  }

  @Test
  void aBatchSolvesAgainWhenARuleOrASideTableChanges() throws IOException {
    String options =
        "--facilities 1 --out " + folder.resolve("out") + " --suppliers port.csv --service 50%:";

    assertThat(run("batch", options + "80").out()).contains("1 optimal\n");
    assertThat(run("batch", options + "80").out()).contains("1 done earlier");
    assertThat(run("batch", options + "81").out()).contains("1 optimal\n");
    write("port.csv", "id,x,y,rate\nport,200,0,0.2");
    assertThat(run("batch", options + "81").out()).contains("1 optimal\n");
  }

  @Test
  void theManualsExampleCostsWhatItSays() {
    String workbook = "examples/network.xlsx";

    Run run =
        weber(
            "solve",
            workbook,
            "--suppliers",
            workbook,
            "--unit=mi",
            "--circuity=1.17",
            "--rate=0.20",
            "--facilities=3..10",
            "--fixed-cost=900000",
            "--service=85%:400",
            "--backend=java",
            "--json");

    assertThat(run.err()).doesNotContain("warning");
    assertThat(json(run).get("cost").asDouble()).isCloseTo(26.74e6, within(5e3));
  }

  private Run run(String command, String options) {
    Stream<Object> words =
        Stream.of(options.split(" "))
            .map(word -> word.endsWith(".csv") ? folder.resolve(word) : word);
    Stream<Object> backend = command.equals("verify") ? Stream.of() : Stream.of("--backend=java");
    return weber(
        Stream.of(Stream.<Object>of(command, towns, "--demand-column=demand"), backend, words)
            .flatMap(part -> part)
            .toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonNode json(Run run) {
    return JsonMapper.shared().readTree(run.out());
  }
}
