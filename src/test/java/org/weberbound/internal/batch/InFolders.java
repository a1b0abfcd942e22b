package org.weberbound.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.batch.BatchFixture.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.testing.Run;

/** Gives each test a folder for instances and the name of one for results. */
abstract class InFolders {
  @TempDir Path root;
  Path in;
  Path out;

  @BeforeEach
  void nameFolders() throws IOException {
    in = Files.createDirectory(root.resolve("in"));
    out = root.resolve("out");
  }

  /** Runs a batch that must succeed, and returns how many of its instances it skipped. */
  int skipped(Path folder, Object... arguments) {
    Run run = batch(folder, arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().contains("done earlier")
        ? Integer.parseInt(run.out().replaceFirst("(?s).*\\((\\d+) done earlier.*", "$1"))
        : 0;
  }
}
