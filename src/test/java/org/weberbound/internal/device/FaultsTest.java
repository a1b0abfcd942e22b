package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Backend;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo.Kind;
import org.weberbound.internal.device.driver.Discovery;
import org.weberbound.internal.engine.LaunchListener;
import org.weberbound.internal.solve.SolveRun;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.TestProblems;

/** Faults in mid-search. A failing launch first leaves bounds that would prune everything. */
class FaultsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"error, 2", "error, 8", "memory, 5", "nan, 2", "nan, 7"})
  void theProvenOptimumIsUnchanged(String fault, int failingLaunch) {
    FakeDevice card = new FakeDevice(Backend.OPENCL, "card", Kind.GPU);
    AtomicInteger launches = new AtomicInteger();
    card.afterKernel =
        (launch, outputs) -> {
          if (launches.incrementAndGet() == failingLaunch) {
            Arrays.fill(outputs, Float.MAX_VALUE);
            switch (fault) {
              case "error" -> throw new DeviceException("the launch failed");
              case "memory" -> throw new OutOfMemoryError("no more");
              default -> outputs[launch.outputs() - 1] = Float.NaN;
            }
          }
        };
    Inventory inventory =
        new Inventory(
            unused -> Discovery.of(List.of(card)), true, new DeviceCache(folder.toString()));
    DeviceSettings settings =
        new DeviceSettings(Backend.OPENCL, List.of(), true, LaunchListener.NONE);
    List<String> warnings = new CopyOnWriteArrayList<>();
    Problem problem = TestProblems.randomCosts(3, 3, 5);
    Options options = Options.defaults().withGap(1e-7);
    try (Workers workers = new Workers(2);
        Engines engines = new Engines(settings, inventory, workers, warnings::add)) {
      Result result =
          new SolveRun(problem, options, workers).withoutHeuristics().solve(engines::choose);
      PlanChecks.assertProves(problem, result, Enumeration.optimum(problem), options.gap());
      assertThat(result.statistics().backend()).isEqualTo(Backend.JAVA);
    }
    assertThat(warnings).singleElement().asString().endsWith("redone on the Java engine");
  }
}
