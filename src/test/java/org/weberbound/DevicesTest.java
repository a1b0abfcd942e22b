package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.testing.Requirements;

/** This machine's devices, whichever they are. The commands' tests cover missing and bad ones. */
class DevicesTest {
  private static final Devices DEVICES = Devices.discover();

  @Test
  void aBackEndHasDevicesOrAReason() {
    for (Backend backend : List.of(Backend.CUDA, Backend.OPENCL)) {
      assertThat(DEVICES.unavailability(backend).isPresent())
          .isEqualTo(DEVICES.all().stream().noneMatch(device -> device.backend() == backend));
    }
    assertThat(DEVICES.unavailability(Backend.JAVA)).isEmpty();
    assertThat(DEVICES.javaEngine()).contains("thread");
  }

  @Test
  void aDeviceIsKnownByItsNumber() {
    List<ComputeDevice> usable =
        DEVICES.all().stream().filter(device -> device.unavailability().isEmpty()).toList();
    Requirements.require(!usable.isEmpty(), "a device");

    for (ComputeDevice device : usable) {
      assertThat(DEVICES.usable(device.number())).isSameAs(device);
      assertThat(device.memoryBytes()).isGreaterThan(device.localMemoryBytes());
    }
  }

  @Test
  void anUnknownNumberIsRefusedInTheLibrarysWords() {
    int unknown = DEVICES.all().size();

    assertThatThrownBy(() -> Solver.builder().devices(List.of(unknown)).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("there is no device " + unknown)
        .hasMessageEndingWith("see Devices.discover()");
    assertThatThrownBy(() -> DEVICES.usable(-1)).isInstanceOf(InvalidInputException.class);
  }
}
