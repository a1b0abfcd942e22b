package org.weberbound.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.cli.Main;
import org.weberbound.internal.generate.InstanceJson;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.testing.Run;
import org.weberbound.testing.TestProblems;

/** Folders of instances and results, and ways to run the command on them. */
public final class BatchFixture {
  private BatchFixture() {}

  /** Runs a batch in this process, on the Java back end. */
  public static Run batch(Path out, Object... arguments) {
    return Run.weber(batchWords(out, arguments).toArray());
  }

  /** Returns the command that runs the same batch in a process of its own. */
  public static List<String> batchCommand(List<String> javaOptions, Path out, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(javaOptions);
    command.add(Main.class.getName());
    command.addAll(batchWords(out, arguments));
    return command;
  }

  /** Writes an instance that is proven in moments. */
  public static Path instance(Path file, long seed) throws IOException {
    return write(file, TestProblems.randomCosts(seed, 2, 5));
  }

  public static Path write(Path file, Problem problem) throws IOException {
    Files.createDirectories(file.resolveSibling("."));
    AtomicFile.writeText(file, out -> InstanceJson.write(problem, out));
    return file;
  }

  /** Returns the JSON files of a folder by name, with their whole text. */
  public static Map<String, String> results(Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (String name : names(folder)) {
      if (name.endsWith(".json") && Files.isRegularFile(folder.resolve(name))) {
        texts.put(name, Files.readString(folder.resolve(name)));
      }
    }
    return texts;
  }

  /** Returns the names of all that a folder holds, which need not exist yet. */
  public static List<String> names(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  public static List<CSVRecord> summary(Path folder) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser rows =
        CSVParser.parse(Files.readString(folder.resolve("summary.csv")), format)) {
      return rows.getRecords();
    }
  }

  public static List<String> column(Path folder, String name) throws IOException {
    return summary(folder).stream().map(row -> row.get(name)).toList();
  }

  /** Checks that two folders hold proven results of the same names, each within the other's gap. */
  public static void assertSameOptima(Path actual, Path expected) throws IOException {
    assertThat(results(actual).keySet()).isNotEmpty().isEqualTo(results(expected).keySet());
    for (String name : results(expected).keySet()) {
      Result one = ResultJson.read(actual.resolve(name)).result();
      Result other = ResultJson.read(expected.resolve(name)).result();
      assertThat(one.status()).as(name).isEqualTo(Status.OPTIMAL);
      assertThat(one.lowerBound()).as(name).isLessThanOrEqualTo(other.cost());
      assertThat(other.lowerBound()).as(name).isLessThanOrEqualTo(one.cost());
    }
    assertThat(column(actual, "instance")).isEqualTo(column(expected, "instance"));
    assertThat(column(actual, "status")).isEqualTo(column(expected, "status"));
  }

  /** Waits until something holds or the process has ended; the test's timeout bounds the wait. */
  public static void await(Process process, Callable<Boolean> condition) throws Exception {
    while (process.isAlive() && !condition.call()) {
      Thread.sleep(2);
    }
  }

  private static List<String> batchWords(Path out, Object... arguments) {
    return Stream.concat(
            Stream.of("batch", "--backend", "java", "--out", out), Stream.of(arguments))
        .map(Object::toString)
        .toList();
  }
}
