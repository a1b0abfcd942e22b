package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.weberbound.Backend;
import org.weberbound.ComputeDevice;
import org.weberbound.Devices;
import org.weberbound.SelfTestResult;
import org.weberbound.Unavailability;

/** The list of devices for a terminal. */
final class DevicesText {
  private static final String INDENT = "     ";

  private final Devices devices;
  private final Predicate<ComputeDevice> toBeTested;
  private final PrintWriter out;
  private final List<SelfTestResult> tests = new ArrayList<>();

  private DevicesText(Devices devices, Predicate<ComputeDevice> toBeTested, PrintWriter out) {
    this.devices = devices;
    this.toBeTested = toBeTested;
    this.out = out;
  }

  /** Tests each device as it is listed, so that a driver that hangs is the last one named. */
  static List<SelfTestResult> print(
      Devices devices, Predicate<ComputeDevice> toBeTested, PrintWriter out) {
    DevicesText text = new DevicesText(devices, toBeTested, out);
    text.printBackend(Backend.CUDA, "CUDA");
    text.printBackend(Backend.OPENCL, "OpenCL");
    out.println("Java");
    out.println(INDENT + devices.javaEngine());
    return text.tests;
  }

  private void printBackend(Backend backend, String label) {
    Optional<Unavailability> missing = devices.unavailability(backend);
    out.println(label + (missing.isPresent() ? ": not available" : ""));
    missing.ifPresent(this::printUnavailability);
    devices.all().stream().filter(device -> device.backend() == backend).forEach(this::printDevice);
  }

  private void printDevice(ComputeDevice device) {
    out.printf(Locale.ROOT, "%3d  %s%n", device.number(), device.name());
    out.printf(
        Locale.ROOT,
        "%s%s, %d compute units at %d MHz, %d MiB; work-groups up to %d with %d KiB%n",
        INDENT,
        device.kind(),
        device.computeUnits(),
        device.megahertz(),
        device.memoryBytes() >> 20,
        device.largestWorkGroup(),
        device.localMemoryBytes() >> 10);
    out.println(INDENT + device.driver());
    device.unavailability().ifPresent(this::printUnavailability);
    if (toBeTested.test(device)) {
      tests.addAll(device.selfTest(this::printTest));
    }
  }

  private void printTest(SelfTestResult test) {
    out.print(INDENT + test.kernel() + " kernel: ");
    if (test.isPassed()) {
      out.printf(
          Locale.ROOT,
          "passed with work-groups of %d, at %.2f times the speed of one Java thread%n",
          test.workGroupSize(),
          test.speedInJavaThreads());
    } else {
      out.println("FAILED: " + test.failure().orElseThrow());
    }
  }

  private void printUnavailability(Unavailability why) {
    out.println(INDENT + "reason: " + Remarks.reworded(why.reason()));
    out.println(INDENT + "cure:   " + Remarks.reworded(why.cure()));
  }
}
