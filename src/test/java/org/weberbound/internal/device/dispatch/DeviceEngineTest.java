package org.weberbound.internal.device.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Backend;
import org.weberbound.Distance;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.FakeDevice;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo.Kind;
import org.weberbound.internal.device.driver.Lane;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.LaunchListener.FinishedLaunch;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.SampleCells;

class DeviceEngineTest {
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final List<FinishedLaunch> launches = new CopyOnWriteArrayList<>();

  @Property(tries = 15, seed = "4")
  void outputsDoNotDependOnHowJobsAreMixedCutAndShared(
      @ForAll @IntRange(min = 1, max = 12) int count,
      @ForAll @IntRange(min = 1, max = 3) int devices,
      @ForAll @IntRange(min = 64, max = 512) int kibibytes)
      throws Exception {
    FakeDevice[] cards = new FakeDevice[devices];
    Arrays.setAll(cards, k -> new FakeDevice(Backend.CUDA, "card", Kind.GPU, 4096L * kibibytes));
    List<CellJob> jobs =
        IntStream.range(0, count).mapToObj(k -> job(1 + 7 * k, 1 + k * k % 37, k)).toList();
    try (DeviceEngine engine = engine(cards)) {
      runTogether(engine, jobs);
    }
    jobs.forEach(DeviceEngineTest::assertRight);
    assertThat(cards).allMatch(card -> card.stillOpen.get() == 0);
  }

  @Test
  void tasksThatWaitMakeRoomForOthersAndShareALaunch() throws Exception {
    FakeDevice card = card("card");
    CompletableFuture<Boolean> lastTaskStarted = new CompletableFuture<>();
    card.afterKernel = (launch, outputs) -> lastTaskStarted.join();
    List<Future<?>> tasks = new ArrayList<>();
    try (DeviceEngine engine = engine(card);
        Workers oneThread = new Workers(1)) {
      for (int k = 0; k < 12; k++) {
        tasks.add(submit(oneThread, engine, job(5, 1, k)));
      }
      tasks.add(oneThread.submit(() -> lastTaskStarted.complete(true)));
      awaitAll(tasks);
    }
    assertThat(launches).hasSizeLessThan(12).flatMap(FinishedLaunch::jobs).hasSize(12);
    assertThat(launches.stream().mapToInt(each -> each.groups() * each.groupSize()).sum())
        .isEqualTo(12 * 64);
    assertThat(launches.stream().mapToLong(FinishedLaunch::floatsMoved).sum())
        .isEqualTo(card.launches.stream().mapToLong(Lane.Launch::staged).sum());
  }

  @Test
  void residentDataIsSentOnceToEachLane() {
    FakeDevice card = card("card");
    CellJob job = job(40, 1, 0);
    try (DeviceEngine engine = engine(card)) {
      for (int round = 0; round < 10; round++) {
        engine.run(job);
      }
    }
    assertThat(card.launches).filteredOn(launch -> launch.residents() > 0).hasSizeBetween(1, 2);
  }

  @Test
  void deviceMemoryDoesNotGrowWithTheNumberOfInstances() {
    FakeDevice card = card("card");
    CellJob sample = job(5, 1, 0);
    List<float[]> keptAlive = new ArrayList<>();
    try (DeviceEngine engine = engine(card)) {
      for (int instance = 0; instance < 600; instance++) {
        CellJob job =
            new CellJob(Arrays.copyOf(sample.resident(), 4000), sample.common(), sample.input());
        keptAlive.add(job.resident());
        engine.run(job);
        assertRight(job);
      }
    }
    assertThat(card.largestResidentArea.get()).isLessThan(keptAlive.size() * 4000 / 8);
  }

  @Test
  void aLargeJobIsSharedByTheDevices() {
    FakeDevice first = card("first");
    FakeDevice second = card("second");
    CompletableFuture<Boolean> firstBusy = new CompletableFuture<>();
    CompletableFuture<Boolean> secondBusy = new CompletableFuture<>();
    first.afterKernel = (launch, outputs) -> meet(firstBusy, secondBusy);
    second.afterKernel = (launch, outputs) -> meet(secondBusy, firstBusy);
    CellJob job = job(5, 200, 0);
    try (DeviceEngine engine = engine(first, second)) {
      engine.run(job);
      assertThat(engine.device()).isEqualTo("first + second");
    }
    assertRight(job);
    assertThat(launches.stream().mapToInt(FinishedLaunch::groups).sum()).isEqualTo(200);
  }

  @Test
  void theOtherDeviceRedoesTheWorkOfOneThatFails() {
    FakeDevice sound = card("sound");
    FakeDevice faulty = card("faulty");
    CompletableFuture<Boolean> failed = new CompletableFuture<>();
    sound.afterKernel = (launch, outputs) -> failed.join();
    faulty.afterKernel =
        (launch, outputs) -> {
          outputs[0] = Float.NaN;
          failed.complete(true);
        };
    CellJob job = job(5, 200, 0);
    try (DeviceEngine engine = engine(sound, faulty)) {
      engine.run(job);
    }
    assertRight(job);
    assertThat(warnings)
        .containsExactly(
            "faulty (CUDA) failed: a kernel returned NaN, or did not finish; the other devices redo its work");
  }

  /** The second job has the first one's shape, so the stale answer is a well-formed one. */
  @ParameterizedTest
  @ValueSource(
      strings = {"all zero", "all stale", "one bound zero", "bounds stale", "echoes stale"})
  void whatAKilledKernelLeavesIsNeverTaken(String remains) {
    FakeDevice card = card("card");
    float[] earlier = new float[3 * (2 * CellJob.TILE + 1)];
    int firstEcho = earlier.length - 3;
    try (DirectRunner runner = new DirectRunner(card.load(Kernel.CELLS, 64))) {
      card.afterEchoes =
          (launch, outputs) -> System.arraycopy(outputs, 0, earlier, 0, launch.outputs());
      runner.run(List.of(job(9, 3, 0)));
      card.afterEchoes =
          (launch, outputs) -> {
            switch (remains) {
              case "all zero" -> Arrays.fill(outputs, 0);
              case "all stale" -> System.arraycopy(earlier, 0, outputs, 0, earlier.length);
              case "one bound zero" -> outputs[firstEcho - CellJob.TILE - 1] = 0;
              case "bounds stale" -> System.arraycopy(earlier, 0, outputs, 0, firstEcho);
              default -> System.arraycopy(earlier, firstEcho, outputs, firstEcho, 3);
            }
          };
      List<CellJob> next = List.of(job(9, 3, remains.startsWith("echoes") ? 0 : 2));

      assertThatThrownBy(() -> runner.run(next)).hasMessageContaining("did not finish");
    }
  }

  @Test
  void theLastDevicesFailureReachesEveryJobAndFreesTheDevice() {
    FakeDevice card = card("card");
    card.afterKernel =
        (launch, outputs) -> {
          throw new OutOfMemoryError("native");
        };
    try (DeviceEngine engine = engine(card)) {
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThatThrownBy(() -> engine.run(job(5, 3, 0)))
            .isInstanceOf(DeviceException.class)
            .hasMessageContainingAll("card (CUDA) failed", "native");
      }
      assertThat(card.stillOpen).hasValue(0);
    }
  }

  @Test
  void aProblemThatCannotFitIsRefusedBeforeAnyLaunch() {
    FakeDevice card = new FakeDevice(Backend.CUDA, "small", Kind.GPU, 64 << 10);
    try (DeviceEngine engine = engine(card)) {
      assertThatThrownBy(() -> engine.run(job(500, 1, 0))).hasMessageContaining("does not fit");
    }
    assertThat(card.launches).isEmpty();
  }

  @Test
  void aLaunchIsCutToWhatTheMemoryHolds() {
    FakeDevice card = new FakeDevice(Backend.CUDA, "small", Kind.GPU, 64 << 10);
    CellJob sample = job(5, 2, 0);
    List<CellJob> jobs =
        IntStream.range(0, 30)
            .mapToObj(k -> new CellJob(sample.resident(), sample.common(), sample.input()))
            .toList();
    try (DirectRunner runner = new DirectRunner(card.load(Kernel.CELLS, 64))) {
      runner.run(jobs);
    }
    jobs.forEach(DeviceEngineTest::assertRight);
    assertThat(card.launches).extracting(Lane.Launch::inputs).allMatch(floats -> floats <= 1024);
  }

  private DeviceEngine engine(FakeDevice... cards) {
    return new DeviceEngine(
        Arrays.stream(cards).map(card -> card.load(Kernel.CELLS, 64)).toList(),
        true,
        launches::add,
        warnings::add);
  }

  private static FakeDevice card(String name) {
    return new FakeDevice(Backend.CUDA, name, Kind.GPU);
  }

  private static CellJob job(int customers, int tiles, long seed) {
    return SampleCells.job(Distance.EUCLIDEAN, customers, tiles, seed);
  }

  private static void meet(CompletableFuture<Boolean> mine, CompletableFuture<Boolean> other) {
    mine.complete(true);
    other.join();
  }

  private static void runTogether(Engine engine, List<CellJob> jobs) throws Exception {
    try (Workers workers = new Workers(2)) {
      awaitAll(jobs.stream().<Future<?>>map(job -> submit(workers, engine, job)).toList());
    }
  }

  private static Future<CellJob> submit(Workers workers, Engine engine, CellJob job) {
    return workers.submit(
        () -> {
          engine.run(job);
          return job;
        });
  }

  private static void awaitAll(List<Future<?>> tasks)
      throws InterruptedException, ExecutionException {
    for (Future<?> task : tasks) {
      task.get();
    }
  }

  private static void assertRight(CellJob job) {
    CellJob reference = new CellJob(job.resident(), job.common(), job.input());
    try (Workers caller = new Workers(1)) {
      JavaEngine.scalar(caller).run(reference);
    }
    assertThat(job.output()).isEqualTo(reference.output());
  }
}
