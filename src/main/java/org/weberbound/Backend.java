package org.weberbound;

/** Where the kernels run. Later releases may add to these. */
public enum Backend {
  /** The fastest one that works, chosen for each problem. */
  AUTO,
  /** NVIDIA GPUs, through the CUDA driver. */
  CUDA,
  /** OpenCL devices. */
  OPENCL,
  /** The host's cores, in pure Java. */
  JAVA
}
