package org.weberbound.internal.device.opencl;

import java.util.Optional;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;

/**
 * Builds source for one device, or takes the binary of an earlier build from the cache.
 *
 * @param context a context that holds the device alone
 * @param device the device
 * @param info its description, on which a binary depends
 * @param cache where binaries are kept
 */
record OpenClCompiler(cl_context context, cl_device_id device, DeviceInfo info, DeviceCache cache) {
  /** No fast math, which the margins do not cover; no warnings, which some drivers print. */
  private static final String OPTIONS = "-cl-std=CL1.2 -w";

  /** PoCL has a cache of its own, and asking it for a binary makes it compile far more. */
  private static final String POCL = "Portable Computing Language";

  private static final int ATTEMPTS = 3;

  cl_program compile(String source) {
    if (info.driver().startsWith(POCL)) {
      return fromSourceOnPocl(source);
    }
    String key = String.join("\n", "opencl", info.name(), info.driver(), OPTIONS, source);
    Optional<cl_program> cached = cache.read(key).flatMap(this::fromBinary);
    if (cached.isPresent()) {
      return cached.get();
    }
    cl_program program = fromSource(source);
    binary(program).ifPresent(binary -> cache.write(key, binary));
    return program;
  }

  /**
   * Without signal chaining, LLVM takes the JVM's routine signals for a crash and drops its files.
   */
  private cl_program fromSourceOnPocl(String source) {
    for (int attempt = 1; ; attempt++) {
      try {
        return fromSource(source);
      } catch (DeviceException e) {
        if (attempt == ATTEMPTS || !e.reason().contains("unable to rename temporary")) {
          throw e;
        }
      }
    }
  }

  private cl_program fromSource(String source) {
    cl_program program =
        Cl.create(
            "clCreateProgramWithSource",
            status ->
                CL.clCreateProgramWithSource(context, 1, new String[] {source}, null, status));
    int status = build(program);
    if (status == CL.CL_SUCCESS) {
      return program;
    }
    try {
      throw new DeviceException(
          "clBuildProgram gave " + CL.stringFor_errorCode(status) + firstError(program));
    } finally {
      CL.clReleaseProgram(program);
    }
  }

  private String firstError(cl_program program) {
    String log =
        Cl.text(
            (size, value, returned) ->
                CL.clGetProgramBuildInfo(
                    program, device, CL.CL_PROGRAM_BUILD_LOG, size, value, returned));
    return log.lines()
        .filter(line -> line.contains("error"))
        .findFirst()
        .map(": "::concat)
        .orElse("");
  }

  private Optional<cl_program> fromBinary(byte[] binary) {
    int[] status = new int[1];
    cl_program program =
        CL.clCreateProgramWithBinary(
            context,
            1,
            new cl_device_id[] {device},
            new long[] {binary.length},
            new byte[][] {binary},
            new int[1],
            status);
    if (status[0] != CL.CL_SUCCESS) {
      return Optional.empty();
    }
    if (build(program) != CL.CL_SUCCESS) {
      CL.clReleaseProgram(program);
      return Optional.empty();
    }
    return Optional.of(program);
  }

  private int build(cl_program program) {
    return CL.clBuildProgram(program, 1, new cl_device_id[] {device}, OPTIONS, null, null);
  }

  private static Optional<byte[]> binary(cl_program program) {
    long[] size = new long[1];
    int status =
        CL.clGetProgramInfo(
            program, CL.CL_PROGRAM_BINARY_SIZES, Sizeof.size_t, Pointer.to(size), null);
    if (status != CL.CL_SUCCESS || size[0] == 0) {
      return Optional.empty();
    }
    byte[] binary = new byte[(int) size[0]];
    status =
        CL.clGetProgramInfo(
            program, CL.CL_PROGRAM_BINARIES, Sizeof.POINTER, Pointer.to(Pointer.to(binary)), null);
    return status == CL.CL_SUCCESS ? Optional.of(binary) : Optional.empty();
  }
}
