package org.weberbound.internal.device.opencl;

import org.jocl.CL;
import org.jocl.cl_kernel;
import org.jocl.cl_program;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.device.driver.Lane;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Kernel;

/** A kernel built for an OpenCL device, in a context that it owns. */
final class OpenClProgram implements Program {
  private final OpenClCompiler target;
  private final cl_program program;
  private final String name;
  private final int groupSize;

  private OpenClProgram(OpenClCompiler target, Kernel kernel, int groupSize) {
    this.target = target;
    this.groupSize = groupSize;
    name = KernelSource.name(kernel);
    program = target.compile(KernelSource.text(kernel, groupSize));
  }

  /** Builds the kernel, halving its work-group until the device can run it. */
  static OpenClProgram build(OpenClCompiler target, Kernel kernel, int groupSize) {
    int largest = Integer.highestOneBit(Math.min(groupSize, target.info().largestGroup()));
    for (int size = largest; size >= 1; size /= 2) {
      OpenClProgram built = new OpenClProgram(target, kernel, size);
      boolean fits = false;
      try {
        fits = built.fitsDevice();
      } finally {
        if (!fits) {
          CL.clReleaseProgram(built.program);
        }
      }
      if (fits) {
        return built;
      }
    }
    throw new DeviceException("it has too little local memory for the kernel");
  }

  private boolean fitsDevice() {
    cl_kernel kernel = createKernel();
    try {
      return property(kernel, CL.CL_KERNEL_WORK_GROUP_SIZE) >= groupSize
          && property(kernel, CL.CL_KERNEL_LOCAL_MEM_SIZE) <= device().localMemory();
    } finally {
      CL.clReleaseKernel(kernel);
    }
  }

  private long property(cl_kernel kernel, int property) {
    return Cl.int64(
        (size, value, returned) ->
            CL.clGetKernelWorkGroupInfo(kernel, target.device(), property, size, value, returned));
  }

  private cl_kernel createKernel() {
    return Cl.create("clCreateKernel", status -> CL.clCreateKernel(program, name, status));
  }

  @Override
  public DeviceInfo device() {
    return target.info();
  }

  @Override
  public int groupSize() {
    return groupSize;
  }

  /** OpenCL does not tell how much is in use. */
  @Override
  public long freeMemory() {
    return device().memory();
  }

  /** Each lane has a kernel object of its own, since setting arguments is not thread-safe. */
  @Override
  public Lane openLane() {
    return openLane(Polling.isNeeded(device()));
  }

  Lane openLane(boolean polls) {
    cl_kernel kernel = createKernel();
    try {
      return new OpenClLane(target.context(), target.device(), kernel, groupSize, polls);
    } catch (RuntimeException e) {
      CL.clReleaseKernel(kernel);
      throw e;
    }
  }

  @Override
  public void close() {
    CL.clReleaseProgram(program);
    CL.clReleaseContext(target.context());
  }
}
