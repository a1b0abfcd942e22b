package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.testing.Run.weber;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.testing.Run;

class WritingProgressTest {
  @TempDir Path folder;

  @Test
  void aLargePlanTellsOfEachStep() throws IOException {
    assertThat(remarksFor(50_000))
        .containsSubsequence(
            "Summing up the plan",
            "Writing " + folder.resolve("result.json"),
            "Writing " + folder.resolve("report.html"),
            "Wrote ");
  }

  @Test
  void aSmallPlanNamesItsFilesOnce() throws IOException {
    assertThat(remarksFor(3)).contains("Wrote ").doesNotContain("Summing", "Writing");
  }

  private String remarksFor(int customers) throws IOException {
    Stream<String> rows = IntStream.range(0, customers).mapToObj(j -> j % 300 + "," + j / 300);
    Path file =
        Files.write(folder.resolve("grid.csv"), Stream.concat(Stream.of("x,y"), rows).toList());
    Run run =
        weber("solve", file, "--facilities", 1, "--gap", 0.9, "--backend", "java", "--out", folder);
    assertThat(run.status()).as(run.err()).isZero();
    return run.err();
  }
}
