package org.weberbound.internal.device.opencl;

import java.util.List;
import java.util.Optional;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.Discovery;
import org.weberbound.internal.device.driver.NativeBindings;
import org.weberbound.internal.device.driver.Obstacle;

/** The way in to OpenCL. It names no class of JOCL, so it loads where JOCL cannot. */
public final class OpenClDriver {
  private static final String INSTALL =
      "install the GPU maker's driver with its OpenCL part (for AMD, ROCm's), or PoCL for the CPU"
          + " (Debian and Ubuntu: nvidia-opencl-icd, intel-opencl-icd or pocl-opencl-icd); Mesa's"
          + " mesa-opencl-icd may list a GPU only with RUSTICL_ENABLE=radeonsi or =iris";

  private OpenClDriver() {}

  /**
   * Returns whether the JDK's signal chaining is on. If not, loading PoCL makes the whole JVM pass
   * over integer divisions by zero, which is too much to do to an application on a guess.
   */
  public static boolean signalsAreChained() {
    return System.getenv().getOrDefault("LD_PRELOAD", "").contains("libjsig");
  }

  /** Lists the devices of all platforms. Never throws, and prints nothing. */
  public static Discovery discover(DeviceCache cache) {
    Optional<Obstacle> obstacle =
        IcdLoader.load()
            .map(reason -> new Obstacle(reason, INSTALL))
            .or(() -> NativeBindings.load("org.jocl.CL", "the OpenCL library", INSTALL));
    if (obstacle.isPresent()) {
      return new Discovery(List.of(), obstacle);
    }
    try {
      Discovery found = Discovery.of(OpenClDevice.all(cache));
      return found.devices().isEmpty()
          ? Discovery.missing("the OpenCL library reports no device", INSTALL)
          : found;
    } catch (RuntimeException | LinkageError e) {
      return Discovery.missing(DeviceException.from(e).reason(), INSTALL);
    }
  }
}
