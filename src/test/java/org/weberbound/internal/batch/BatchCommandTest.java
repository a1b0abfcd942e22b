package org.weberbound.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.weberbound.internal.batch.BatchFixture.batch;
import static org.weberbound.internal.batch.BatchFixture.column;
import static org.weberbound.internal.batch.BatchFixture.instance;
import static org.weberbound.internal.batch.BatchFixture.names;
import static org.weberbound.internal.batch.BatchFixture.results;
import static org.weberbound.internal.batch.BatchFixture.summary;
import static org.weberbound.internal.batch.BatchFixture.write;
import static org.weberbound.testing.Run.weber;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.Run;
import org.weberbound.testing.TestProblems;

class BatchCommandTest extends InFolders {
  @Test
  void writesTheResultsAndSumsThemUp() throws IOException {
    for (int seed = 0; seed < 3; seed++) {
      instance(in.resolve("n" + seed + ".json"), seed);
    }
    Files.writeString(in.resolve("README.md"), "notes");
    Files.writeString(in.resolve(".hidden.json"), "");
    Run run = batch(out, in, "--json");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("{").contains("\"instances\": 3", "\"optimal\": 3");
    assertThat(run.err()).contains("README.md", "###] 3/3");
    assertThat(names(out))
        .containsExactly(".weber-batch.lock", "n0.json", "n1.json", "n2.json", "summary.csv");
    for (int seed = 0; seed < 3; seed++) {
      Result result = ResultJson.read(out.resolve("n" + seed + ".json")).result();
      assertThat(Enumeration.optimum(TestProblems.randomCosts(seed, 2, 5)))
          .isBetween(result.lowerBound(), result.cost() * 1.000001);
      var row = summary(out).get(seed);
      assertThat(row.get("instance")).isEqualTo("n" + seed);
      assertThat(row.get("status")).isEqualTo("optimal");
      assertThat(Double.valueOf(row.get("cost"))).isEqualTo(result.cost());
      assertThat(Double.valueOf(row.get("lower_bound"))).isEqualTo(result.lowerBound());
    }
  }

  @Test
  void badFilesFailAloneAndAreTriedAgain() throws IOException {
    Files.writeString(in.resolve("a.json"), "{\"customers\": [");
    Problem.Builder tooSmall = Problem.inPlane().customer("c", new Location(0, 0), 5);
    write(in.resolve("b.json"), tooSmall.facilities(1, 4).build());
    instance(in.resolve("c.json"), 1);
    Run run = batch(out, in, root.resolve("absent.json"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("a.json", "b.json", "absent.json").doesNotContain("Exception");
    assertThat(column(out, "status")).containsExactly("error", "infeasible", "optimal", "error");
    assertThat(column(out, "error").get(3)).contains("no such file");
    assertThat(results(out)).containsOnlyKeys("c.json");

    instance(in.resolve("a.json"), 2);
    instance(in.resolve("b.json"), 3);
    assertThat(skipped(out, in)).isEqualTo(1);
  }

  @Test
  void namesStayTextInTheSummary() throws IOException {
    instance(in.resolve("=1+1.json"), 1);
    skipped(out, in);
    assertThat(column(out, "instance")).containsExactly("'=1+1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void listsNameFilesAndFoldersOnceEach(String encoding) throws IOException {
    instance(in.resolve("a b.json"), 1);
    instance(in.resolve("deep/c.json"), 2);
    Path far = instance(root.resolve("far.json"), 3);
    String text = "\uFEFF# scenarios\r\n\"a b.json\"\r\n\r\ndeep\r\n" + far + "\r\n./a b.json\r\n";
    Path list = Files.write(in.resolve("list.csv"), text.getBytes(encoding));
    skipped(out, "--list", list, in);
    assertThat(column(out, "instance")).containsExactly("a b", "c", "far");
  }

  @Test
  void mistakesInTheCommandAreRefusedBeforeAnythingIsWritten() throws IOException {
    Path file = instance(root.resolve("a.json"), 1);
    assertRefused(batch(out), "name a folder");
    assertRefused(batch(out, in), "no instance files");
    assertRefused(batch(out, root.resolve("typo")), "typo: no such file or folder");
    assertRefused(batch(out, "--list", root.resolve("typo")), "no such file");
    assertRefused(batch(out, file, "--in-flight", 0), "in flight");
    assertRefused(batch(out, "viewfs://table/in"), "--spark");
    assertThat(out).doesNotExist();
  }

  @Test
  void withoutSparkTheMessageSaysHowToGetIt() {
    // The platform's loader sees no Spark, whichever profile built the tests.
    assertThatThrownBy(() -> Runners.findSparkRunner(ClassLoader.getPlatformClassLoader()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("mvn -Pspark package")
        .hasMessageNotContaining("SPARK_HOME");
  }

  @Test
  void generatedFoldersAreBatches() throws IOException {
    Run run = weber("generate", "--facilities", 1, "--seed", 5, "--count", 2, "--out", in);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(results(in))
        .containsOnlyKeys("uniform-1x20-5.json", "uniform-1x20-6.json")
        .containsValue(weber("generate", "--facilities", 1, "--seed", 6).out());
    skipped(out, in);
    assertThat(column(out, "status")).containsExactly("optimal", "optimal");
  }

  @ParameterizedTest
  @CsvSource({
    "--count 3, needs --out",
    "--customers 0, number of customers",
    "--spare -1, zero or more",
    "--layout uniform --clusters 3, --clusters",
    "--customers 1000000 --facilities 100 --random-costs, 256 MiB"
  })
  void generateRefusesWhatItCannotWrite(String options, String cause) {
    assertRefused(weber((Object[]) ("generate " + options).split(" ")), cause);
  }

  private static void assertRefused(Run run, String cause) {
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
