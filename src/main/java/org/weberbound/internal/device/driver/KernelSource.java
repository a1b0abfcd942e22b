package org.weberbound.internal.device.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberbound.internal.engine.Kernel;

/** The files of {@code kernels/}, which the jar carries. */
public final class KernelSource {
  private static final String FOLDER = "/org/weberbound/kernels/";
  private static final Pattern INCLUDE = Pattern.compile("^#include \"(.+)\"$", Pattern.MULTILINE);

  private KernelSource() {}

  /** Returns the name of the kernel's function, and of its files. */
  public static String name(Kernel kernel) {
    return kernel.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the work-group size for a device: on a CPU, one work-item that loops over vectors. */
  public static int groupSize(Kernel kernel, DeviceInfo device) {
    return device.kind() == DeviceInfo.Kind.CPU ? 1 : kernel.gpuGroupSize();
  }

  /** Returns the whole text to compile, as OpenCL C or as CUDA. */
  public static String text(Kernel kernel, int groupSize) {
    return "#define GROUP_SIZE "
        + groupSize
        + "\n"
        + expand("dialect.h")
        + expand(name(kernel) + ".cl");
  }

  /** Resolves includes, since a driver's compiler cannot look into the jar. */
  private static String expand(String file) {
    return INCLUDE
        .matcher(read(file))
        .replaceAll(line -> Matcher.quoteReplacement(expand(line.group(1))));
  }

  /** Returns a file's text, with Unix line ends however it was checked out. */
  public static String read(String file) {
    try (InputStream in = KernelSource.class.getResourceAsStream(FOLDER + file)) {
      if (in == null) {
        throw new DeviceException("this build lacks kernels/" + file);
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
