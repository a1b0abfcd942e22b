package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberbound.Backend;
import org.weberbound.Distance;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.cells.SampleCells;
import org.weberbound.testing.Requirements;

/** Oclgrind poses as a GPU, and reports races, divergent barriers, bad accesses and bad calls. */
class OclgrindTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void aKernelIsCleanAtTheGpusGroupSize(Kernel kernel) throws IOException {
    assertThat(oclgrind().java(Jobs.class.getName(), kernel, "all").cleanOutput())
        .isEqualToIgnoringNewLines(String.valueOf(kernel.gpuGroupSize()));
  }

  @Test
  void aDeviceWithSmallGroupsGetsSmallOnesAndCullsInSeveralSpans() throws IOException {
    Child small = oclgrind().with("OCLGRIND_MAX_WGSIZE", 24);
    assertThat(small.java(Jobs.class.getName(), "CELLS", 530).cleanOutput()).contains("16");
  }

  @Test
  void aDeviceWithTooLittleLocalMemoryIsRefused() throws IOException {
    Child cramped = oclgrind().with("OCLGRIND_LOCAL_MEM_SIZE", 1024).with("OCLGRIND_MAX_WGSIZE", 1);
    assertThat(cramped.java(Jobs.class.getName(), "CELLS", 5).err())
        .contains("too little local memory");
  }

  @Test
  void aBuiltKernelIsKeptAndUsedAgain() throws IOException {
    oclgrind().java(Jobs.class.getName(), "CELLS", 1).cleanOutput();
    // This would break any build from source.
    Child noCompiler = oclgrind().with("OCLGRIND_BUILD_OPTIONS", "-Dcells=other");
    assertThat(noCompiler.java(Jobs.class.getName(), "CELLS", 1).cleanOutput()).contains("64");
    Child noCache = noCompiler.with("WEBER_CACHE", folder.resolve("empty"));
    assertThat(noCache.java(Jobs.class.getName(), "CELLS", 1).status()).isNotZero();
  }

  @Test
  void aMissingBarrierWouldBeSeen() throws IOException {
    Path resources = folder.resolve("resources");
    Files.writeString(
        Files.createDirectories(resources.resolve("org/weberbound/kernels")).resolve("cells.cl"),
        KernelSource.read("cells.cl").replaceFirst("BARRIER\\(\\);", ""));
    Child racy = oclgrind().withResources(resources).with("OCLGRIND_MAX_ERRORS", 1);
    assertThat(racy.java(Jobs.class.getName(), "CELLS", 5).err()).contains("data race");
  }

  private Child oclgrind() throws IOException {
    Path prefix = Requirements.program("oclgrind").toRealPath().getParent().getParent();
    Path library = prefix.resolve("lib/oclgrind/liboclgrind-rt-icd.so");
    Requirements.require(Files.exists(library), "Oclgrind's ICD library");
    Path vendors = Files.createDirectories(folder.resolve("vendors"));
    Files.writeString(vendors.resolve("oclgrind.icd"), library + "\n");
    return new Child(folder)
        .with("OCL_ICD_VENDORS", vendors)
        .with("OCLGRIND_DATA_RACES", 1)
        .with("OCLGRIND_UNIFORM_WRITES", 1)
        .with("OCLGRIND_CHECK_API", 1)
        .with("OCLGRIND_NUM_THREADS", 1);
  }

  /** Runs small jobs, or one tile with this many customers, and prints the group size. */
  static final class Jobs {
    private Jobs() {}

    public static void main(String[] args) {
      Kernel kernel = Kernel.valueOf(args[0]);
      Device device = Inventory.ofThisMachine().choices(Backend.OPENCL).get(0).get(0);
      try (Program program = device.load(kernel, kernel.gpuGroupSize())) {
        SelfTest.compare(program, () -> jobs(kernel, args[1]));
        System.out.println(program.groupSize());
      }
    }

    private static List<KernelJob> jobs(Kernel kernel, String which) {
      if (!which.equals("all")) {
        return List.of(SampleCells.job(Distance.EUCLIDEAN, Integer.parseInt(which), 1, 1));
      }
      return Samples.of(kernel).least();
    }
  }
}
