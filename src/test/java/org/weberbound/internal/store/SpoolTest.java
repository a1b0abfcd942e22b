package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
  private final Random random = new Random(1);
  private final ByteArrayOutputStream expected = new ByteArrayOutputStream();

  @TempDir Path folder;

  @Test
  void readsBackBetweenAppendsEvenOnAnInterruptedThread() throws IOException {
    try (Spool spool = new Spool(folder)) {
      Thread.currentThread().interrupt();
      for (int round = 0; round < 6; round++) {
        append(spool, 700_000);
        assertHoldsAll(spool);
      }
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void losesNothingWhileTheDiskFailsForAWhile() throws IOException {
    Path late = folder.resolve("late");
    try (Spool spool = new Spool(late)) {
      append(spool, 2_000_000);
      assertHoldsAll(spool);
      Files.createDirectory(late);
      append(spool, 2_000_000);
      append(spool, 10);
      assertHoldsAll(spool);
    }
  }

  @Test
  void givesUpBeforeItFillsTheHeap() {
    byte[] megabyte = new byte[1 << 20];
    try (Spool spool = new Spool(folder.resolve("missing"))) {
      assertThatIOException()
          .isThrownBy(
              () -> {
                for (int k = 0; k < 40; k++) {
                  spool.append(megabyte, megabyte.length);
                }
              });
    }
  }

  private void append(Spool spool, int length) throws IOException {
    byte[] bytes = new byte[length + 5];
    random.nextBytes(bytes);
    spool.append(bytes, length);
    expected.write(bytes, 0, length);
  }

  private void assertHoldsAll(Spool spool) throws IOException {
    assertThat(spool.size()).isEqualTo(expected.size());
    assertThat(Arrays.mismatch(spool.read().readAllBytes(), expected.toByteArray())).isEqualTo(-1);
  }
}
