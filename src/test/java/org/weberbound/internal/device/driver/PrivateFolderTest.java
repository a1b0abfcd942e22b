package org.weberbound.internal.device.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PrivateFolderTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itIsMadeInTheFirstParentThatServesAndForThisUserAlone() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    Path cache = folder.resolve("cache");
    Path made = PrivateFolder.within(List.of(file.toString(), cache.toString())).path();
    assertThat(made).hasParent(cache).isEmptyDirectory();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(made)))
        .isEqualTo("rwx------");
  }

  @Test
  void whereNoneServesTheMessageNamesEach() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> PrivateFolder.within(List.of(file.toString(), file + "/below")))
        .hasMessageContainingAll(file + " is not a writable", "below is not a writable");
  }
}
