package org.weberbound.internal.device.cuda;

import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.JCudaDriver;

/**
 * A hold on a card's primary context, which is shared with any other CUDA code in the process. It
 * is pushed and popped, so that a caller's thread keeps the context that it had.
 */
final class CudaContext {
  private final CUdevice device;
  private final CUcontext handle = new CUcontext();

  CudaContext(CUdevice device) {
    this.device = device;
    Cu.check("cuDevicePrimaryCtxRetain", JCudaDriver.cuDevicePrimaryCtxRetain(handle, device));
  }

  /** Makes the context current on this thread, until {@link #leave}. */
  void enter() {
    Cu.check("cuCtxPushCurrent", JCudaDriver.cuCtxPushCurrent(handle));
  }

  void leave() {
    Cu.release(() -> JCudaDriver.cuCtxPopCurrent(new CUcontext()));
  }

  void release() {
    Cu.release(() -> JCudaDriver.cuDevicePrimaryCtxRelease(device));
  }
}
