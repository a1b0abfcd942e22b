package org.weberbound.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.batch.BatchFixture.batch;
import static org.weberbound.internal.batch.BatchFixture.column;
import static org.weberbound.internal.batch.BatchFixture.instance;
import static org.weberbound.internal.batch.BatchFixture.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.testing.Run;

class BatchRerunTest extends InFolders {
  @BeforeEach
  void writeInstances() throws IOException {
    instance(in.resolve("a.json"), 1);
    instance(in.resolve("b.json"), 2);
  }

  @Test
  void onlyChangedContentIsSolvedAgain() throws IOException {
    skipped(out, in);
    Map<String, String> first = results(out);
    String firstSummary = Files.readString(out.resolve("summary.csv"));
    instance(in.resolve("a.json"), 1);
    assertThat(skipped(out, in, "--threads", 1, "--in-flight", 3, "--gap", "0.01%")).isEqualTo(2);
    assertThat(results(out)).isEqualTo(first);
    assertThat(out.resolve("summary.csv")).hasContent(firstSummary);

    var time = Files.getLastModifiedTime(in.resolve("b.json"));
    Files.setLastModifiedTime(instance(in.resolve("b.json"), 3), time);
    assertThat(skipped(out, in)).isEqualTo(1);
    assertThat(results(out).get("b.json")).isNotEqualTo(first.get("b.json"));
  }

  @ParameterizedTest
  @CsvSource({"--gap,1%", "--time-limit,59", "--seed,1", "--method,cells", "--distance,manhattan"})
  void otherOptionsSolveAllAgain(String option, String value) {
    skipped(out, in);
    assertThat(skipped(out, in, option, value)).isZero();
    assertThat(skipped(out, in, option, value)).isEqualTo(2);
  }

  @Test
  void sideTablesCountAsInputButNotAsInstances() throws IOException {
    Path sheets = Files.createDirectory(root.resolve("sheets"));
    Files.writeString(sheets.resolve("towns.csv"), "id,x,y,demand\na,0,0,1\nb,4,0,2\n");
    Path table = Files.writeString(sheets.resolve("sites.csv"), "id,capacity\nf,3\n");
    assertThat(skipped(out, sheets, "--facilities", table)).isZero();
    assertThat(skipped(out, sheets, "--facilities", table)).isEqualTo(1);
    Files.writeString(table, "id,capacity\nf,4\n");
    assertThat(skipped(out, sheets, "--facilities", table)).isZero();
    assertThat(column(out, "instance")).containsExactly("towns");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 300})
  void damagedResultsAreMadeAgain(int bytesLeft) throws IOException {
    skipped(out, in);
    Files.writeString(out.resolve("a.json"), results(out).get("a.json").substring(0, bytesLeft));
    assertThat(skipped(out, in)).isEqualTo(1);
    assertThat(results(out)).containsOnlyKeys("a.json", "b.json");
    assertThat(ResultJson.read(out.resolve("a.json")).result().cost()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"interrupted,1", "time_limit,2"})
  void interruptedResultsAreNotDone(String status, int done) throws IOException {
    skipped(out, in);
    Files.writeString(out.resolve("a.json"), results(out).get("a.json").replace("optimal", status));
    assertThat(skipped(out, in)).isEqualTo(done);
  }

  @Test
  void movingEitherFolderLosesNothing() throws IOException {
    skipped(out, in);
    Path movedIn = Files.move(in, root.resolve("scenarios"));
    assertThat(skipped(out, movedIn)).isEqualTo(2);
    Path movedOut = Files.move(out, movedIn.resolve("results"));
    assertThat(skipped(movedOut, movedIn)).isEqualTo(2);
  }

  @Test
  void resultsOfFormatOneAreStillSkipped() throws IOException {
    Path instance = copySample("instance.json", in.resolve("sample.json"));
    Path result = copySample("result.json", Files.createDirectory(out).resolve("sample.json"));
    assertThat(skipped(out, instance, "--capacity", 9)).isEqualTo(1);
    assertThat(column(out, "cost")).containsExactly("5");

    String newer = Files.readString(result).replaceFirst("\"format\": 1", "\"format\": 99");
    Files.writeString(result, newer);
    Run run = batch(out, instance);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("newer Weberbound");
    assertThat(result).hasContent(newer);
  }

  private static Path copySample(String name, Path to) throws IOException {
    try (InputStream sample = BatchRerunTest.class.getResourceAsStream("format-1/" + name)) {
      Files.copy(sample, to);
    }
    return to;
  }
}
