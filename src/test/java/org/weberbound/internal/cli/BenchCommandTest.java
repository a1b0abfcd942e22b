package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.internal.engine.Kernel;

class BenchCommandTest {
  /** One facility between two equal customers 10 apart costs 10. */
  private static final String PAIR =
      """
      {"facilities": [{"id": "f", "capacity": 2}],
       "customers": [{"id": "a", "x": 0, "y": 0, "demand": 1},
                     {"id": "b", "x": 6, "y": 8, "demand": 1}]}
      """;

  @TempDir private Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeInstances() throws IOException {
    Files.writeString(folder.resolve("pair.json"), PAIR);
    Files.writeString(folder.resolve("torn.json"), "{");
    Files.writeString(folder.resolve("right.csv"), "instance,tier,best_known\npair,easy,10\n");
    Files.writeString(folder.resolve("low.csv"), "instance,tier,best_known\npair,easy,8\n");
    Files.writeString(folder.resolve("words.csv"), "instance,tier,best_known\npair,easy,ten\n");
  }

  @Test
  void timesTheKernels() throws IOException {
    // The simplex takes seconds on the generated nodes.
    Files.writeString(Files.createDirectory(folder.resolve("instances")).resolve("two.json"), PAIR);
    Files.writeString(
        folder.resolve("nodes.json"),
        "[{\"instance\": \"two\", \"l\": [[1, 1]], \"u\": [[1, 1]]}]");
    assertThat(bench("--kernel-time 0.01 --nodes @nodes.json")).as("%s", err).isZero();
    assertThat(number("euclidean", 1)).isPositive();
    assertThat(number("5x20", 1)).isPositive();
    assertThat(number("6,400", 1)).isPositive();
    assertThat(out.toString()).containsPattern("(?m)^\\| two.* (9[5-9]|100)[.0-9]*% \\|$");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void comparesOneTierWithTheBaselineAndTheReferences() throws IOException {
    writeBaseline("echo '{\"cost\": 10, \"lower_bound\": 10, \"nodes\": 3, \"seconds\": 500}'");
    assertThat(bench("@ --references @right.csv --tier easy --baseline @rival --heap 64m"))
        .isZero();
    List<String> row = row("pair");
    assertThat(row.get(4)).isEqualTo("10");
    assertThat(row.subList(6, 11)).containsExactly("+0.000%", "+0.000%", "500", "3", "0%");
    assertThat(number("pair", 11) * number("pair", 1)).isBetween(490.0, 510.0);
    assertThat(out.toString()).contains("over 1 proven", "Slower: none").doesNotContain("torn");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void reportsEachFaultAndGoesOn() throws IOException {
    writeBaseline("echo 'no licence' >&2; exit 7");
    assertThat(bench("@torn.json @pair.json --references @low.csv --baseline @rival")).isOne();
    assertThat(row("torn").get(1)).isEqualTo("failed");
    assertThat(row("pair").get(6)).isEqualTo("+25.000%");
    assertThat(out.toString())
        .contains("- torn: ", "above the known cost 8", "exit status 7. no licence");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void runsAnotherCheckoutWithTheSameSettings() throws IOException {
    StringWriter result = new StringWriter();
    String[] solve = {"solve", folder.resolve("pair.json").toString(), "--json", "-q"};
    Main.run(solve, new PrintWriter(result), new PrintWriter(err));
    Files.writeString(
        folder.resolve("answer"),
        result.toString().replaceAll("\"seconds\" ?: ?[^,}\\s]+", "\"seconds\": 700"));
    writeBaseline("cd \"$(dirname \"$0\")\"; echo \"$JAVA_OPTS $*\" >arguments; cat answer");
    Files.move(folder.resolve("rival"), folder.resolve("weber"));
    assertThat(bench("@pair.json --against @ --heap 64m --gap 0.25 --threads 3 --seed 9"))
        .as("%s%s", out, err)
        .isZero();
    assertThat(number("pair", 6)).isEqualTo(700);
    assertThat(number("pair", 10)).isPositive().isLessThanOrEqualTo(number("pair", 1));
    assertThat(out.toString()).contains("other s", "over 1 proven");
    assertThat(folder.resolve("arguments"))
        .content()
        .contains("-Xmx64m solve ", "--gap=0.25", "--threads=3", "--seed=9", "--backend=java");
  }

  @Test
  void anInfiniteReferenceAsksForAProofThatThereIsNoPlan() throws IOException {
    Files.writeString(
        folder.resolve("short.json"), PAIR.replace("\"capacity\": 2", "\"capacity\": 1"));
    Files.writeString(
        folder.resolve("none.csv"), "instance,best_known\nshort,inf\npair,inf\nother,\n");
    assertThat(bench("@short.json @pair.json --references @none.csv")).isOne();
    assertThat(row("short").get(1)).isEqualTo("infeasible");
    assertThat(out.toString()).contains("- pair: it got a plan").doesNotContain("- short");
  }

  @Test
  void checksCertificates() {
    assertThat(bench("@pair.json --suite certificates")).as("%s", out).isZero();
    assertThat(number("pair", 2)).isPositive();
    assertThat(number("pair", 3)).isPositive();
  }

  @Test
  void comparesThreadCounts() {
    assertThat(bench("@pair.json --suite threads --threads 3")).isZero();
    assertThat(out.toString()).contains("3 threads s", "over 1 proven");
    assertThat(row("pair").get(6)).isEqualTo("0.01%");
    assertThat(number("pair", 7)).isPositive().isLessThanOrEqualTo(number("pair", 1));
  }

  @Test
  void countsLaunches() {
    assertThat(bench("src/launcher/warm-up.json --suite feeding")).isZero();
    assertThat(number("warm-up", 5)).isPositive();
    assertThat(number("warm-up", 6)).isPositive();
  }

  @Test
  void sharesABatchsProcessorTimeAmongTheKernels() {
    assertThat(bench("--suite feeding --count 2 --gap 0.05")).as("%s%s", out, err).isZero();
    double[] shares =
        row("2 of 5x20").stream()
            .skip(1)
            .limit(1 + Kernel.values().length)
            .mapToDouble(cell -> Double.parseDouble(cell.replace("%", "")))
            .toArray();
    assertThat(shares[0])
        .isStrictlyBetween(0.0, 100.0)
        .isCloseTo(Arrays.stream(shares).skip(1).sum(), within(0.5));
  }

  @Test
  void comparesWholeSolvesAtTheSameGap() {
    assertThat(bench("--suite gain --customers 100 --gap 0.9")).as("%s%s", out, err).isZero();
    assertThat(row("100").get(4)).isEqualTo("90%");
    assertThat(number("100", 7))
        .isCloseTo(number("100", 5) / number("100", 6), withinPercentage(2));
  }

  @Test
  void generatesInstancesForScalingAndBatches() {
    assertThat(bench("--suite scaling,batch --customers 200 --count 3 --gap 0.9 --time-limit 1"))
        .isZero();
    assertThat(number("200", 5)).isPositive();
    assertThat(number("batch", 1)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--suite threads | needs a folder or files",
        "@ --suite batch | take no files",
        "@nowhere | nowhere",
        "@ --tier easy | --tier needs --references",
        "@ --references @right.csv --tier hard | only [easy]",
        "@torn.json --references @right.csv --tier easy | no instance of the tiers",
        "@ --references @words.csv | line 2: best_known is",
        "@ --references @pair.json | pair.json",
        "@ --baseline @right.csv | is not a program",
        "@ --against @nowhere | is not a launcher",
        "@ --suite threads --against @ | only in the suite",
        "@ --heap lots | not a size",
        "--suite batch --count 0 | --count must be from 1",
        "--suite scaling --customers 10,2000000 | customers must be from 1",
      })
  void refusesBadOptionsBeforeMeasuring(String arguments, String message) {
    assertThat(bench(arguments)).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(err.toString()).contains(message);
    assertThat(out.toString()).doesNotContain("|");
  }

  /** An argument that starts with @ names a file in the folder. */
  private int bench(String arguments) {
    String[] words =
        Arrays.stream(("bench --backend java " + arguments).split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    return Main.run(words, new PrintWriter(out), new PrintWriter(err));
  }

  private void writeBaseline(String script) throws IOException {
    Path program = Files.writeString(folder.resolve("rival"), "#!/bin/sh\n" + script + "\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
  }

  private List<String> row(String name) {
    return out.toString()
        .lines()
        .filter(line -> line.startsWith("| " + name + " "))
        .map(line -> Arrays.stream(line.substring(1).split("\\|")).map(String::strip).toList())
        .findFirst()
        .orElseThrow(() -> new AssertionError("no row " + name + " in\n" + out + err));
  }

  private double number(String name, int column) {
    return Double.parseDouble(row(name).get(column).replace(",", ""));
  }
}
