package org.weberbound.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.InvalidInputException;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void replacesAFileOnlyOnCommit() throws IOException {
    Path target = Files.writeString(folder.resolve("n".repeat(250)), "old");
    try (AtomicFile file = AtomicFile.open(target)) {
      file.stream().write('x');
      file.stream().close();
      assertThat(target).hasContent("old");
      assertThat(folder).isDirectoryContaining(AtomicFile::isTemporary);
      file.commit();
    }
    assertThat(target).hasContent("x");
    assertThat(folder).isDirectoryNotContaining(AtomicFile::isTemporary);
  }

  @Test
  void aFullDiskLeavesEveryFileOfASetAsItWas() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Path second = folder.resolve("second");

    try (FileSet files = new FileSet()) {
      files.add(first, out -> out.write("new"));
      assertThatThrownBy(
              () ->
                  files.add(
                      second,
                      out -> {
                        throw new IOException("No space left on device");
                      }))
          .isInstanceOf(InvalidInputException.class)
          .hasMessage("cannot write " + second + ": No space left on device");
    }

    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("first");
  }

  @Test
  void writesOnAnInterruptedThread() {
    Path target = folder.resolve("saved");
    Thread.currentThread().interrupt();
    try {
      AtomicFile.writeText(target, out -> out.write("plan"));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(target).hasContent("plan");
  }

  @Test
  void namesWhatIsInTheWay() {
    assertThatThrownBy(() -> AtomicFile.checkWritable(folder)).hasMessageEndingWith("is a folder");
    assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve("absent/file")))
        .hasMessageEndingWith("its folder does not exist");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);

    AtomicFile.writeText(link, out -> out.write("new"));

    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
  }
}
