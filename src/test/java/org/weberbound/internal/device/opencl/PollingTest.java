package org.weberbound.internal.device.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Backend;
import org.weberbound.internal.device.Inventory;
import org.weberbound.internal.device.dispatch.DirectRunner;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.device.driver.Lane;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.rlt.RltSamples;
import org.weberbound.testing.Requirements;

class PollingTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 200_000, 5_000_000, 100_000_000})
  void aWaitTakesFewNapsAndOverrunsLittle(long kernelNanos) {
    long[] clock = {0};
    int[] naps = {0};
    Polling.await(
        () -> clock[0] >= kernelNanos,
        nap -> {
          clock[0] += nap;
          naps[0]++;
        });
    assertThat(clock[0]).isBetween(kernelNanos, kernelNanos + kernelNanos / 16);
    assertThat(naps[0]).isLessThan(200);
  }

  @Test
  void aLaneThatPollsGivesTheBitsOfOneThatBlocks() {
    List<Device> devices = Inventory.ofThisMachine().discovery(Backend.OPENCL).devices();
    Requirements.require(!devices.isEmpty(), "OpenCL");
    Device device = devices.get(0);
    int groupSize = KernelSource.groupSize(Kernel.RLT, device.info());
    try (OpenClProgram program = (OpenClProgram) device.load(Kernel.RLT, groupSize)) {
      assertThat(output(new Waiting(program, true)))
          .isEqualTo(output(new Waiting(program, false)))
          .isNotEqualTo(RltSamples.typical().output());
    }
  }

  private static float[] output(Program program) {
    KernelJob job = RltSamples.typical();
    try (DirectRunner runner = new DirectRunner(program)) {
      runner.run(List.of(job));
    }
    return job.output();
  }

  private record Waiting(OpenClProgram program, boolean polls) implements Program {
    @Override
    public DeviceInfo device() {
      return program.device();
    }

    @Override
    public int groupSize() {
      return program.groupSize();
    }

    @Override
    public long freeMemory() {
      return program.freeMemory();
    }

    @Override
    public Lane openLane() {
      return program.openLane(polls);
    }

    @Override
    public void close() {
      // The test closes the program itself.
    }
  }
}
