package org.weberbound.internal.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.internal.device.Child;
import org.weberbound.internal.device.SelfTestMain;
import org.weberbound.internal.device.SolveMain;
import org.weberbound.internal.engine.Kernel;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The real JCuda host code, against a stand-in for the driver that ends it on any broken rule. */
class CudaTest {
  private static final int KERNELS = Kernel.values().length;

  @TempDir static Path libraries;
  private static StandIn standIn;

  @TempDir Path folder;
  private Child machine;

  @BeforeEach
  void installTheDriver() throws IOException {
    if (standIn == null) {
      standIn = StandIn.build(libraries);
    }
    machine =
        new Child(folder)
            .withoutOpenCl()
            .with("LD_LIBRARY_PATH", standIn.driver())
            .with("STAND_IN_LOG", folder.resolve("log"));
  }

  @Test
  void bothMethodsProveTheOptimumOnTwoCardsAndFreeThem() throws IOException {
    machine.with("STAND_IN_CARDS", 2);
    assertThat(solve("CELLS,RLT"))
        .containsExactly(
            "CELLS on CUDA: Stand-in 0 + Stand-in 1", "RLT on CUDA: Stand-in 0 + Stand-in 1");
    assertThat(log()).filteredOn("PTX for sm_50"::equals).hasSizeBetween(4, 2 * KERNELS);
    // A card's first two launches are its self-tests.
    assertThat(log())
        .filteredOn(line -> line.matches("card [01] launches ([3-9]|\\d\\d+)"))
        .hasSize(2);
  }

  @Test
  void theCudaFormOfEveryKernelAgreesWithItsTwin() {
    assertThat(machine.java(SelfTestMain.class.getName()).cleanOutput().lines()).hasSize(KERNELS);
  }

  @Test
  void onlyTheNamedCardIsTouched() throws IOException {
    machine.with("STAND_IN_CARDS", 3);
    assertThat(machine.java(SolveMain.class.getName(), "AUTO", "CELLS", 1).cleanOutput())
        .isEqualToIgnoringNewLines("CELLS on CUDA: Stand-in 1");
    assertThat(log())
        .filteredOn(line -> line.startsWith("card"))
        .singleElement()
        .asString()
        .startsWith("card 1");
  }

  @ParameterizedTest
  @CsvSource({
    "CELLS, launch, 5, CUDA_ERROR_LAUNCH_OUT_OF_RESOURCES",
    "CELLS, crash, 7, CUDA_ERROR_ILLEGAL_ADDRESS",
    "CELLS, killed, 9, did not finish",
    "RLT, killed, 2, a kernel",
    "RLT, memory, 1, CUDA_ERROR_OUT_OF_MEMORY",
    "RLT, nan, 2, NaN"
  })
  void aFaultCostsOneWarningAndNotTheProof(String method, String fault, int after, String cause) {
    machine.with("STAND_IN_FAULT", fault).with("STAND_IN_FAULT_AFTER", after);
    List<String> lines = solve(method);
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).startsWith("warning: Stand-in 0 (CUDA) ").contains(cause);
    assertThat(lines.get(1)).startsWith(method + " on JAVA");
  }

  @Test
  void theOldestDriverAndCardOfCuda12NeedNoToolkit() throws IOException {
    machine.with("STAND_IN_DRIVER", 12000).with("STAND_IN_CAPABILITY", 50);
    assertThat(solve("CELLS")).containsExactly("CELLS on CUDA: Stand-in 0");
    assertThat(log()).first().isEqualTo("PTX for sm_50");
  }

  @Test
  void anOlderDriverIsExplained() {
    assertThat(machine.with("STAND_IN_DRIVER", 11080).weber("devices").cleanOutput())
        .containsSubsequence(
            "0  Stand-in 0",
            "needs a driver for CUDA 12.0",
            "is for 11.8",
            "update NVIDIA's driver",
            "use --backend opencl");
  }

  @ParameterizedTest
  @CsvSource({
    "12040, 86, cubin for sm_86",
    "13000, 61, cubin for sm_61",
    "12080, 120, PTX for sm_90"
  })
  void nvrtcServesWhereThePtxIsRefused(int driver, int capability, String module)
      throws IOException {
    machine
        .with("LD_LIBRARY_PATH", standIn.driver() + File.pathSeparator + standIn.toolkit())
        .with("STAND_IN_FAULT", "ptx")
        .with("STAND_IN_DRIVER", driver)
        .with("STAND_IN_CAPABILITY", capability);
    assertThat(solve("CELLS")).containsExactly("CELLS on CUDA: Stand-in 0");
    assertThat(log()).contains(module).doesNotContain("PTX for sm_50");
    assertThat(folder.resolve("cache").toFile().list()).hasSizeBetween(1, KERNELS - 1);
  }

  @Test
  void theSelfTestReportsABadCardAndExitsWith1() {
    Child.Outcome outcome = machine.with("STAND_IN_FAULT", "nan").weber("devices", "--self-test");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .containsSubsequence(
            "cells kernel: FAILED",
            "NaN",
            "rlt kernel: FAILED",
            KERNELS + " of " + KERNELS + " tests");
  }

  @Test
  void theSelfTestReportsABadCardInJson() {
    Child.Outcome outcome =
        machine.with("STAND_IN_FAULT", "nan").weber("devices", "--self-test", "--json");
    JsonNode card = JsonMapper.shared().readTree(outcome.out()).at("/devices/0");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(card.get("name").asString()).isEqualTo("Stand-in 0");
    assertThat(card.findValuesAsString("passed")).hasSize(KERNELS).containsOnly("false");
    assertThat(card.at("/tests/0/failure").asString()).contains("NaN");
  }

  private List<String> solve(String methods) {
    return machine.java(SolveMain.class.getName(), "CUDA", methods).cleanOutput().lines().toList();
  }

  private List<String> log() throws IOException {
    return Files.readAllLines(folder.resolve("log"));
  }
}
