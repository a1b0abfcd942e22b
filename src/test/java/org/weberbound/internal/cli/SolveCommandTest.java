package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ProblemFile;
import org.weberbound.ProblemReader;
import org.weberbound.ReadOptions;
import org.weberbound.Result;
import org.weberbound.ResultFile;
import org.weberbound.Site;
import org.weberbound.Status;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.testing.PlanChecks;

class SolveCommandTest {
  private static final String SMALL = "examples/small.json";

  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void printsOnlyTheResultOnStandardOutput() {
    assertThat(
            weber("solve", SMALL, "--json", "--gap", "50%", "--backend", "JAVA", "--threads", "1"))
        .isZero();
    PlanChecks.assertValid(read(SMALL, ReadOptions.defaults()), printedResult());
    assertThat(err.toString()).contains("nodes", "bound", "best", "gap");
  }

  @Test
  void solvesASheetWithItsSideTablesIntoAFolder() {
    String command =
        "solve examples/stores.csv --facilities examples/depots.csv --costs examples/costs.csv"
            + " --missing-cost 1 --time-limit 0 --backend java --out";
    assertThat(weber(command, folder.resolve("plan"))).isZero();
    assertThat(err.toString()).contains("600 customers", "demand = \"demand\"", "5 facilities");
    assertThat(out.toString()).contains("Duisburg", "Lower bound");
    assertThat(folder.resolve("plan/plan.geojson")).isNotEmptyFile();
    Result result = ResultJson.read(folder.resolve("plan/result.json")).result();
    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.sites().get(0).location()).isEqualTo(Location.latLon(51.4325, 6.7652));
  }

  @Test
  void quietLeavesStandardErrorEmpty() {
    assertThat(weber("solve examples/regional.json -q --time-limit 0 --backend java".split(" ")))
        .isZero();
    assertThat(err.toString()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          solve                                        | 2 | Missing required parameter: 'FILE'
          slove x                                      | 2 | Did you mean: weber solve
          solve none.json                              | 2 | none.json: no such file
          solve examples/stores.csv                    | 2 | --facilities N
          solve examples/stores.csv --facilities 0     | 2 | must be from 1
          solve examples/stores.csv --facilities 99999999999 | 2 | the limit of 1000
          solve examples/stores.csv --facilities 5..2  | 2 | a range must rise
          solve examples/small.json --gap 2            | 2 | '2' is not a gap from 0 to 1
          solve examples/small.json --gap NaN          | 2 | 'NaN' is not a gap
          solve examples/small.json --time-limit -1    | 2 | '-1' is not a time
          solve examples/small.json --method simplex   | 2 | 'simplex' is not one of auto, rlt, cells
          solve examples/small.json --seed 1.5         | 2 | '1.5' is not a whole number
          solve examples/small.json --threads 0        | 2 | threads must be from 1
          solve examples/small.json --distance lp:0.5  | 2 | must be from 1 to 100
          solve examples/small.json --encoding elvish  | 2 | 'elvish' is not an encoding
          solve examples/small.json --checkpoint-interval 5 | 2 | needs --checkpoint
          solve examples/small.json --out pom.xml      | 2 | pom.xml
          solve examples/stores.csv --facilities 2 --capacity 100000 --backend java | 3 | infeasible:
          """)
  void refusesBeforeSolving(String command, int status, String message) {
    assertThat(weber(command.split(" "))).isEqualTo(status);
    assertThat(err.toString()).contains(message).doesNotContain("\tat ", "Exception", " nodes ");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void neverWritesOverTheInput() throws IOException {
    Path input = Files.copy(Path.of(SMALL), folder.resolve("in.json"));
    assertThat(
            weber(
                "solve", input.toString(), "--certificate", folder.resolve("./in.json").toString()))
        .isEqualTo(2);
    assertThat(input).hasSameBinaryContentAs(Path.of(SMALL));
  }

  @Test
  void aFolderThatFailsLateLosesNoResult() throws IOException {
    ProblemFile input = ProblemReader.of(ReadOptions.defaults()).read(Path.of(SMALL));
    weber("solve", SMALL, "--json", "--time-limit", "0", "--backend", "java");
    Result result = printedResult();
    Files.createDirectories(folder.resolve("result.json/in the way"));
    Remarks remarks = new Remarks(new PrintWriter(err, true), false);
    ResultHandover handover =
        new ResultHandover(
            input, Optional.empty(), false, Optional.of(folder), new PrintWriter(out), remarks);

    assertThat(handover.deliver(result)).isEqualTo(1);
    Path spare = Path.of(err.toString().replaceFirst("(?s).*was saved as ", "").strip());
    assertThat(ResultJson.read(spare).result().shipments()).isEqualTo(result.shipments());
    Files.delete(spare);
  }

  @Test
  void startsFromTheSitesOfAResultByIdAndThenByLoad() {
    assertThat(weber("solve " + SMALL + " --time-limit 0 --backend java --out", folder)).isZero();
    Path stored = folder.resolve("result.json");
    List<Site> sites = ResultJson.read(stored).result().sites();
    Problem.Builder changed = Problem.inPlane().customer("c", new Location(0, 0), 1);

    assertThat(ResultFile.read(stored).startFor(changed.facility(Facility.of("new", 1)).build()))
        .containsExactly(sites.get(0).location());
    assertThat(
            ResultFile.read(stored)
                .startFor(changed.facility(Facility.of("large yard", 1)).facilities(1, 1).build()))
        .containsExactly(sites.get(1).location(), sites.get(0).location());
    assertThat(weber("solve examples/stores.csv --facilities 2 --start", stored)).isEqualTo(2);
    assertThat(err.toString()).contains("--start needs sites in lat and lon");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "sweep", "batch", "verify", "generate", "devices", "bench"})
  void everyCommandHasHelpAndAVersion(String command) {
    assertThat(weber(command, "--help")).isZero();
    assertThat(weber(command, "--version")).isZero();
    assertThat(out.toString()).contains("Usage: weber " + command, "Weberbound ");
  }

  @Test
  void withoutACommandListsThem() {
    assertThat(weber()).isEqualTo(2);
    assertThat(err.toString()).contains("Usage: weber", "solve", "sweep");
  }

  @Test
  void readsGapsAndTimesInTheirUnits() {
    assertThat(new Converters.Gap().convert("0.7%")).isEqualTo(0.007);
    assertThat(new Converters.Time().convert("1.5m")).isEqualTo(Duration.ofSeconds(90));
    assertThat(new Converters.Time().convert("1e300")).isGreaterThan(Duration.ofDays(3650));
  }

  @Test
  void advisesWhenMemoryRunsOut() {
    Throwable failure = new IllegalStateException(new OutOfMemoryError());
    assertThat(Failures.report(failure, new PrintWriter(err, true))).isEqualTo(1);
    assertThat(err.toString()).contains("out of memory", "JAVA_OPTS=-Xmx");
  }

  private int weber(String command, Path last) {
    return weber(
        Stream.concat(Stream.of(command.split(" ")), Stream.of(last.toString()))
            .toArray(String[]::new));
  }

  private int weber(String... args) {
    return Main.run(args, new PrintWriter(out), new PrintWriter(err));
  }

  private Result printedResult() {
    byte[] json = out.toString().getBytes(StandardCharsets.UTF_8);
    return ResultJson.read(new ByteArrayInputStream(json), "standard output").result();
  }

  private static Problem read(String file, ReadOptions options) {
    return ProblemReader.of(options).read(Path.of(file)).problem();
  }
}
