package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.Backend;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.LaunchListener;
import org.weberbound.internal.engine.Workload;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Machines with no device, and platforms that the bindings have no natives for. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "only there can the OpenCL drivers be hidden")
class BareMachineTest {
  private static final String INSTANCE =
      "{\"facilities\": [{\"id\": \"f\"}], \"customers\": [{\"id\": \"c\", \"x\": 0, \"y\": 0, \"demand\": 1}]}";

  @TempDir Path folder;

  @Test
  void devicesGivesEachMissingBackEndsReasonAndCure() throws IOException {
    assertThat(bare().weber("devices", "--self-test").cleanOutput())
        .containsSubsequence("CUDA: not available", "reason: ", "cure: ")
        .containsSubsequence(
            "OpenCL: not available", "reason: ", "cure: ", "ROCm", "RUSTICL_ENABLE", "Java")
        .contains("no device to test");
  }

  @Test
  void devicesSaysTheSameInJson() throws IOException {
    JsonNode json =
        JsonMapper.shared().readTree(bare().weber("devices", "--json", "-q").cleanOutput());
    assertThat(json.get("backends").findValuesAsString("backend"))
        .containsExactly("cuda", "opencl", "java");
    assertThat(json.get("backends").findValuesAsString("available"))
        .containsExactly("false", "false", "true");
    assertThat(json.get("backends").findValuesAsString("cure")).hasSize(2).doesNotContain("");
    assertThat(json.get("devices")).isEmpty();
  }

  @Test
  void aNamedBackEndThatIsMissingExitsWith2() throws IOException {
    Path instance = Files.writeString(folder.resolve("instance.json"), INSTANCE);
    for (String backend : List.of("cuda", "opencl")) {
      Child.Outcome outcome = bare().weber("solve", instance, "--backend", backend);
      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.out()).isEmpty();
      assertThat(outcome.err())
          .containsIgnoringCase(backend + " is not available: ")
          .hasLineCount(1);
    }
  }

  @Test
  void autoFindsTheJavaEngineWithoutAWord() throws IOException {
    assertThat(bare().java(LongJob.class.getName()).cleanOutput())
        .isEqualToIgnoringNewLines("JAVA");
    Child exotic = bare().withJvmOption("-Dos.arch=riscv64");
    assertThat(exotic.java(LongJob.class.getName()).cleanOutput())
        .isEqualToIgnoringNewLines("JAVA");
  }

  @Test
  void aSmallJobLoadsNeitherBinding() throws IOException {
    Path instance = Files.writeString(folder.resolve("instance.json"), INSTANCE);
    Child.Outcome outcome =
        new Child(folder).withJvmOption("-verbose:class").weber("solve", instance);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out().lines().filter(line -> line.matches(".*] (org\\.jocl|jcuda)\\..*")))
        .isEmpty();
    assertThat(outcome.out().lines()).anyMatch(line -> line.contains(Engines.class.getName()));
  }

  private Child bare() throws IOException {
    return new Child(folder).withoutOpenCl().with("CUDA_VISIBLE_DEVICES", "");
  }

  /** Prints the back end that a long job gets where there might be a GPU, and any warning. */
  static final class LongJob {
    private LongJob() {}

    public static void main(String[] args) {
      DeviceCache cache = DeviceCache.ofUser();
      Inventory inventory =
          new Inventory(backend -> Inventory.discover(backend, cache), true, cache);
      DeviceSettings settings =
          new DeviceSettings(Backend.AUTO, List.of(), true, LaunchListener.NONE);
      try (Workers workers = new Workers(2);
          Engines engines = new Engines(settings, inventory, workers, System.out::println)) {
        System.out.println(engines.choose(new Workload(Kernel.CELLS, 50, 100_000, 60)).backend());
      }
    }
  }
}
