package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultWriterTest {
  private static final Problem CITIES =
      Problem.onGlobe()
          .customer("Zürich", Location.latLon(47.37, 8.54), 3)
          .customer("Lyon", Location.latLon(45.76, 4.84), 1)
          .facilities(1, 5)
          .build();
  private static final Result RESULT = Towns.solve(CITIES, Options.defaults());
  private static final ResultWriter WRITER = ResultWriter.of(CITIES, RESULT);

  private static final Map<String, BiConsumer<ResultWriter, Writer>> TO_WRITERS =
      Map.of(
          "result.json", ResultWriter::writeJson,
          "facilities.csv", ResultWriter::writeFacilitiesCsv,
          "shipments.csv", ResultWriter::writeShipmentsCsv,
          "plan.geojson", ResultWriter::writeGeoJson,
          "report.html", ResultWriter::writeReport);
  private static final Map<String, BiConsumer<ResultWriter, Path>> TO_FILES =
      Map.of(
          "result.json", ResultWriter::writeJson,
          "facilities.csv", ResultWriter::writeFacilitiesCsv,
          "shipments.csv", ResultWriter::writeShipmentsCsv,
          "plan.geojson", ResultWriter::writeGeoJson,
          "report.html", ResultWriter::writeReport);

  @TempDir Path folder;

  @Test
  void aFileAloneAndAWriterGetWhatTheFolderGets() throws IOException {
    Path plan = folder.resolve("new/plan");

    assertThat(WRITER.writeFolder(plan))
        .containsExactlyInAnyOrderElementsOf(
            TO_FILES.keySet().stream().map(plan::resolve).toList());
    for (String name : TO_FILES.keySet()) {
      TO_FILES.get(name).accept(WRITER, folder.resolve(name));
      StringWriter text = new StringWriter();
      TO_WRITERS.get(name).accept(WRITER, new BufferedWriter(text));
      assertThat(folder.resolve(name)).hasSameBinaryContentAs(plan.resolve(name));
      assertThat(text.toString()).isEqualTo(Files.readString(plan.resolve(name))).contains("rich");
    }
  }

  @Test
  void aStoredResultReadsBackWhole() {
    Path file = folder.resolve("result.json");
    ResultWriter.of(CITIES, RESULT.withOutOfMemory(true)).writeJson(file);

    ResultFile stored = ResultFile.read(file);

    assertThat(stored.result())
        .usingRecursiveComparison()
        .ignoringFields("history")
        .isEqualTo(RESULT.withOutOfMemory(true));
    assertThat(stored.isGeographic()).isTrue();
    assertThat(stored.statedGap()).isEqualTo(RESULT.gap());
    assertThatThrownBy(() -> stored.startFor(Towns.with(2)))
        .hasMessage(file + ": a start needs sites in x and y, as the instance has");
  }

  @Test
  void aWritersFailureIsThrown() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();

    assertThat(TO_WRITERS.values())
        .allSatisfy(
            write ->
                assertThatThrownBy(() -> write.accept(WRITER, closed))
                    .isInstanceOf(UncheckedIOException.class));
  }

  @Test
  void refusesAnotherProblemsResult() {
    Problem renamed =
        Problem.onGlobe().customer("Bern", Location.latLon(47, 7), 4).facilities(1, 5).build();
    Problem depot = Towns.customers().facility(Facility.of("depot", 4)).build();

    assertThatThrownBy(() -> ResultWriter.of(renamed, RESULT))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("unknown customer \"Zürich\"");
    assertThatThrownBy(() -> ResultWriter.of(depot, RESULT)).hasMessageContaining("not \"depot\"");
    assertThatThrownBy(() -> ResultWriter.of(Towns.with(2), RESULT))
        .hasMessageContaining("number of sites");
  }

  @Test
  void aPlaneHasNoGeoJson() {
    Problem plane = Towns.with(2);
    ResultWriter writer = ResultWriter.of(plane, Towns.solve(plane, Options.defaults()));

    assertThatThrownBy(() -> writer.writeGeoJson(folder.resolve("plan.geojson")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("in the plane");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFolderThatHoldsAnInputIsRefusedWithoutAFlag() throws IOException {
    Path input = Files.writeString(folder.resolve("facilities.csv"), "id\n");

    assertThatThrownBy(() -> ResultWriter.checkFolder(folder, List.of(input)))
        .hasMessage("cannot write " + input + ": it is an input; write to another folder");
  }
}
