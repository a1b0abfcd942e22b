package org.weberbound.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  @Test
  void theReportStatesTheProofInWordsWithoutScripts() {
    String page = HtmlReport.of(SamplePlans.plane(), null);

    assertThat(page.substring(0, page.indexOf("<script")))
        .contains(
            "3 facilities for 3 customers",
            "No other plan can save more than 0.000000213%",
            "proven to cost at least 46.99999.",
            "reached its time limit",
            "1 customer is split",
            "Half of the demand is served within 5, and 90% within 10.",
            "100% of 5");
    assertThat(page).doesNotContain("<!-- slot", "Natural Earth");
  }

  @Test
  void theReportKeepsNamesAsTextAndCarriesItsLicences() {
    String page = HtmlReport.of(SamplePlans.pacific(), null);

    assertThat(page)
        .contains("&lt;b&gt;Pacific&lt;/b&gt; $1", "Natural Earth", "Mike Bostock", "world-atlas")
        .doesNotContain("<b>", "<script>document", "<!--")
        .doesNotContainPattern("(src|href)=\"(?!data:)");
  }

  private static void write(Path folder, PlanFigures plan) {
    OutputFolder.prepare(folder, List.of()).write(plan.problem(), plan.result());
  }
}
