package org.weberbound.internal.device.cuda;

import jcuda.driver.CUdevice;
import jcuda.driver.CUfunction;
import jcuda.driver.CUfunction_attribute;
import jcuda.driver.CUmodule;
import jcuda.driver.JCudaDriver;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.device.driver.Lane;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Kernel;

/** A kernel loaded on a card. */
final class CudaProgram implements Program {
  private final CudaContext context;
  private final DeviceInfo device;
  private final int groupSize;
  private final CUmodule module = new CUmodule();
  private final CUfunction function = new CUfunction();
  private boolean loaded;
  private long freeMemory;

  private CudaProgram(CudaContext context, DeviceInfo device, int groupSize) {
    this.context = context;
    this.device = device;
    this.groupSize = groupSize;
  }

  static CudaProgram load(
      CUdevice card, DeviceInfo device, byte[] image, Kernel kernel, int groupSize) {
    CudaProgram program = new CudaProgram(new CudaContext(card), device, groupSize);
    try {
      program.loadModule(image, KernelSource.name(kernel));
      return program;
    } catch (RuntimeException e) {
      program.close();
      throw e;
    }
  }

  private void loadModule(byte[] image, String name) {
    context.enter();
    try {
      Cu.check("cuModuleLoadData", JCudaDriver.cuModuleLoadData(module, image));
      loaded = true;
      Cu.check("cuModuleGetFunction", JCudaDriver.cuModuleGetFunction(function, module, name));
      int[] threads = new int[1];
      int attribute = CUfunction_attribute.CU_FUNC_ATTRIBUTE_MAX_THREADS_PER_BLOCK;
      Cu.check("cuFuncGetAttribute", JCudaDriver.cuFuncGetAttribute(threads, attribute, function));
      if (threads[0] < groupSize) {
        throw new DeviceException("it cannot run the kernel in blocks of " + groupSize);
      }
      long[] free = new long[1];
      Cu.check("cuMemGetInfo", JCudaDriver.cuMemGetInfo(free, new long[1]));
      freeMemory = free[0];
    } finally {
      context.leave();
    }
  }

  @Override
  public DeviceInfo device() {
    return device;
  }

  @Override
  public int groupSize() {
    return groupSize;
  }

  @Override
  public long freeMemory() {
    return freeMemory;
  }

  @Override
  public Lane openLane() {
    return CudaLane.open(context, function, groupSize);
  }

  @Override
  public void close() {
    try {
      if (loaded) {
        context.enter();
        Cu.release(() -> JCudaDriver.cuModuleUnload(module));
        context.leave();
      }
    } catch (RuntimeException contextIsLost) {
      // Releasing the context frees the module too.
    } finally {
      context.release();
    }
  }
}
