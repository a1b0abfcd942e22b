package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Backend;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.KernelSource;
import org.weberbound.internal.device.driver.Program;
import org.weberbound.internal.engine.DeviceForm;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.LaunchListener;
import org.weberbound.internal.engine.Workload;
import org.weberbound.internal.interior.InteriorPoint;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.SampleCells;
import org.weberbound.internal.kernel.interior.InteriorJob;
import org.weberbound.internal.solve.SolveRun;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.Requirements;
import org.weberbound.testing.TestProblems;
import org.weberbound.testing.WatchedEngine;

/** The machine's own OpenCL device: PoCL in CI. */
class OpenClTest {
  private static final Inventory INVENTORY = Inventory.ofThisMachine();
  private static final Workers WORKERS = new Workers(2);
  private static final List<String> WARNINGS = new ArrayList<>();
  private static Engines engines;

  private Device device;

  @BeforeEach
  void requireOpenCl() {
    Requirements.require(INVENTORY.obstacle(Backend.OPENCL).isEmpty(), "an OpenCL device");
    device = INVENTORY.choices(Backend.OPENCL).get(0).get(0);
    if (engines == null) {
      engines = Engines.open(Backend.OPENCL, List.of(), WORKERS, WARNINGS::add);
    }
  }

  @AfterAll
  static void close() {
    if (engines != null) {
      engines.close();
    }
    WORKERS.close();
    assertThat(WARNINGS).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void itsOwnShapeAndTheGpusGiveTheReferencesAnswers(Kernel kernel) {
    for (int size : List.of(KernelSource.groupSize(kernel, device.info()), kernel.gpuGroupSize())) {
      try (Program program = device.load(kernel, size)) {
        assertThatCode(() -> SelfTest.thorough(program, kernel))
            .as("work-groups of %d", size)
            .doesNotThrowAnyException();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "lp:1.01", "lp:9", "great-circle"})
  void roundingNeverLiftsACellsBoundAboveTheTruth(String distance) {
    CellJob job = SampleCells.job(Distance.parse(distance), 150, 30, 5);
    ExactCells exact = new ExactCells(job);
    exact.shrinkToPoints();
    engines.choose(new Workload(Kernel.CELLS, 2, 150, 60)).run(job);
    exact.assertBoundsAreJustBelowTheCentres();
  }

  @ParameterizedTest
  @CsvSource({
    "CELLS, euclidean",
    "CELLS, manhattan",
    "CELLS, squared",
    "CELLS, lp:1.4",
    "CELLS, lp:5",
    "CELLS, great-circle",
    "RLT, euclidean",
    "RLT, manhattan",
    "RLT, lp:1.4",
    "RLT, lp:5"
  })
  void provesWhatEnumerationFindsWithoutHeuristics(Method method, String distance) {
    for (int seed = 0; seed < 8; seed++) {
      Problem problem = TestProblems.tiny(seed, Distance.parse(distance), method == Method.CELLS);
      Options options = Options.defaults().withMethod(method);
      Result result =
          new SolveRun(problem, options, WORKERS).withoutHeuristics().solve(engines::choose);
      PlanChecks.assertProves(problem, result, Enumeration.optimum(problem), options.gap());
      assertThat(result.statistics().backend()).isEqualTo(Backend.OPENCL);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "great-circle"})
  void provesWithCutsWhatEnumerationFinds(String distance) {
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = TestProblems.clustered(seed, Distance.parse(distance));
      Result result = new SolveRun(problem, Options.defaults(), WORKERS).solve(engines::choose);
      PlanChecks.assertProves(problem, result, Enumeration.optimum(problem), 1e-4);
      assertThat(result.statistics().backend()).isEqualTo(Backend.OPENCL);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "great-circle"})
  void theFormThatAGpuRunsProvesWhatTheHostsCodeDoes(String distance) {
    assertThat(kernelsOfSameProof(fiveTowns(Distance.parse(distance), 3, 400), 1e-3))
        .contains(Kernel.CELLS, Kernel.SITES);
  }

  /** The twin works in doubles, so only the kernel itself shows that floats serve a search. */
  @Test
  void smallMastersOnTheDeviceArriveAsSoonAsInDoubles() {
    for (Problem problem :
        List.of(TestProblems.randomCosts(1, 4, 12), fiveTowns(Distance.EUCLIDEAN, 4, 25))) {
      LongAdder inFloats = new LongAdder();
      LongAdder inDoubles = new LongAdder();
      Consumer<KernelJob> compare =
          job -> {
            if (job instanceof InteriorJob master) {
              InteriorPoint twin = new InteriorPoint(master.program);
              twin.solve(master.start, master.ends, () -> false);
              inDoubles.add(twin.iterations());
              inFloats.add(master.arrived() ? master.iterations() : master.ends.iterations());
            }
          };
      Result result =
          new SolveRun(problem, Options.defaults(), WORKERS)
              .solve(load -> new WatchedEngine(new DeviceForm(engines.choose(load)), compare));
      Result onHost =
          new SolveRun(problem, Options.defaults(), WORKERS)
              .solve(load -> JavaEngine.fastest(WORKERS));
      assertThat(result.gap()).isLessThanOrEqualTo(1e-4);
      assertThat(result.lowerBound()).isLessThanOrEqualTo(onHost.cost());
      assertThat(inFloats.sum()).isGreaterThan(50).isCloseTo(inDoubles.sum(), withinPercentage(2));
    }
  }

  @Test
  void aLargeMasterIsSolvedOnTheDevice() {
    assertThat(kernelsOfSameProof(fiveTowns(Distance.EUCLIDEAN, 12, 6000), 2e-3))
        .contains(Kernel.MASTER);
  }

  /**
   * Solves in the form that a GPU runs and in the host's, and returns the kernels that the first
   * used.
   */
  private static Set<Kernel> kernelsOfSameProof(Problem problem, double gap) {
    Options options = Options.defaults().withGap(gap);
    Result onHost =
        new SolveRun(problem, options, WORKERS).solve(load -> JavaEngine.fastest(WORKERS));
    Set<Kernel> used = ConcurrentHashMap.newKeySet();
    LaunchListener listener = launch -> used.add(launch.jobs().get(0).kernel());
    try (Engines heard =
        new Engines(
            new DeviceSettings(Backend.OPENCL, List.of(), true, listener),
            INVENTORY,
            WORKERS,
            WARNINGS::add)) {
      Result result =
          new SolveRun(problem, options, WORKERS).solve(load -> new DeviceForm(heard.choose(load)));
      assertThat(result.gap()).isLessThanOrEqualTo(options.gap());
      assertThat(result.lowerBound()).isLessThanOrEqualTo(onHost.cost());
      assertThat(result.cost()).isGreaterThanOrEqualTo(onHost.lowerBound());
    }
    return used;
  }

  /** Facilities that five towns cannot share evenly, which takes cuts. */
  private static Problem fiveTowns(Distance distance, int facilities, int customers) {
    SplittableRandom random = new SplittableRandom(3);
    Problem.Builder builder =
        (distance.equals(Distance.GREAT_CIRCLE) ? Problem.onGlobe() : Problem.inPlane())
            .distance(distance);
    for (int j = 0; j < customers; j++) {
      int town = j % 5;
      builder.customer(
          "c" + j,
          new Location(
              10 * town + random.nextDouble(6), town * town % 7 * 8 + random.nextDouble(6)),
          1);
    }
    IntStream.range(0, facilities)
        .forEach(i -> builder.facility(Facility.of("f" + i, 1.0875 * customers / facilities)));
    return builder.build();
  }

  @Test
  void aSearchRepeatsHoweverItsJobsFallIntoLaunches() {
    Problem problem = TestProblems.randomCosts(1, 4, 12);
    Result first = new SolveRun(problem, Options.defaults(), WORKERS).solve(engines::choose);
    Result second = new SolveRun(problem, Options.defaults(), WORKERS).solve(engines::choose);
    assertThat(second.shipments()).isEqualTo(first.shipments());
    assertThat(second.lowerBound()).isEqualTo(first.lowerBound());
    assertThat(second.statistics().nodes()).isEqualTo(first.statistics().nodes());
  }
}
