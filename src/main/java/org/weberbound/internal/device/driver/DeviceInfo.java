package org.weberbound.internal.device.driver;

import org.weberbound.Backend;

/**
 * What a driver says about a device.
 *
 * @param backend the back end that reaches it
 * @param name its name
 * @param driver the driver's name and version
 * @param kind its kind
 * @param units its multiprocessors, compute units or cores
 * @param megahertz its clock
 * @param memory its memory, in bytes
 * @param largestBuffer the most bytes in one allocation
 * @param largestGroup the most work-items in a work-group
 * @param localMemory the bytes that a work-group can share
 */
public record DeviceInfo(
    Backend backend,
    String name,
    String driver,
    Kind kind,
    int units,
    int megahertz,
    long memory,
    long largestBuffer,
    int largestGroup,
    long localMemory) {

  /** Kinds of device, the usually fastest first. */
  public enum Kind {
    GPU("GPU"),
    INTEGRATED_GPU("integrated GPU"),
    ACCELERATOR("accelerator"),
    CPU("CPU");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** Returns the device's name with its back end's, for messages. */
  public String title() {
    return name + " (" + label(backend) + ")";
  }

  /** Returns a back end's name as it is written in prose. */
  public static String label(Backend backend) {
    return switch (backend) {
      case CUDA -> "CUDA";
      case OPENCL -> "OpenCL";
      case JAVA -> "Java";
      case AUTO -> "auto";
    };
  }
}
