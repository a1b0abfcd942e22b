package org.weberbound.internal.kernel.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.kernel.cells.SampleCells.Rules;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.Group;
import org.weberbound.testing.PlanChecks;

class CellKernelTest {
  private static final Workers WORKERS = new Workers(2);

  @AfterAll
  static void closeWorkers() {
    WORKERS.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "lp:1.3", "lp:7", "great-circle"})
  void boundsLieBelowTheSortedKnapsackAndMeetItOnSmallCells(String name) {
    Distance distance = Distance.parse(name);
    for (Rules rules : Rules.values()) {
      assertBelowAndClose(new SampleCells(distance, 23, 36, 0, rules), distance);
      assertBelowAndClose(new SampleCells(distance, 23, 36, 1, rules), distance);
      // With this many, customers are culled above a floor.
      assertBelowAndClose(new SampleCells(distance, 60, 15, 3, rules), distance);
    }
  }

  @Test
  void theSamplesHaveLoadsAtTheirMinimumAtTheirCapacityAndBetween() {
    SampleCells sample = new SampleCells(Distance.EUCLIDEAN, 23, 36, 1, Rules.ALL);
    bound(sample);
    assertThat(Arrays.stream(sample.cells.mu, 0, sample.cells.size).map(Math::signum))
        .contains(-1.0, 0.0, 1.0);
  }

  @Test
  void aCellThatCannotReachItsMinimumLoadGetsALargeBound() {
    CellJob job = SampleCells.points(Distance.EUCLIDEAN, 60, 5, 1, Rules.ALL);
    Arrays.fill(job.resident(), job.rimDistances(0), job.rimDistances(0) + job.stride(), 0);
    JavaEngine.scalar(WORKERS).run(job);
    float minLoad = job.input()[job.tileOffset(0) + CellJob.TILE_MIN_LOAD];
    assertThat(job.output()[0]).isFinite().isGreaterThan(1000 * minLoad);
  }

  @ParameterizedTest
  @EnumSource(Rules.class)
  void theWitnessRefutesABoundOnlyOnceItIsRaised(Rules rules) {
    CellJob job = SampleCells.points(Distance.EUCLIDEAN, 60, 10, 1, rules);
    JavaEngine.scalar(WORKERS).run(job);
    CellWitness witness = new CellWitness(job);
    assertThat(IntStream.range(0, witness.cells())).noneMatch(witness::refutes);
    for (int at = 0; at < job.output().length; at++) {
      job.output()[at] += 1e-5f;
    }
    assertThat(IntStream.range(0, witness.cells())).allMatch(witness::refutes);
  }

  private static void bound(SampleCells sample) {
    sample.bounder(JavaEngine.scalar(WORKERS)::run).bound(sample.cells, 0, sample.cells.size, 0);
  }

  private static void assertBelowAndClose(SampleCells sample, Distance distance) {
    bound(sample);
    double scale = Arrays.stream(sample.prices).map(Math::abs).sum();
    for (int cell = 0; cell < sample.cells.size; cell++) {
      Box box = sample.cells.box(cell);
      double least = leastOnGrid(sample, distance, box, cell);
      boolean small = box.y1() - box.y0() < 0.02;
      assertThat(sample.cells.value[cell])
          .as("%s, %s", sample.rules.kind(), box)
          .isBetween(small ? least - 1e-4 * scale : -Double.MAX_VALUE, least);
    }
  }

  private static double leastOnGrid(SampleCells sample, Distance distance, Box box, int cell) {
    double least = Double.POSITIVE_INFINITY;
    for (int column = 0; column <= 2; column++) {
      for (int row = 0; row <= 2; row++) {
        Location site =
            new Location(
                box.x0() + column * (box.x1() - box.x0()) / 2,
                box.y0() + row * (box.y1() - box.y0()) / 2);
        least = Math.min(least, knapsack(sample, distance, site, cell));
      }
    }
    return least;
  }

  private static double knapsack(SampleCells sample, Distance distance, Location site, int cell) {
    Group group = sample.instance.groups().get(sample.cells.group[cell]);
    boolean cuts = sample.raised.greatestRaises().length > 0;
    Customers customers = sample.instance.customers;
    double[] embedded = sample.instance.metric.embed(site.x(), site.y());
    double[] reduced = new double[customers.count];
    for (int j = 0; j < reduced.length; j++) {
      double length =
          PlanChecks.distance(distance, site, new Location(customers.x[j], customers.y[j]));
      reduced[j] =
          sample.instance.costRows[group.terms().costRow()][j] * length
              + pastRims(sample.rules, j, length)
              + sample.rules.siteCost(embedded[0], embedded[1])
              - sample.prices[j]
              - (cuts
                  ? sample.raised.raises(sample.cells.table[cell])[sample.raised.classOf()[j]]
                  : 0);
    }
    double load = 0;
    double value = 0;
    for (int j :
        IntStream.range(0, reduced.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> reduced[k]))
            .toList()) {
      double limit = reduced[j] < 0 ? group.terms().capacity() : group.terms().minLoad();
      double amount = Math.min(limit - load, customers.demand[j]);
      if (amount > 0) {
        value += amount * reduced[j];
        load += amount;
      }
    }
    return value;
  }

  private static double pastRims(SampleRules rules, int customer, double length) {
    double[] service = rules.prices().service();
    double charge = length > rules.limit(customer) ? Double.POSITIVE_INFINITY : 0;
    for (int level = 0; level < service.length; level++) {
      charge += length > rules.levelDistance(level, customer) ? service[level] : 0;
    }
    return charge;
  }
}
