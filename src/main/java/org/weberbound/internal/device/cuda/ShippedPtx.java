package org.weberbound.internal.device.cuda;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberbound.internal.device.driver.Digests;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.engine.Kernel;

/**
 * A kernel as nvcc compiled it into {@code kernels/ptx}, which needs only NVIDIA's driver to run.
 */
final class ShippedPtx {
  private static final Pattern HEAD =
      Pattern.compile("^\\.version (\\d+)\\.(\\d+)\\s+\\.target sm_(\\d+)", Pattern.MULTILINE);

  /** PTX ISA 8.0 came with CUDA 12.0, and the two have since counted in step. */
  private static final int MAJOR_VERSIONS_BEHIND = 4;

  private final String text;

  ShippedPtx(Kernel kernel) {
    text = KernelSource.read(file(kernel));
  }

  static String file(Kernel kernel) {
    return "ptx/" + KernelSource.name(kernel) + ".ptx";
  }

  /** Returns the first line of PTX that was compiled from this source, comments apart. */
  static String stamp(String source) {
    String code = source.replaceAll("//.*", "").replaceAll("\\s+", " ");
    return "// Generated from the code with SHA-256 " + Digests.hex(code) + "\n";
  }

  boolean isOf(String source) {
    return text.startsWith(stamp(source));
  }

  /** Returns why this PTX does not serve for a source, on a card and its driver. */
  Optional<String> mismatch(String source, int capability, int driverVersion) {
    Matcher head = HEAD.matcher(text);
    if (!isOf(source) || !head.find()) {
      return Optional.of("the shipped PTX was not compiled from this build's kernels");
    }
    int leastCapability = Integer.parseInt(head.group(3));
    if (capability < leastCapability) {
      return Optional.of(
          "the shipped PTX needs an sm_" + leastCapability + " card, and this is sm_" + capability);
    }
    int leastDriver =
        1000 * (Integer.parseInt(head.group(1)) + MAJOR_VERSIONS_BEHIND)
            + 10 * Integer.parseInt(head.group(2));
    if (driverVersion < leastDriver) {
      return Optional.of(
          "the shipped PTX needs a driver for CUDA %s, and this one is for %s"
              .formatted(Cu.version(leastDriver), Cu.version(driverVersion)));
    }
    return Optional.empty();
  }

  /** Returns the text with the closing zero that the driver looks for. */
  byte[] image() {
    return (text + '\0').getBytes(US_ASCII);
  }
}
