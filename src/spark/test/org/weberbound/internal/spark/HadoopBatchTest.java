package org.weberbound.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.batch.BatchFixture.assertSameOptima;
import static org.weberbound.internal.batch.BatchFixture.batch;
import static org.weberbound.internal.batch.BatchFixture.instance;
import static org.weberbound.internal.batch.BatchFixture.names;
import static org.weberbound.testing.Run.weber;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.testing.Run;

/** Reaches a temporary folder through Hadoop file systems that need no server. */
@Timeout(300)
class HadoopBatchTest {
  private static final String MOUNT = "spark.hadoop.fs.viewfs.mounttable.default.link./data";
  private static final String STORE = "spark.hadoop.fs." + StrictRenameFileSystem.SCHEME + ".impl";
  private static final String DATA = "viewfs:/data";

  @TempDir private Path root;

  @BeforeEach
  void mount() {
    System.setProperty(MOUNT, root.toUri().toString());
    System.setProperty(STORE, StrictRenameFileSystem.class.getName());
  }

  @AfterEach
  void unmount() {
    System.clearProperty(MOUNT);
    System.clearProperty(STORE);
  }

  @Test
  void hadoopPathsAreReadWrittenAndSkippedLikeLocalOnes() throws IOException {
    Path in = root.resolve("in");
    instance(in.resolve("a b.json"), 1);
    instance(in.resolve("c.json"), 2);
    assertThat(batch(root.resolve("out"), in).status()).isZero();

    instance(in.resolve("c.json"), 3);
    instance(in.resolve("d.json"), 4);
    Run run = onSpark("local[2]", DATA + "/in");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("3 optimal (1 done earlier)", DATA + "/out/summary.csv");
    assertThat(names(root.resolve("out"))).noneMatch(name -> name.endsWith(".tmp"));
    assertThat(batch(root.resolve("local"), in).status()).isZero();
    assertSameOptima(root.resolve("out"), root.resolve("local"));

    assertThat(onSpark("never started", DATA + "/in").out()).contains("3 done earlier");
  }

  @Test
  void aStoreThatThrowsOnRenamingOverAFileGetsItsResultsAndSummaryReplaced() throws IOException {
    Path in = root.resolve("in");
    Path out = root.resolve("out");
    instance(in.resolve("a.json"), 1);
    assertThat(batch(out, in).status()).isZero();
    instance(in.resolve("a.json"), 2);

    String store = StrictRenameFileSystem.SCHEME + ":" + root.toUri().getPath();
    Run run =
        weber("batch", store + "in", "--out", store + "out", "--backend=java", "--spark=local");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(out.resolve("summary.csv")).content().contains("a,optimal");
    assertThat(names(out)).noneMatch(name -> name.endsWith(".tmp"));
    assertThat(batch(root.resolve("local"), in).status()).isZero();
    assertSameOptima(out, root.resolve("local"));
  }

  @Test
  void thePlannersRulesAndTheirTablesReachTheExecutors() throws IOException {
    Path towns =
        Files.writeString(root.resolve("towns.csv"), "lat,lon,demand\n50,8,3\n51,9,1\n48,2,2");
    Path port = Files.writeString(root.resolve("port.csv"), "lat,lon,rate\n52,4,0.2");
    Object[] rules = {
      towns,
      "--facilities=1..3",
      "--fixed-cost=200",
      "--suppliers=" + port,
      "--candidates=customers",
      "--unit=mi",
      "--max-distance=900mi",
      "--service=50%:100"
    };
    assertThat(batch(root.resolve("local"), rules).status()).isZero();

    Run run =
        batch(
            root.resolve("out"),
            Stream.concat(Stream.of(rules), Stream.of("--spark=local")).toArray());

    assertThat(run.status()).as(run.err()).isZero();
    assertSameOptima(root.resolve("out"), root.resolve("local"));
    assertThat(batch(root.resolve("out"), rules).out()).contains("1 done earlier");
  }

  @Test
  void unknownMastersAndFileSystemsAreRefused() throws IOException {
    Path file = instance(root.resolve("a.json"), 1);
    Run master = weber("batch", file, "--out", root.resolve("out"), "--spark", "nonsense");
    assertThat(master.status()).isEqualTo(2);
    assertThat(master.err()).contains("--spark nonsense");
    Run scheme = onSpark("local", "nosuch:///in");
    assertThat(scheme.status()).isEqualTo(2);
    assertThat(scheme.err()).contains("nosuch");
  }

  private static Run onSpark(String master, String in) {
    return weber("batch", in, "--out", DATA + "/out", "--backend", "java", "--spark", master);
  }
}
