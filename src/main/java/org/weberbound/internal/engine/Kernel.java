package org.weberbound.internal.engine;

/** The device programs in {@code kernels/}. */
public enum Kernel {
  CELLS,
  RLT
}
