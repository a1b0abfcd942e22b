package org.weberbound.internal.device.cuda;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberbound.internal.device.Child;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.testing.Requirements;

/** What nvcc makes of the kernels. With {@code -DupdatePtx} it renews the PTX and the docs. */
class NvccTest {
  private static final boolean UPDATE = System.getProperty("updatePtx") != null;
  private static final String RENEW = "renew it with: mvn test -Dtest=NvccTest -DupdatePtx";

  /** The language and the oldest card of CUDA 12.0. The assembler refuses whatever needs more. */
  private static final String HEAD = ".version 8.0\n.target sm_50";

  @TempDir Path folder;

  /** The limits of one multiprocessor, as in the toolkit's cuda_occupancy.h. */
  private enum Architecture {
    SM_75(75, 32, 16, 64, 0, 256),
    SM_86(86, 48, 16, 100, 1024, 128),
    SM_90(90, 64, 32, 228, 1024, 128),
    SM_120(120, 48, 24, 100, 1024, 128);

    private static final int WARP = 32;
    private static final int QUARTERS = 4;
    private static final int REGISTERS_PER_QUARTER = 16_384;
    private static final int REGISTER_UNIT = 256;

    final String target;
    private final int warps;
    private final int blocks;
    private final int shared;
    private final int reserved;
    private final int sharedUnit;

    Architecture(int number, int warps, int blocks, int sharedKib, int reserved, int sharedUnit) {
      target = "sm_" + number;
      this.warps = warps;
      this.blocks = blocks;
      shared = sharedKib << 10;
      this.reserved = reserved;
      this.sharedUnit = sharedUnit;
    }

    String occupancy(int threads, int registers, int sharedBytes) {
      int warpsPerBlock = threads / WARP;
      int byRegisters = REGISTERS_PER_QUARTER / roundUp(registers * WARP, REGISTER_UNIT) * QUARTERS;
      int byShared = shared / roundUp(sharedBytes + reserved, sharedUnit);
      int resident =
          Math.min(Math.min(blocks, byShared), Math.min(warps, byRegisters) / warpsPerBlock);
      return resident + " | " + Math.round(100.0 * resident * warpsPerBlock / warps) + "%";
    }

    private static int roundUp(int value, int unit) {
      return (value + unit - 1) / unit * unit;
    }
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void theShippedPtxIsOfThisSourceAndHasNoDoubles(Kernel kernel) throws IOException {
    Path shipped = Path.of("kernels", ShippedPtx.file(kernel));
    if (UPDATE) {
      Files.createDirectories(shipped.getParent());
      Files.writeString(shipped, ShippedPtx.stamp(source(kernel)) + Files.readString(ptx(kernel)));
    }
    String text = Files.readString(shipped).replace("\r\n", "\n");
    assertThat(text.startsWith(ShippedPtx.stamp(source(kernel))))
        .as("%s is stale; %s", shipped, RENEW)
        .isTrue();
    assertThat(text.lines())
        .containsSequence(HEAD.lines().toList())
        .noneMatch(line -> line.contains(".f64"));
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void theShippedPtxAssemblesUnderItsOldHead(Kernel kernel) throws IOException {
    Path shipped =
        UPDATE ? ptx(kernel) : Path.of("kernels", ShippedPtx.file(kernel)).toAbsolutePath();
    assertThat(assemble(kernel, shipped, Architecture.SM_75)).contains("sm_75");
  }

  /** Without this, the test above would say nothing of drivers and cards that nvcc has dropped. */
  @ParameterizedTest
  @CsvSource({"'nanosleep.u32 1;', sm_70", "'fence.proxy.tensormap::generic.release.gpu;', 8.3"})
  void theAssemblerHoldsPtxToItsHead(String newer, String needed) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("newer.ptx"),
            HEAD + "\n.address_size 64\n.visible .entry k() { " + newer + " ret; }\n");
    Child.Outcome outcome =
        new Child(folder).run(Requirements.program("nvcc"), "-cubin", "-arch=sm_90", file);
    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.err()).contains(needed);
  }

  /** PTX for the oldest card is assembled for each, as a user's driver does it. */
  @ParameterizedTest
  @EnumSource(Kernel.class)
  void compilesWithoutSpillsAndAsTheDocsSay(Kernel kernel) throws IOException {
    Path ptx = ptx(kernel);
    String rows =
        Arrays.stream(Architecture.values())
            .parallel()
            .map(card -> assemble(kernel, ptx, card))
            .collect(Collectors.joining());
    Matcher release = Pattern.compile("V(\\d+\\.\\d+\\.\\d+)").matcher(Files.readString(ptx));
    assertThat(release.find()).isTrue();
    checkDocs(kernel, "nvcc " + release.group(1), rows);
  }

  /** Returns the row of the docs' table. */
  private String assemble(Kernel kernel, Path ptx, Architecture card) {
    Path nvcc = Requirements.program("nvcc");
    Path cubin = folder.resolve(card.target + ".cubin");
    Child.Outcome outcome =
        new Child(folder)
            .run(nvcc, "-cubin", "-arch=" + card.target, "-Xptxas=-v", "-o", cubin, ptx);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.err()).contains(" 0 bytes spill stores, 0 bytes spill loads");
    int threads = kernel.gpuGroupSize();
    int registers = number("Used (\\d+) registers", outcome.err());
    int shared = number("(\\d+) bytes smem", outcome.err());
    String occupancy = card.occupancy(threads, registers, shared);
    return "| %s | %s | %s | %s | %s | %s |\n"
        .formatted(KernelSource.name(kernel), card.target, threads, registers, shared, occupancy);
  }

  private static void checkDocs(Kernel kernel, String compiler, String rows) throws IOException {
    Path page = Path.of("docs", "devices.md");
    String docs = Files.readString(page).replace("\r\n", "\n");
    if (UPDATE) {
      String old = "(\\| " + KernelSource.name(kernel) + " \\| sm_.*\n)+";
      boolean listed = Pattern.compile(old).matcher(docs).find();
      docs =
          (listed
                  ? docs.replaceFirst(old, rows)
                  : docs.replaceFirst("(\\| \\w+ \\| sm_.*\n)+", "$0" + rows))
              .replaceFirst("nvcc \\d+\\.\\d+\\.\\d+", compiler);
      Files.writeString(page, docs);
    }
    // Another release of nvcc allots other registers.
    if (docs.contains(compiler)) {
      assertThat(docs.contains(rows)).as("%s lacks the rows\n%s%s", page, rows, RENEW).isTrue();
    }
  }

  private static String source(Kernel kernel) {
    return KernelSource.text(kernel, kernel.gpuGroupSize());
  }

  private Path ptx(Kernel kernel) throws IOException {
    Path nvcc = Requirements.program("nvcc");
    Path file =
        Files.writeString(folder.resolve(KernelSource.name(kernel) + ".cu"), source(kernel));
    Path ptx = folder.resolve("kernel.ptx");
    new Child(folder).run(nvcc, "-ptx", "-arch=sm_75", "-o", ptx, file).cleanOutput();
    // CUDA 13 compiles for no older card, but the kernels use nothing that those lack.
    return Files.writeString(
        ptx, Files.readString(ptx).replaceFirst("\\.version \\S+\\s+\\.target \\S+", HEAD));
  }

  private static int number(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
    return Integer.parseInt(matcher.group(1));
  }
}
