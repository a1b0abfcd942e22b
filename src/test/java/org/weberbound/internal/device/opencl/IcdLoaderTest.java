package org.weberbound.internal.device.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IcdLoaderTest {
  @Test
  void aMissingLibraryIsSaidToBeMissing(@TempDir Path folder) {
    File absent = folder.resolve("libOpenCL.so.1").toFile();
    assertThat(IcdLoader.loadFirst("libOpenCL.so.1", List.of(absent)))
        .contains("libOpenCL.so.1 was not found");
  }
}
