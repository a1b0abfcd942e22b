package org.weberbound.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.SamplePlans;

class OutputFolderTest {
  @TempDir Path root;

  @Test
  void createsNothingUntilThereIsAPlan() {
    Path folder = root.resolve("new/plan");
    OutputFolder.prepare(folder, List.of());
    assertThat(root).isEmptyDirectory();

    write(folder, SamplePlans.pacific());

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "result.json", "facilities.csv", "shipments.csv", "plan.geojson", "report.html");
  }

  @Test
  void aPlanePlanRemovesAnEarlierPlansMapButNoOneElses() throws IOException {
    Path map = root.resolve("plan.geojson");
    write(root, SamplePlans.pacific());
    write(root, SamplePlans.plane());
    assertThat(map).doesNotExist();

    Files.writeString(map, "{}");
    write(root, SamplePlans.plane());
    assertThat(map).hasContent("{}");
  }

  @Test
  void tellsOfEachFileBeforeAnyIsInPlace() {
    List<Path> started = new ArrayList<>();
    List<Path> written =
        OutputFolder.prepare(root, List.of())
            .write(
                new PlanFiles(SamplePlans.pacific(), null),
                file -> {
                  assertThat(root.resolve("result.json")).doesNotExist();
                  started.add(file);
                });

    assertThat(started).hasSize(5).isEqualTo(written);
  }

  @Test
  void refusesToOverwriteAnInput() throws IOException {
    Path input = Files.writeString(root.resolve("facilities.csv"), "id");

    assertThatThrownBy(() -> OutputFolder.prepare(root.resolve("."), List.of(input)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("facilities.csv: it is an input");
  }

  @Test
  void refusesAFileForAFolderAndAFolderForAFile() throws IOException {
    Path file = Files.createFile(root.resolve("file"));
    Files.createDirectory(root.resolve("report.html"));

    assertThatThrownBy(() -> OutputFolder.prepare(file.resolve("plan"), List.of()))
        .hasMessageEndingWith(file + " is not a folder");
    assertThatThrownBy(() -> OutputFolder.prepare(root, List.of()))
        .hasMessageEndingWith("report.html: it is a folder");
  }

  private static void write(Path folder, PlanFigures plan) {
    OutputFolder.prepare(folder, List.of()).write(new PlanFiles(plan, null), file -> {});
  }
}
