package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.weberbound.Backend;
import org.weberbound.ComputeDevice;
import org.weberbound.Devices;
import org.weberbound.SelfTestResult;
import org.weberbound.Unavailability;
import org.weberbound.internal.output.JsonOutput;
import tools.jackson.core.JsonGenerator;

/** The list of devices for scripts, which docs/usage.md describes. */
final class DevicesJson {
  private static final int FORMAT = 1;

  private DevicesJson() {}

  /** Runs all tests first, so that the JSON is whole or absent, and returns them. */
  static List<SelfTestResult> print(
      Devices devices, Predicate<ComputeDevice> toBeTested, PrintWriter out) {
    List<List<SelfTestResult>> tests =
        devices.all().stream()
            .map(device -> toBeTested.test(device) ? device.selfTest() : List.<SelfTestResult>of())
            .toList();
    JsonOutput.writeObject(
        out,
        json -> {
          json.writeNumberProperty("format", FORMAT);
          json.writeArrayPropertyStart("backends");
          for (Backend backend : List.of(Backend.CUDA, Backend.OPENCL, Backend.JAVA)) {
            writeBackend(json, devices, backend);
          }
          json.writeEndArray();
          json.writeArrayPropertyStart("devices");
          devices.all().forEach(device -> writeDevice(json, device, tests.get(device.number())));
          json.writeEndArray();
        });
    return tests.stream().flatMap(List::stream).toList();
  }

  private static void writeBackend(JsonGenerator json, Devices devices, Backend backend) {
    json.writeStartObject();
    json.writeStringProperty("backend", JsonOutput.name(backend));
    writeAvailability(json, devices.unavailability(backend));
    if (backend == Backend.JAVA) {
      json.writeStringProperty("engine", devices.javaEngine());
    }
    json.writeEndObject();
  }

  private static void writeDevice(
      JsonGenerator json, ComputeDevice device, List<SelfTestResult> tests) {
    json.writeStartObject();
    json.writeNumberProperty("number", device.number());
    json.writeStringProperty("backend", JsonOutput.name(device.backend()));
    json.writeStringProperty("name", device.name());
    json.writeStringProperty("kind", device.kind());
    json.writeStringProperty("driver", device.driver());
    json.writeNumberProperty("compute_units", device.computeUnits());
    json.writeNumberProperty("megahertz", device.megahertz());
    json.writeNumberProperty("memory_bytes", device.memoryBytes());
    json.writeNumberProperty("largest_work_group", device.largestWorkGroup());
    json.writeNumberProperty("local_memory_bytes", device.localMemoryBytes());
    writeAvailability(json, device.unavailability());
    json.writeArrayPropertyStart("tests");
    tests.forEach(test -> writeTest(json, test));
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeTest(JsonGenerator json, SelfTestResult test) {
    json.writeStartObject();
    json.writeStringProperty("kernel", test.kernel());
    json.writeBooleanProperty("passed", test.isPassed());
    if (test.isPassed()) {
      json.writeNumberProperty("work_group_size", test.workGroupSize());
      JsonOutput.number(json, "speed_in_java_threads", test.speedInJavaThreads());
    } else {
      json.writeStringProperty("failure", test.failure().orElseThrow());
    }
    json.writeEndObject();
  }

  private static void writeAvailability(JsonGenerator json, Optional<Unavailability> why) {
    json.writeBooleanProperty("available", why.isEmpty());
    if (why.isPresent()) {
      json.writeStringProperty("reason", Remarks.reworded(why.get().reason()));
      json.writeStringProperty("cure", Remarks.reworded(why.get().cure()));
    }
  }
}
