package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Backend;
import org.weberbound.testing.Requirements;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** How the drivers' libraries get into a process. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class NativeLibrariesTest {
  @TempDir Path folder;

  @Test
  void brokenFilesInTheWayAreNeitherLoadedNorAllowedToSpoilTheOutput() throws IOException {
    Requirements.require(Inventory.ofThisMachine().obstacle(Backend.OPENCL).isEmpty(), "OpenCL");
    Path shared = Files.createDirectory(folder.resolve("shared"));
    Path[] broken = {
      Files.writeString(shared.resolve("libJOCL_2_0_6-linux-x86_64.so"), "left by another user"),
      Files.writeString(shared.resolve("libOpenCL.so.1"), "not a library"),
      Files.writeString(shared.resolve("libcuda.so.1"), "not a library")
    };
    Child child =
        new Child(folder)
            .withJvmOption("-Djava.io.tmpdir=" + shared)
            .with("LD_LIBRARY_PATH", shared);
    JsonNode json = JsonMapper.shared().readTree(child.weber("devices", "--json").out());
    assertThat(json.get("backends").findValuesAsString("available"))
        .containsExactly("false", "true", "true");
    assertThat(json.get("backends").get(0).get("reason").asString())
        .contains("libcuda.so.1: file too short");
    try (Stream<Path> left = Files.list(shared)) {
      assertThat(left).containsExactlyInAnyOrder(broken);
    }
  }

  /** The launcher runs a stand-in for Java, which prints what would be preloaded into it. */
  @ParameterizedTest
  @CsvSource({"libamdocl64.so, true", "libpocl.so.2, true", "libnvidia-opencl.so.1, false"})
  void theLauncherChainsSignalsForDriversThatReplaceHandlers(String driver, boolean chained)
      throws IOException {
    Path jdk = folder.resolve("jdk");
    Path java = Files.createDirectories(jdk.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho \"preloading $LD_PRELOAD\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Files.createFile(Files.createDirectory(jdk.resolve("lib")).resolve("libjsig.so"));
    Files.createFile(Files.createDirectory(folder.resolve("app")).resolve("weberbound.jar"));
    Path vendors = Files.createDirectory(folder.resolve("vendors"));
    Files.writeString(vendors.resolve("vendor.icd"), driver + "\n");
    Child child =
        new Child(folder)
            .with("JAVA_HOME", jdk)
            .with("OPENCL_VENDOR_PATH", vendors)
            .with("OCL_ICD_VENDORS", "")
            .with("OCL_ICD_FILENAMES", "");
    String out = child.run("sh", Files.copy(Path.of("weber"), folder.resolve("weber"))).out();
    assertThat(out).startsWith("preloading");
    assertThat(out.contains("libjsig.so")).isEqualTo(chained);
  }
}
