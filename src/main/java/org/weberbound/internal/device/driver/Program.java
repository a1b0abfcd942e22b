package org.weberbound.internal.device.driver;

/** One kernel, built for one device. Thread-safe. */
public interface Program extends AutoCloseable {
  DeviceInfo device();

  /** Returns the work-items in each work-group. */
  int groupSize();

  /** Returns the bytes of device memory that could be had when the kernel was loaded. */
  long freeMemory();

  /** Opens a lane, which must be closed before the program is. */
  Lane openLane();

  /** Frees what it can; never throws, since the device may have failed. */
  @Override
  void close();
}
