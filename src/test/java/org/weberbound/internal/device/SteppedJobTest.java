package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.Backend;
import org.weberbound.internal.device.dispatch.DirectRunner;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.testing.Requirements;

/**
 * Jobs of several steps on a real driver. A small kernel stands in the place of the RLT kernel's
 * file.
 */
class SteppedJobTest {
  /**
   * In each step a group adds the job's common number to its neighbour's sum of the step before.
   */
  private static final String RELAY =
      """
      KERNEL void rlt(LAUNCH_PARAMETERS) {
        const Job job = THIS_JOB;
        if (JOB_IS_OVER || (job.step == (int)job.input[0] && job.group == 1)) {
          return;
        }
        GLOBAL const float* neighbour = job.shared + (job.group + 1) % job.groups * 2;
        const float sum = (job.step == 0 ? job.group : neighbour[1 - job.step % 2]) + job.common[0];
        if (LOCAL_ID == 0) {
          job.scratch[job.step % 2] = sum;
        }
        for (int k = LOCAL_ID; k < 200 && job.step == job.steps - 1; k += GROUP_SIZE) {
          job.output[k] = sum + k;
        }
        FINISH_JOB;
      }
      """;

  private static final int SHARE = 200;

  @Test
  void stepsSeeEachOthersScratchAndNoneMayBeDropped(@TempDir Path folder) throws IOException {
    Requirements.require(
        Inventory.ofThisMachine().obstacle(Backend.OPENCL).isEmpty(), "an OpenCL device");
    Path resources = folder.resolve("resources");
    Files.writeString(
        Files.createDirectories(resources.resolve("org/weberbound/kernels")).resolve("rlt.cl"),
        RELAY);
    assertThat(
            new Child(folder)
                .withResources(resources)
                .java(Relay.class.getName())
                .cleanOutput()
                .lines())
        .hasSize(3)
        .allMatch(line -> line.contains("did not finish") || line.contains("NaN"));
  }

  /** A job for {@link #RELAY}, whose input names a step that one group drops. */
  static final class Relay implements KernelJob {
    private final int groups;
    private final int steps;
    private final float[] common;
    private final float[] input;
    private final float[] output;

    Relay(int groups, int steps, int dropped) {
      this.groups = groups;
      this.steps = steps;
      common = new float[] {groups};
      input = new float[] {dropped};
      output = new float[groups * SHARE];
    }

    public static void main(String[] args) {
      Device device = Inventory.ofThisMachine().choices(Backend.OPENCL).get(0).get(0);
      try (Program program = device.load(Kernel.RLT, 16);
          DirectRunner runner = new DirectRunner(program)) {
        List<Relay> jobs =
            List.of(
                new Relay(3, 600, -1),
                new Relay(2, 1, -1),
                new Relay(5, 7, -1),
                new Relay(999, 4, -1));
        runner.run(jobs);
        jobs.forEach(Relay::check);
        for (int dropped : new int[] {0, 3, 6}) {
          try {
            runner.run(List.of(new Relay(5, 7, dropped)));
          } catch (DeviceException expected) {
            System.out.println(expected.reason());
          }
        }
      }
    }

    private void check() {
      for (int k = 0; k < output.length; k++) {
        assertThat(output[k])
            .isEqualTo((float) ((k / SHARE + steps - 1) % groups + steps * groups + k % SHARE));
      }
    }

    @Override
    public Kernel kernel() {
      return Kernel.RLT;
    }

    @Override
    public float[] resident() {
      return NO_DATA;
    }

    @Override
    public float[] common() {
      return common;
    }

    @Override
    public float[] input() {
      return input;
    }

    @Override
    public float[] output() {
      return output;
    }

    @Override
    public int groups() {
      return groups;
    }

    @Override
    public int scratchPerGroup() {
      return 2;
    }

    @Override
    public int steps() {
      return steps;
    }

    @Override
    public double operations() {
      return 100.0 * groups;
    }
  }
}
