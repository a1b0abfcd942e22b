package org.weberbound.internal.device.cuda;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.Discovery;
import org.weberbound.internal.device.driver.NativeBindings;
import org.weberbound.internal.device.driver.Obstacle;

/** The way in to CUDA. It names no class of JCuda, so it loads where JCuda cannot. */
public final class CudaDriver {
  private static final String INSTALL =
      "with an NVIDIA card, install or update NVIDIA's driver; the CUDA toolkit is not needed";

  private CudaDriver() {}

  /** Lists the cards. Never throws, and prints nothing. */
  public static Discovery discover(DeviceCache cache) {
    String system = System.getProperty("os.name");
    if (!Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"))
        || !(system.equals("Linux") || system.startsWith("Windows"))) {
      return Discovery.missing(
          "JCuda does not cover " + NativeBindings.platform(), "use OpenCL or the Java engine");
    }
    String library = system.equals("Linux") ? "libcuda.so.1" : "nvcuda.dll";
    Optional<Obstacle> obstacle =
        NativeBindings.load(
            "jcuda.driver.JCudaDriver", "NVIDIA's driver (" + library + ")", INSTALL);
    if (obstacle.isPresent()) {
      return new Discovery(List.of(), obstacle);
    }
    try {
      Discovery found = Discovery.of(CudaDevice.all(cache));
      return found.devices().isEmpty()
          ? Discovery.missing(
              "NVIDIA's driver reports no card",
              "check that nvidia-smi lists one and that CUDA_VISIBLE_DEVICES does not hide it")
          : found;
    } catch (RuntimeException | LinkageError e) {
      return Discovery.missing(
          DeviceException.from(e).reason(), "reinstall NVIDIA's driver and restart the machine");
    }
  }
}
