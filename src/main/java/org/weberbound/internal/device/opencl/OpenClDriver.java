package org.weberbound.internal.device.opencl;

import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.Discovery;
import org.weberbound.internal.device.driver.NativeBindings;

/** The way in to OpenCL. It names no class of JOCL, so it loads where JOCL cannot. */
public final class OpenClDriver {
  private static final String INSTALL =
      "install the GPU maker's driver with its OpenCL part, or PoCL for the CPU (Debian and Ubuntu:"
          + " nvidia-opencl-icd, intel-opencl-icd, mesa-opencl-icd or pocl-opencl-icd)";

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
    if (!NativeBindings.load("org.jocl.CL")) {
      return Discovery.missing(
          "no OpenCL library could be loaded for " + NativeBindings.platform(), INSTALL);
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
