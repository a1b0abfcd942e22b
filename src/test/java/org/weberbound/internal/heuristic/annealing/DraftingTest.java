package org.weberbound.internal.heuristic.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Backend;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Solver;
import org.weberbound.Status;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.engine.DeviceForm;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.heuristic.FirstPlan;
import org.weberbound.internal.heuristic.LocationAllocation;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.heuristic.allocation.TransportationSolver;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;
import org.weberbound.internal.search.Node;
import org.weberbound.testing.PlanChecks;

class DraftingTest {
  private static final Workers WORKERS = new Workers(1);
  private static final Engine ENGINE = JavaEngine.scalar(WORKERS);

  @AfterAll
  static void close() {
    WORKERS.close();
  }

  /** Each of 16 like towns needs one facility, and is symmetric about its centre. */
  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared"})
  void shakingMovesFacilitiesFromOneTownToAllTheOthers(String name) {
    Distance distance = Distance.parse(name);
    Problem.Builder builder = Problem.inPlane().distance(distance).facilities(16, 30);
    double optimum = 0;
    for (int j = 0; j < 16 * 25; j++) {
      Location offset = new Location(j % 5 - 2, j / 5 % 5 - 2);
      builder.customer(
          "c" + j, new Location(j / 25 % 4 * 30 + offset.x(), j / 100 * 30 + offset.y()), 1);
      optimum += PlanChecks.distance(distance, new Location(0, 0), offset);
    }
    Instance instance = Instances.of(builder.build());
    SplittableRandom random = new SplittableRandom(1);
    Drafting drafting = new Drafting(instance, ENGINE);
    Draft draft =
        Objects.requireNonNull(
            drafting.of(
                Layout.of(
                    random.doubles(16).toArray(), random.doubles(16).toArray(), new double[16]),
                () -> false));
    for (int round = 0; round < 40 && draft.cost() > 1.005 * optimum; round++) {
      draft = drafting.shaken(draft, random, () -> false);
    }
    assertThat(draft.cost()).isBetween(optimum * (1 - 1e-9), 1.005 * optimum);
  }

  /** Four towns on a line, of two customers each that lie 2, 10, 4 and 4 apart. */
  @Test
  void exchangesTakeTheCheaperRegionsAndKeepTheNumberOfFacilities() {
    Problem.Builder builder =
        Problem.inPlane().distance(Distance.SQUARED).facilities(5, Facility.UNLIMITED);
    for (double x : new double[] {0, 2, 100, 110, 200, 204, 300, 304}) {
      builder.customer("c" + x, new Location(x, 0), 1);
    }
    Instance instance = Instances.of(builder.build());
    Draft base = draftAt(instance, 0, 2, 105, 203, 302);
    Draft rival = draftAt(instance, 320, 202, 110, 100, 1);

    Layout child = new Exchanges(instance, base, List.of(rival)).best(new double[] {0.1}, 0);

    assertThat(rival.cost()).isGreaterThan(base.cost());
    assertThat(Objects.requireNonNull(child).x).containsExactlyInAnyOrder(1, 100, 110, 202, 302);
    assertThat(new Exchanges(instance, base, List.of(base)).best(new double[] {0.1}, 1e-9))
        .isNull();
  }

  @Test
  void mergingKeepsTheDemandAndNeverJoinsTwoClusters() {
    SplittableRandom random = new SplittableRandom(2);
    Problem.Builder builder = Problem.inPlane().facilities(2, Facility.UNLIMITED);
    for (int j = 0; j < 3000; j++) {
      builder.customer(
          "c" + j,
          new Location(j % 7 * 1000 + random.nextDouble(), random.nextDouble()),
          1 + j % 3);
    }
    Customers merged = new MergedCustomers(Instances.of(builder.build()), 300).merged.customers;

    assertThat(merged.count).isBetween(240, 360);
    assertThat(merged.totalDemand).isCloseTo(6000, within(1e-6));
    assertThat(Arrays.stream(merged.x).map(x -> x % 1000).max().orElseThrow()).isLessThan(1);
  }

  @Test
  void aLargeSolveWithFixedAndUnequalFacilitiesIsValid() {
    SplittableRandom random = new SplittableRandom(3);
    Problem.Builder builder =
        Problem.onGlobe()
            .facilities(49, 110)
            .facility(Facility.of("old", 300).fixedAt(new Location(179, 3)));
    for (int i = 0; i < 30; i++) {
      builder.facility(Facility.of("small" + i, 30));
    }
    for (int j = 0; j < 5000; j++) {
      builder.customer(
          "c" + j,
          new Location(random.nextDouble(170, 190), random.nextDouble(20)),
          random.nextDouble(1, 1.4));
    }
    Problem problem = builder.build();
    Options options = Options.defaults().withGap(0.3);
    try (Solver solver = Solver.builder().backend(Backend.JAVA).threads(2).build()) {
      Result first = solver.solve(problem, options);

      assertThat(Drafting.suits(Instances.of(problem))).isTrue();
      assertThat(first.status()).isEqualTo(Status.OPTIMAL);
      PlanChecks.assertValid(problem, first);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTurnImprovesThePlanWhoeverHelps(boolean deviceForm) throws Exception {
    Plan alone = afterATurn(1, deviceForm);
    Plan helped = afterATurn(3, deviceForm);

    assertThat(helped.x).isEqualTo(alone.x);
    assertThat(helped.cost).isEqualTo(alone.cost);
    assertThat(Arrays.stream(alone.loads()).max().orElseThrow()).isLessThanOrEqualTo(26 + 1e-9);
    assertThat(Arrays.stream(alone.amount).sum()).isCloseTo(300, within(1e-9));
  }

  private static Plan afterATurn(int threads, boolean deviceForm) throws Exception {
    SplittableRandom random = new SplittableRandom(4);
    Problem.Builder builder = Problem.inPlane().facilities(12, 26);
    for (int j = 0; j < 300; j++) {
      builder.customer("c" + j, new Location(random.nextGaussian(), random.nextGaussian()), 1);
    }
    Instance instance = Instances.of(builder.build());
    Plan first = FirstPlan.of(instance, List.of(), 1, () -> false);
    try (Workers workers = new Workers(threads)) {
      Engine engine = JavaEngine.scalar(workers);
      DraftSearch search =
          new DraftSearch(
              instance, new Drafting(instance, deviceForm ? new DeviceForm(engine) : engine));
      Callable<Expansion<Node>> turn =
          search.next(new Goal(first, 1e-4, 1, () -> false), 30_000_000);
      Plan plan = Objects.requireNonNull(Objects.requireNonNull(turn).call().plan());
      assertThat(plan.cost).isLessThan(first.cost);
      return plan;
    }
  }

  @Test
  void aNewStartOnMergedCustomersCostsAboutWhatItsPlanDoes() {
    SplittableRandom random = new SplittableRandom(5);
    Problem.Builder builder = Problem.inPlane().facilities(4, 2050);
    for (int j = 0; j < 8000; j++) {
      builder.customer("c" + j, new Location(random.nextDouble(), random.nextDouble()), 1);
    }
    Instance instance = Instances.of(builder.build());
    Drafting drafting = new Drafting(instance, ENGINE);
    Draft old =
        Objects.requireNonNull(
            drafting.of(Layout.of(new double[4], new double[4], new double[4]), () -> false));

    Draft fresh = Objects.requireNonNull(drafting.afresh(old, random, () -> false));

    double cost = new LocationAllocation(instance).allocate(fresh.copyOfLayout()).cost;
    assertThat(fresh.cost()).isCloseTo(cost, within(1e-3 * cost));
    // Four squares of side 1/2, in which the mean distance from the centre is 0.3826 of the side.
    assertThat(cost / 8000).isCloseTo(0.3826 / 2, within(3e-3));
  }

  @Test
  void floatsAreNotTrustedWhereTheyCannotTellNeighboursApart() {
    Problem.Builder builder = Problem.inPlane().facilities(2, 50);
    for (int j = 0; j < 100; j++) {
      builder.customer("c" + j, new Location(j % 2 * 1e9 + j, 0), 1);
    }
    Instance instance = Instances.of(builder.build());
    Drafting drafting = new Drafting(instance, ENGINE);
    TransportationSolver exact = new TransportationSolver(instance);

    assertThat(drafting.resolves(exact.solve(new double[] {50, 1e9}, new double[2]))).isFalse();
    assertThat(drafting.resolves(exact.solve(new double[] {50, 1e8}, new double[2]))).isTrue();
  }

  private static Draft draftAt(Instance instance, double... x) {
    return Draft.of(instance, new TransportationSolver(instance).solve(x, new double[x.length]));
  }
}
