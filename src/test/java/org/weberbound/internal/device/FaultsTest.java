package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Backend;
import org.weberbound.Distance;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.device.dispatch.DeviceEngine;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo.Kind;
import org.weberbound.internal.device.driver.Discovery;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.LaunchListener;
import org.weberbound.internal.engine.Workload;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.solve.SolveRun;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.TestProblems;

/**
 * Faults in mid-search. A failing launch first leaves bounds that would prune everything. The
 * device poses as a CPU, which gets no kernel but that of the cells.
 */
class FaultsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"error, 2", "error, 8", "memory, 5", "nan, 2", "nan, 7", "killed, 2", "killed, 6"})
  void theProvenOptimumIsUnchanged(String fault, int failingLaunch) {
    FakeDevice card = new FakeDevice(Backend.OPENCL, "card", Kind.CPU);
    AtomicInteger launches = new AtomicInteger();
    card.afterEchoes =
        (launch, outputs) -> {
          if (launches.incrementAndGet() == failingLaunch) {
            Arrays.fill(outputs, Float.MAX_VALUE);
            switch (fault) {
              case "error" -> throw new DeviceException("the launch failed");
              case "memory" -> throw new OutOfMemoryError("no more");
              case "killed" -> Arrays.fill(outputs, 0);
              default -> outputs[0] = Float.NaN;
            }
          }
        };
    List<String> warnings = new CopyOnWriteArrayList<>();
    Problem problem = TestProblems.randomCosts(3, 3, 5);
    Options options = Options.defaults().withGap(1e-7);
    try (Workers workers = new Workers(2);
        Engines engines = engines(card, workers, warnings)) {
      Result result =
          new SolveRun(problem, options, workers).withoutHeuristics().solve(engines::choose);
      PlanChecks.assertProves(problem, result, Enumeration.optimum(problem), options.gap());
      assertThat(result.statistics().backend()).isEqualTo(Backend.JAVA);
    }
    assertThat(warnings).singleElement().asString().endsWith("redone on the Java engine");
  }

  @Test
  void aFalseBoundEndsTheSolveAndTheNextRunsOnJava() {
    FakeDevice card = new FakeDevice(Backend.OPENCL, "card", Kind.CPU);
    List<String> warnings = new CopyOnWriteArrayList<>();
    Problem problem = TestProblems.randomCosts(3, 3, 5);
    try (Workers workers = new Workers(2);
        Engines engines = engines(card, workers, warnings)) {
      engines.choose(new Workload(Kernel.CELLS, 3, 5, 60));
      card.afterKernel = (launch, outputs) -> Arrays.fill(outputs, 1);

      assertThatThrownBy(
              () -> new SolveRun(problem, Options.defaults(), workers).solve(engines::choose))
          .hasMessageContaining("card returned a false bound");
      Result next = new SolveRun(problem, Options.defaults(), workers).solve(engines::choose);
      assertThat(next.statistics().backend()).isEqualTo(Backend.JAVA);
    }
    assertThat(warnings).singleElement().asString().contains("verify the results");
  }

  /**
   * The lift is within what two sound kernels may differ by, and only the job of 10,000 customers
   * gets it.
   */
  @Test
  void theSelfTestRefusesBoundsThatAreBarelyTooHigh() {
    FakeDevice card = new FakeDevice(Backend.OPENCL, "card", Kind.CPU);
    SelfTest.loadTrusted(card, Kernel.CELLS).close();
    card.afterKernel =
        (launch, outputs) -> {
          int lastTile = launch.outputs() - launch.groups() - CellJob.OUTPUT_FIELDS * CellJob.TILE;
          outputs[lastTile] += 1e-5f * Math.abs(outputs[lastTile]);
        };

    assertThatThrownBy(() -> SelfTest.loadTrusted(card, Kernel.CELLS))
        .hasMessageContaining("above the true value");
  }

  /** A false alarm would end a sound solve. This clock makes every job's check due. */
  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "lp:1.4", "lp:5", "great-circle"})
  void noBoundOfASoundSearchIsRefuted(String distance) {
    AtomicInteger jobs = new AtomicInteger();
    try (Workers workers = new Workers(2);
        DeviceEngine device =
            new DeviceEngine(
                List.of(new FakeDevice(Backend.OPENCL, "card", Kind.CPU).load(Kernel.CELLS, 64)),
                true,
                launch -> jobs.addAndGet(launch.jobs().size()),
                warning -> {})) {
      Engine checked = new SpotCheckedEngine(device, () -> 0);
      for (int seed = 0; seed < 3; seed++) {
        Problem problem = TestProblems.clustered(seed, Distance.parse(distance));
        Result result =
            new SolveRun(problem, Options.defaults(), workers).solve(workload -> checked);
        assertThat(result.gap()).isLessThanOrEqualTo(1e-4);
      }
    }
    assertThat(jobs).hasPositiveValue();
  }

  private Engines engines(FakeDevice card, Workers workers, List<String> warnings) {
    Inventory inventory =
        new Inventory(
            unused -> Discovery.of(List.of(card)), true, new DeviceCache(folder.toString()));
    DeviceSettings settings =
        new DeviceSettings(Backend.OPENCL, List.of(), true, LaunchListener.NONE);
    return new Engines(settings, inventory, workers, warnings::add);
  }
}
