package org.weberbound.internal.device.driver;

import java.nio.FloatBuffer;

/**
 * A stream of commands with buffers of its own, used by one thread. Lanes are independent, so one
 * lane's transfers overlap another's kernel. Failures are thrown as {@link DeviceException}.
 */
public interface Lane extends AutoCloseable {
  /** The position of the step among a kernel's parameters, behind the areas. */
  int STEP_PARAMETER = 4;

  /**
   * A lane queues steps in runs of this many, at most two runs ahead of the device. NVIDIA's driver
   * spins a core in a launch that finds its queue full.
   */
  int STEPS_PER_RUN = 256;

  /** The arrays in device memory. */
  enum Area {
    RESIDENTS(0),
    INPUTS(1),
    OUTPUTS(2),
    SCRATCHES(3);

    private final int parameter;

    Area(int parameter) {
      this.parameter = parameter;
    }

    /** Returns the area's position among a kernel's parameters. */
    public int parameter() {
      return parameter;
    }
  }

  /**
   * One launch, with all sizes in floats. The staging buffer holds the inputs and then the new
   * resident data, and receives the outputs behind both.
   *
   * @param groups the work-groups
   * @param steps how many times they are launched, each time told which step it is
   * @param inputs the size of the inputs, their table included
   * @param residents the size of the resident data that the device does not have yet
   * @param residentOffset where that data goes in its area
   * @param outputs the size of the outputs
   */
  record Launch(int groups, int steps, int inputs, int residents, int residentOffset, int outputs) {
    /** Returns where the outputs start in the staging buffer. */
    public int outputStart() {
      return inputs + residents;
    }

    /** Returns the size of all that crosses the bus. */
    public int staged() {
      return outputStart() + outputs;
    }
  }

  /** Replaces an area by one of this many floats, with undefined contents. */
  void allocate(Area area, int floats);

  /** Replaces the staging buffer by one of this many floats, in pinned host memory. */
  FloatBuffer allocateStaging(int floats);

  /**
   * Uploads, runs every step, downloads and waits; returns the kernel's time by the driver, in ns.
   */
  long run(Launch launch);

  /** Frees what it can; never throws, since the device may have failed. */
  @Override
  void close();
}
