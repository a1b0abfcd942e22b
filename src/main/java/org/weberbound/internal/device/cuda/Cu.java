package org.weberbound.internal.device.cuda;

import jcuda.CudaException;
import jcuda.driver.CUresult;
import org.weberbound.internal.device.driver.DeviceException;

/** The driver API's statuses. JCuda's own exceptions are a global switch, so it is left alone. */
final class Cu {
  private Cu() {}

  static void check(String call, int status) {
    if (status != CUresult.CUDA_SUCCESS) {
      throw new DeviceException(call + " gave " + CUresult.stringFor(status));
    }
  }

  /** Makes a call that frees something. After a kernel's fault, every such call fails too. */
  static void release(Runnable call) {
    try {
      call.run();
    } catch (CudaException ignored) {
      // Thrown instead of the status if the application has turned JCuda's exceptions on.
    }
  }

  /** Writes a version such as 12060 as 12.6. */
  static String version(int number) {
    return number / 1000 + "." + number % 1000 / 10;
  }
}
