package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Backend;
import org.weberbound.Distance;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.driver.DeviceCache;
import org.weberbound.internal.device.driver.DeviceException;
import org.weberbound.internal.device.driver.DeviceInfo.Kind;
import org.weberbound.internal.device.driver.Discovery;
import org.weberbound.internal.device.driver.Obstacle;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.KernelSamples;
import org.weberbound.internal.engine.LaunchListener.FinishedLaunch;
import org.weberbound.internal.engine.Workload;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.SampleCells;
import org.weberbound.internal.simd.VectorSupport;

/** The choice of engine, on made-up machines. */
class EnginesTest {
  private static final Workload SMALL = new Workload(Kernel.CELLS, 5, 20, 60);
  private static final Workload LARGE = new Workload(Kernel.CELLS, 50, 100_000, 60);
  private static final double FAST = 100;

  private final Workers workers = new Workers(2);
  private final List<FakeDevice> machine = new ArrayList<>();
  private final List<Backend> driversLoaded = new ArrayList<>();
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final List<FinishedLaunch> launches = new CopyOnWriteArrayList<>();
  private final List<Engines> opened = new ArrayList<>();
  private DeviceCache cache;

  @BeforeEach
  void rememberJavasSpeed(@TempDir Path folder) {
    cache = new DeviceCache(folder.toString());
    new Speeds(cache, Kernel.CELLS).rememberJavaThread(1);
  }

  @AfterEach
  void everyDeviceIsFreed() {
    opened.forEach(Engines::close);
    workers.close();
    assertThat(machine).allMatch(device -> device.stillOpen.get() == 0);
  }

  @Test
  void autoLoadsNoDriverForShortWork() {
    add(Backend.CUDA, "card", Kind.GPU, FAST);
    Engines engines = open(Backend.AUTO);
    assertThat(engines.choose(SMALL).backend()).isEqualTo(Backend.JAVA);
    assertThat(engines.chooseForBatch(SMALL).backend()).isEqualTo(Backend.JAVA);
    assertThat(engines.chooseForBatch(SMALL).sharesLaunches()).isTrue();
    assertThat(engines.choose(SMALL).sharesLaunches()).isFalse();
    assertThat(engines.choose(new Workload(Kernel.CELLS, 50, 100_000, 1)).backend())
        .isEqualTo(Backend.JAVA);
    assertThat(driversLoaded).isEmpty();
  }

  @Test
  void autoTakesAllFastCardsForLongWorkAndStillJavaForShort() {
    add(Backend.CUDA, "a", Kind.GPU, FAST);
    add(Backend.CUDA, "b", Kind.GPU, FAST);
    Engines engines = open(Backend.AUTO);
    assertThat(engines.choose(LARGE).device()).isEqualTo("a + b");
    assertThat(engines.choose(SMALL).backend()).isEqualTo(Backend.JAVA);
    assertThat(driversLoaded).containsExactly(Backend.CUDA);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aBatchRepaysAStartOnceItsKernelsHaveTakenLongAndAreWorthALaunch() {
    assertThat(StartUp.isRepaidAfter(1000, 0.5, 2)).isFalse();
    assertThat(StartUp.isRepaidAfter(9000, 9, 2)).isTrue();
    assertThat(StartUp.isRepaidAfter(900_000, 9, 2)).isFalse();
  }

  @Test
  void autoDoesNotEvenStartADeviceThatIsKnownToBeSlow() {
    FakeDevice slow = add(Backend.OPENCL, "slow", Kind.INTEGRATED_GPU, 1);
    assertThat(open(Backend.AUTO).choose(LARGE).backend()).isEqualTo(Backend.JAVA);
    assertThat(slow.loads).hasValue(0);
    assertThat(warnings).isEmpty();
  }

  @Test
  void autoMeasuresAnUnknownDeviceOnce() {
    FakeDevice unknown = new FakeDevice(Backend.OPENCL, "new", Kind.GPU);
    machine.add(unknown);
    new Speeds(cache, Kernel.CELLS).rememberJavaThread(1e9);
    assertThat(open(Backend.AUTO).choose(LARGE).backend()).isEqualTo(Backend.JAVA);
    assertThat(open(Backend.AUTO).choose(LARGE).backend()).isEqualTo(Backend.JAVA);
    assertThat(unknown.loads).hasValue(1);
  }

  @Test
  void autoLeavesTheCoresToJavasVectors() {
    assumeTrue(VectorSupport.isAvailable());
    add(Backend.OPENCL, "cores", Kind.CPU, FAST);
    assertThat(open(Backend.AUTO).choose(LARGE).backend()).isEqualTo(Backend.JAVA);
  }

  @Test
  void autoTakesTheCardsOpenClWhenCudaDoesNotServeAndSaysWhy() {
    add(Backend.CUDA, "card", Kind.GPU, FAST).obstacle = Optional.of(new Obstacle("old", "update"));
    add(Backend.OPENCL, "cores", Kind.CPU, FAST);
    add(Backend.OPENCL, "card", Kind.GPU, FAST);
    Engines engines = open(Backend.AUTO);
    assertThat(engines.choose(LARGE).device()).isEqualTo(engines.choose(LARGE).device());
    assertThat(warnings).containsExactly("CUDA is not available: old; update. Using card (OpenCL)");
  }

  @Test
  void aDeviceWithWrongAnswersIsNeverTrusted() {
    add(Backend.CUDA, "liar", Kind.GPU, FAST).afterKernel = (launch, outputs) -> outputs[0] += 1;
    assertThat(open(Backend.AUTO).choose(LARGE).backend()).isEqualTo(Backend.JAVA);
    assertThat(warnings).singleElement().asString().contains("liar", "differs from the Java");
    assertThatThrownBy(() -> open(Backend.CUDA).choose(SMALL))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("liar (CUDA) cannot be used", "ComputeDevice.selfTest()");
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "OPENCL"})
  void aSecondDriverIsTriedWhenTheFirstFailsItsTest(Backend backend) {
    add(Backend.OPENCL, "cores", Kind.CPU, FAST);
    add(Backend.OPENCL, "liar", Kind.GPU, FAST).afterKernel = (launch, outputs) -> outputs[0] += 1;
    FakeDevice sound = new FakeDevice(Backend.OPENCL, "sound", "other", Kind.GPU, 1L << 30);
    new Speeds(cache, Kernel.CELLS).remember(sound.info(), FAST);
    machine.add(sound);
    assertThat(open(backend).choose(LARGE).device()).isEqualTo("sound");
    assertThat(warnings).singleElement().asString().contains("liar", "differs from the Java");
  }

  @Test
  void aFailingJobGoesDownTheBackEndsWithOneWarningForEach() {
    FakeDevice cuda = add(Backend.CUDA, "card", Kind.GPU, FAST);
    FakeDevice openCl = add(Backend.OPENCL, "card", Kind.GPU, FAST);
    Engine engine = open(Backend.CUDA).choose(SMALL);
    int appetite = engine.appetite();
    float[] expected = run(engine);
    cuda.afterKernel =
        (launch, outputs) -> {
          throw new DeviceException("lost");
        };
    assertThat(run(engine)).isEqualTo(expected);
    assertThat(engine.backend()).isEqualTo(Backend.OPENCL);
    openCl.afterKernel = (launch, outputs) -> outputs[3] = Float.NaN;
    assertThat(SampleCells.agree(expected, run(engine))).isTrue();
    assertThat(SampleCells.agree(expected, run(engine))).isTrue();
    assertThat(engine.backend()).isEqualTo(Backend.JAVA);
    assertThat(engine.appetite()).isEqualTo(appetite);
    assertThat(warnings)
        .containsExactly(
            "card (CUDA) failed: lost; its work is redone on card (OpenCL)",
            "card (OpenCL) failed: a kernel returned NaN, or did not finish; its work is redone on the Java engine");
  }

  @Test
  void aSearchThatOutlivesItsSolverEndsQuietlyOnJava() {
    add(Backend.CUDA, "card", Kind.GPU, FAST);
    Engines engines = open(Backend.CUDA);
    Engine engine = engines.choose(SMALL);
    float[] expected = run(engine);
    engines.close();
    assertThat(SampleCells.agree(expected, run(engine))).isTrue();
    assertThat(warnings).isEmpty();
    assertThat(launches).hasSize(2);
  }

  @Test
  void aGpuOffloadsEachKernelOnceItIsWantedAndTheCoresNone() {
    FakeDevice card = add(Backend.CUDA, "card", Kind.GPU, FAST);
    FakeDevice cores = add(Backend.OPENCL, "cores", Kind.CPU, FAST);
    assertThat(open(Backend.JAVA).choose(LARGE).offloads(Kernel.SITES)).isFalse();
    assertThat(open(Backend.OPENCL).choose(LARGE).offloads(Kernel.SITES)).isFalse();
    assertThat(cores.loads).hasValue(1);
    Engine engine = open(Backend.CUDA).choose(SMALL);
    assertThat(card.loads).hasValue(1);
    assertThat(engine.offloads(Kernel.SITES)).isTrue();
    card.launches.clear();
    assertRunsSites(engine);
    assertThat(card.launches).isNotEmpty();
    assertThat(card.loads).hasValue(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, FAST})
  void autoOffloadsAKernelOnlyWhereThatOneIsFaster(double speed) {
    Speeds sites = new Speeds(cache, Kernel.SITES);
    sites.rememberJavaThread(1);
    sites.remember(add(Backend.CUDA, "card", Kind.GPU, FAST).info(), speed);
    Engines engines = open(Backend.AUTO);
    assertThat(engines.choose(LARGE).offloads(Kernel.SITES)).isEqualTo(speed == FAST);
    assertThat(engines.choose(SMALL).offloads(Kernel.SITES)).isFalse();
  }

  @Test
  void aKernelThatFailsLeavesItsPhaseToTheHostFromTheNextSolveOn() {
    FakeDevice card = add(Backend.CUDA, "card", Kind.GPU, FAST);
    Engines engines = open(Backend.CUDA);
    Engine engine = engines.choose(SMALL);
    assertThat(engine.offloads(Kernel.SITES)).isTrue();
    card.afterKernel = (launch, outputs) -> outputs[0] = Float.NaN;
    assertRunsSites(engine);
    assertThat(engine.offloads(Kernel.SITES)).isTrue();
    assertThat(engines.choose(SMALL).offloads(Kernel.SITES)).isFalse();
    assertThat(engine.offloads(Kernel.MASTER)).isFalse();
    assertThat(warnings).singleElement().asString().contains("NaN");
  }

  private static void assertRunsSites(Engine engine) {
    KernelSamples samples = Samples.of(Kernel.SITES);
    KernelJob job = samples.least().get(0);
    KernelJob reference = samples.least().get(0);
    engine.run(job);
    try (Workers caller = new Workers(1)) {
      JavaEngine.scalar(caller).run(reference);
    }
    assertThat(job.output()).isEqualTo(reference.output());
  }

  @Test
  void numbersCountCudaFirstAndOverruleAuto() {
    add(Backend.OPENCL, "c", Kind.CPU, 0);
    add(Backend.CUDA, "a", Kind.GPU, 0);
    add(Backend.CUDA, "b", Kind.GPU, 0);
    assertThat(open(Backend.AUTO, 1, 1).choose(SMALL).device()).isEqualTo("b");
    assertThat(open(Backend.OPENCL, 2).choose(SMALL).device()).isEqualTo("c");
    assertRefused("there is no device 3: they are numbered from 0 to 2", Backend.AUTO, 3);
    assertRefused("there is no device -1", Backend.AUTO, -1);
    assertRefused("device 2 is c (OpenCL), but the back end is CUDA", Backend.CUDA, 2);
    assertRefused("device 2 is c (OpenCL), but the back end is CUDA", Backend.AUTO, 0, 2);
    assertRefused("the Java back end has no devices", Backend.JAVA, 0);
  }

  @Test
  void aMissingBackEndIsRefusedWithReasonAndCure() {
    assertRefused("CUDA is not available: absent; install it", Backend.CUDA);
    add(Backend.OPENCL, "c", Kind.GPU, 0).obstacle = Optional.of(new Obstacle("old", "update"));
    assertRefused("OpenCL is not available: old; update", Backend.OPENCL);
    assertRefused("device 0, c (OpenCL), cannot be used: old; update", Backend.AUTO, 0);
  }

  private void assertRefused(String message, Backend backend, Integer... numbers) {
    assertThatThrownBy(() -> open(backend, numbers))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(message);
  }

  private FakeDevice add(Backend backend, String name, Kind kind, double speed) {
    FakeDevice device = new FakeDevice(backend, name, kind);
    new Speeds(cache, Kernel.CELLS).remember(device.info(), speed);
    machine.add(device);
    return device;
  }

  private Engines open(Backend backend, Integer... numbers) {
    DeviceSettings settings = new DeviceSettings(backend, List.of(numbers), true, launches::add);
    Engines engines =
        new Engines(settings, new Inventory(this::discover, true, cache), workers, warnings::add);
    opened.add(engines);
    return engines;
  }

  private Discovery discover(Backend backend) {
    driversLoaded.add(backend);
    List<FakeDevice> found =
        machine.stream().filter(device -> device.info().backend() == backend).toList();
    return found.isEmpty() ? Discovery.missing("absent", "install it") : Discovery.of(found);
  }

  private static float[] run(Engine engine) {
    CellJob job = SampleCells.job(Distance.EUCLIDEAN, 20, 3, 1);
    engine.run(job);
    return job.output();
  }
}
