package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.weberbound.Backend;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.DeviceCheck;
import org.weberbound.internal.device.Inventory;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.device.driver.Obstacle;
import org.weberbound.internal.engine.Kernel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "devices",
    description = "Lists the devices, and for each missing back end the reason and the cure.")
final class DevicesCommand implements Callable<Integer> {
  private static final String INDENT = "     ";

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

  @Spec private CommandSpec spec;

  private int tested;
  private int failed;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Inventory inventory = Inventory.ofThisMachine();
    only.forEach(inventory::numbered);
    DeviceCheck check = new DeviceCheck(inventory);
    int number = 0;
    for (Backend backend : Inventory.BACKENDS) {
      Optional<Obstacle> missing = inventory.discovery(backend).obstacle();
      out.println(DeviceInfo.label(backend) + (missing.isPresent() ? ": not available" : ""));
      missing.ifPresent(obstacle -> print(obstacle, out));
      for (Device device : inventory.discovery(backend).devices()) {
        print(number, device.info(), out);
        Optional<Obstacle> obstacle = device.obstacle();
        obstacle.ifPresent(found -> print(found, out));
        if (selfTest && obstacle.isEmpty() && (only.isEmpty() || only.contains(number))) {
          test(device, check, out);
        }
        number++;
      }
    }
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      out.println("Java");
      out.println(INDENT + JavaEngine.fastest(workers).device());
    }
    if (selfTest) {
      out.println();
      out.println(verdict());
    }
    out.flush();
    return failed == 0 ? ExitStatus.OK : ExitStatus.FAILED;
  }

  private void test(Device device, DeviceCheck check, PrintWriter out) {
    for (Kernel kernel : Kernel.values()) {
      out.print(INDENT + KernelSource.name(kernel) + " kernel: ");
      out.flush();
      tested++;
      try {
        DeviceCheck.Pass pass = check.run(device, kernel);
        out.printf(
            Locale.ROOT,
            "passed with work-groups of %d, at %.2f times the speed of one Java thread%n",
            pass.groupSize(),
            pass.javaThreads());
      } catch (DeviceException e) {
        failed++;
        out.println("FAILED: " + e.reason());
      }
    }
  }

  private String verdict() {
    if (tested == 0) {
      return "There is no device to test; the Java engine needs none.";
    }
    return failed == 0
        ? "All " + tested + " tests passed."
        : failed + " of " + tested + " tests failed. Update the driver, or use --backend java.";
  }

  private static void print(int number, DeviceInfo device, PrintWriter out) {
    out.printf(Locale.ROOT, "%3d  %s%n", number, device.name());
    out.printf(
        Locale.ROOT,
        "%s%s, %d compute units at %d MHz, %d MiB; work-groups up to %d with %d KiB%n",
        INDENT,
        device.kind().label(),
        device.units(),
        device.megahertz(),
        device.memory() >> 20,
        device.largestGroup(),
        device.localMemory() >> 10);
    out.println(INDENT + device.driver());
  }

  private static void print(Obstacle obstacle, PrintWriter out) {
    out.println(INDENT + "reason: " + obstacle.reason());
    out.println(INDENT + "cure:   " + obstacle.cure());
  }
}
