package org.weberbound.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.InvalidInputException;

class FileSetTest {
  @TempDir Path folder;

  @Test
  void aFailureOnOneThreadIsThrownAsItIsAndLeavesNoFile() {
    assertThatThrownBy(
            () ->
                writeBeside(
                    out -> {
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageEndingWith("bad: No space left on device");
    assertThatThrownBy(
            () ->
                writeBeside(
                    out -> {
                      throw new OutOfMemoryError("staged");
                    }))
        .isInstanceOf(OutOfMemoryError.class);

    assertThat(folder).isEmptyDirectory();
  }

  private void writeBeside(AtomicFile.Text failing) {
    try (FileSet files = new FileSet()) {
      files.addAll(
          Map.of(folder.resolve("good"), out -> out.write("text"), folder.resolve("bad"), failing),
          file -> {});
      files.commit();
    }
  }
}
