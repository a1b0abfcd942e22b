package org.weberbound.internal.device.cuda;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import jcuda.nvrtc.JNvrtc;
import jcuda.nvrtc.nvrtcProgram;
import jcuda.nvrtc.nvrtcResult;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.NativeBindings;

/**
 * The run-time compiler of the CUDA 12 toolkit, for drivers and cards that the PTX is too new for.
 */
final class Nvrtc {
  private Nvrtc() {}

  static boolean isInstalled() {
    return NativeBindings.load("jcuda.nvrtc.JNvrtc", "NVRTC", "install the CUDA 12 toolkit")
        .isEmpty();
  }

  /**
   * Returns an image for {@code cuModuleLoadData}. It is machine code where NVRTC knows the card,
   * since any CUDA 12 driver loads that but none loads PTX that is newer than itself.
   */
  static byte[] compile(String source, int capability) {
    int architecture = nearestArchitecture(capability);
    boolean exact = architecture == capability;
    String[] options = {"--gpu-architecture=" + (exact ? "sm_" : "compute_") + architecture};
    nvrtcProgram program = new nvrtcProgram();
    check(JNvrtc.nvrtcCreateProgram(program, source, "kernel.cu", 0, null, null));
    try {
      if (JNvrtc.nvrtcCompileProgram(program, options.length, options)
          != nvrtcResult.NVRTC_SUCCESS) {
        String[] log = {""};
        check(JNvrtc.nvrtcGetProgramLog(program, log));
        throw new DeviceException("NVRTC failed: " + log[0].lines().findFirst().orElse(""));
      }
      return exact ? machineCode(program) : ptx(program);
    } finally {
      Cu.release(() -> JNvrtc.nvrtcDestroyProgram(program));
    }
  }

  private static int nearestArchitecture(int capability) {
    int[] count = new int[1];
    check(JNvrtc.nvrtcGetNumSupportedArchs(count));
    int[] known = new int[count[0]];
    check(JNvrtc.nvrtcGetSupportedArchs(known));
    return Arrays.stream(known)
        .filter(architecture -> architecture <= capability)
        .max()
        .orElseThrow(() -> new DeviceException("sm_" + capability + " is too old for NVRTC"));
  }

  private static byte[] machineCode(nvrtcProgram program) {
    long[] size = new long[1];
    check(JNvrtc.nvrtcGetCUBINSize(program, size));
    byte[] cubin = new byte[(int) size[0]];
    check(JNvrtc.nvrtcGetCUBIN(program, cubin));
    return cubin;
  }

  private static byte[] ptx(nvrtcProgram program) {
    String[] text = new String[1];
    check(JNvrtc.nvrtcGetPTX(program, text));
    return (text[0] + '\0').getBytes(US_ASCII);
  }

  private static void check(int status) {
    if (status != nvrtcResult.NVRTC_SUCCESS) {
      throw new DeviceException("NVRTC gave " + nvrtcResult.stringFor(status));
    }
  }
}
