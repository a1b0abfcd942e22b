package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.weberbound.ComputeDevice;
import org.weberbound.Devices;
import org.weberbound.SelfTestResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "devices",
    description = "Lists the devices, and for each missing back end the reason and the cure.")
final class DevicesCommand implements Callable<Integer> {
  @Option(
      names = "--self-test",
      description =
          "Run both kernels on each device against the Java reference, and measure their speed."
              + " Exits with 1 if one fails.")
  private boolean selfTest;

  @Option(
      names = "--device",
      paramLabel = "N",
      split = ",",
      description = "Test only these devices.")
  private List<Integer> only = new ArrayList<>();

  @Option(names = "--json", description = "Print the devices and their tests as JSON.")
  private boolean json;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Devices devices = Devices.discover();
    only.forEach(devices::usable);
    List<SelfTestResult> tests =
        json
            ? DevicesJson.print(devices, this::isToBeTested, out)
            : DevicesText.print(devices, this::isToBeTested, out);
    long failed = tests.stream().filter(test -> !test.isPassed()).count();
    if (selfTest && !json) {
      out.println();
      out.println(verdict(tests.size(), failed));
    }
    return failed == 0 ? ExitStatus.OK : ExitStatus.FAILED;
  }

  private boolean isToBeTested(ComputeDevice device) {
    return selfTest
        && device.unavailability().isEmpty()
        && (only.isEmpty() || only.contains(device.number()));
  }

  private static String verdict(int tested, long failed) {
    if (tested == 0) {
      return "There is no device to test; the Java engine needs none.";
    }
    return failed == 0
        ? "All " + tested + " tests passed."
        : failed + " of " + tested + " tests failed. Update the driver, or use --backend java.";
  }
}
