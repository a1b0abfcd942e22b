package org.weberbound.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.batch.BatchFixture.batch;
import static org.weberbound.internal.batch.BatchFixture.column;
import static org.weberbound.internal.batch.BatchFixture.instance;
import static org.weberbound.internal.batch.BatchFixture.names;
import static org.weberbound.internal.batch.BatchFixture.results;
import static org.weberbound.internal.batch.BatchFixture.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.testing.Run;

class ResultNamesTest extends InFolders {
  @Test
  void equalNamesGetResultsThatDifferOnAnyDisk() throws IOException {
    Path[] files = {
      instance(in.resolve("1/plan.json"), 1),
      instance(in.resolve("2/plan.json"), 2),
      instance(in.resolve("3/PLAN.json"), 3),
      instance(in.resolve("4/summary.json"), 4)
    };
    skipped(out, (Object[]) files);
    assertThat(results(out)).hasSize(4).containsKeys("plan.json", "summary.json");
    assertThat(names(out)).map(name -> name.toLowerCase(Locale.ROOT)).doesNotHaveDuplicates();
    assertThat(column(out, "cost")).doesNotHaveDuplicates();
  }

  @Test
  void namesSurviveAddingRemovingAndReorderingInputs() throws IOException {
    Random random = new Random(1);
    List<Path> files = new ArrayList<>();
    for (int k = 0; k < 6; k++) {
      files.add(instance(in.resolve(k + (k % 2 == 0 ? "/x.json" : "/X.json")), k));
    }
    Map<String, String> nameOfInput = new HashMap<>();
    for (int round = 0; round < 8; round++) {
      Collections.shuffle(files, random);
      skipped(out, files.subList(0, 1 + random.nextInt(4)).toArray());
      for (var row : summary(out)) {
        assertThat(nameOfInput.computeIfAbsent(row.get("input"), input -> row.get("instance")))
            .isEqualTo(row.get("instance"));
      }
    }
    assertThat(results(out)).hasSameSizeAs(nameOfInput);
  }

  @Test
  void resultsMayShareTheFolderOfTheirInputs() throws IOException {
    instance(in.resolve("a.json"), 1);
    Files.writeString(in.resolve("broken.json"), "{");
    Map<String, String> inputs = results(in);
    assertThat(batch(in, in).status()).isEqualTo(1);
    Map<String, String> afterOneRun = results(in);
    assertThat(afterOneRun).hasSize(3).containsAllEntriesOf(inputs);

    Run wildcard = batch(in, names(in).stream().skip(1).map(in::resolve).toArray());
    assertThat(wildcard.out()).contains("2 instances", "1 done earlier");
    assertThat(results(in)).isEqualTo(afterOneRun);
  }

  @Test
  void resultsMayLieInsideTheFolderOfTheirInputs() throws IOException {
    instance(in.resolve("a.json"), 1);
    skipped(in.resolve("out"), in);
    assertThat(skipped(in.resolve("out"), in)).isEqualTo(1);
    assertThat(column(in.resolve("out"), "instance")).containsExactly("a");
  }

  @Test
  void anInputThatTheSummaryWouldReplaceIsRefused() throws IOException {
    Path sheet = Files.writeString(in.resolve("summary.csv"), "x,y,demand\n0,0,1\n");
    Run run = batch(in, in, "--facilities", 1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("summary.csv is an input");
    assertThat(sheet).hasContent("x,y,demand\n0,0,1\n");
  }

  @Test
  void otherFilesInTheWayAreKept() throws IOException {
    String foreign = Files.readString(instance(out.resolve("a.json"), 9));
    skipped(out, instance(in.resolve("a.json"), 1));
    assertThat(results(out)).hasSize(2).containsEntry("a.json", foreign);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksDoNotLeadResultsOntoInputs() throws IOException {
    String text = Files.readString(instance(in.resolve("a.json"), 1));
    Files.createSymbolicLink(Files.createDirectory(out).resolve("a.json"), in.resolve("a.json"));
    skipped(out, in);
    skipped(Files.createSymbolicLink(root.resolve("alias"), in), in);
    assertThat(in.resolve("a.json")).hasContent(text);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLongestNamesLeaveRoomForTheHash() throws IOException {
    String name = "n".repeat(250) + ".json";
    skipped(out, instance(in.resolve(name), 1), instance(root.resolve(name), 2));
    assertThat(results(out)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "/a/out, /a/in/x, ../in/x",
    "/, /x, x",
    "/a, /b/x, ../b/x",
    "C:/out, D:/x, D:/x",
    "hdfs://one/out, hdfs://one/x, ../x",
    "hdfs://one/out, hdfs://two/x, hdfs://two/x",
    "hdfs://one/out, /x, /x"
  })
  void referencesAreRelativeWithinOneStorage(String folder, String file, String expected) {
    assertThat(References.between(folder, file)).isEqualTo(expected);
  }
}
