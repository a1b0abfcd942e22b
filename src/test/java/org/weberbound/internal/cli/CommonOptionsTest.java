package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.testing.Run;

/** What all commands share: help, quiet, the warning on a gap, and messages that name flags. */
class CommonOptionsTest {
  private static final String SOLVE = "solve @towns.csv --facilities 2 --backend java";

  @TempDir Path folder;

  private String out = "";
  private String err = "";

  @BeforeEach
  void writeTowns() throws IOException {
    Files.writeString(
        folder.resolve("towns.csv"), "id,x,y,demand\na,201,5,1\nb,203,5,1\nc,900,5,2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "sweep", "batch", "verify", "generate", "devices", "bench"})
  void helpExplainsEachCommandAsItsOwnOptionDoes(String command) {
    assertThat(weber(command + " --help")).isZero();
    String own = out;

    assertThat(weber("help " + command)).isZero();
    assertThat(out).isEqualTo(own).contains("Usage: weber " + command, "-q, --quiet");
  }

  @Test
  void helpListsTheCommandsAndRefusesOthers() {
    assertThat(weber("help")).isZero();
    assertThat(out).contains("Usage: weber", "sweep", "verify");
    assertThat(weber("help slove")).isEqualTo(2);
    assertThat(err).contains("no command 'slove'", "solve, sweep");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SOLVE + " --out @again --checkpoint @saved -q",
        "-q " + SOLVE,
        "sweep @towns.csv --facilities 1..2 --backend java --out @sweep --quiet",
        "batch @towns.csv --facilities 2 --backend java --out @batch -q",
        "verify @towns.csv @plan/result.json --facilities 2 -q"
      })
  void quietLeavesOnlyTheResult(String command) {
    assertThat(weber(SOLVE + " --out @plan --checkpoint @saved")).isZero();

    assertThat(weber(command)).isZero();

    assertThat(out).isNotEmpty();
    assertThat(err).isEmpty();
  }

  @Test
  void quietGenerateSaysNothing() {
    assertThat(weber("generate --count 2 --out @many -q")).isZero();
    assertThat(out + err).isEmpty();
    assertThat(folder.resolve("many")).isNotEmptyDirectory();
  }

  @Test
  void aQuietBatchStillNamesItsFailures() {
    assertThat(weber("batch @towns.csv --facilities 1 --capacity 1 --out @batch -q")).isEqualTo(1);
    assertThat(err).startsWith("failed: ").contains("infeasible").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve @towns.csv --gap 1                  | --gap 1 means 100%   | write --gap 1%
          solve @towns.csv --gap 1% --gap=1.0       | --gap 1 means 100%   | write --gap 1%
          sweep @towns.csv --gap 0.5                | --gap 0.5 means 50%  | write --gap 0.5%
          batch @towns.csv --out @batch --gap 1     | --gap 1 means 100%   | write --gap 1%
          """)
  void warnsOfAGapThatLooksLikeAPercentage(String command, String meaning, String cure) {
    assertThat(weber(command + " --facilities 2 --backend java -q")).isZero();
    assertThat(err).startsWith("warning: " + meaning).contains(cure).hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1%", "100%", "0.1"})
  void takesOtherGapsAtTheirWord(String gap) {
    assertThat(weber(SOLVE + " -q --gap " + gap)).isZero();
    assertThat(err).isEmpty();
  }

  @Test
  void saysWhenACheckpointIsResumed() {
    weber(SOLVE + " --checkpoint @saved");
    assertThat(err).doesNotContain("Resuming");

    weber(SOLVE + " --checkpoint @saved");
    assertThat(err).contains("Resuming the search in " + folder.resolve("saved"));
  }

  @Test
  void theLibrarysAdviceNamesTheFlagHere() throws IOException {
    Files.copy(folder.resolve("towns.csv"), folder.resolve("shipments.csv"));

    assertThat(weber("solve @shipments.csv --facilities 2 --out @.")).isEqualTo(2);
    assertThat(err).contains("it is an input; give --out another folder");
  }

  /** Runs a command in which @ starts a path in the test's folder. */
  private int weber(String command) {
    Object[] args =
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray();
    Run run = Run.weber(args);
    out = run.out();
    err = run.err();
    return run.status();
  }
}
