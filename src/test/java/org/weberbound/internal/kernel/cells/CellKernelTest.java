package org.weberbound.internal.kernel.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.geometry.Box;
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
    for (int seed = 0; seed < 2; seed++) {
      SampleCells sample = new SampleCells(distance, 23, 36, seed);
      sample.bounder(JavaEngine.scalar(WORKERS)::run).bound(sample.cells, 0, sample.cells.size, 0);
      double scale = Arrays.stream(sample.prices).sum();
      for (int cell = 0; cell < sample.cells.size; cell++) {
        Box box = sample.cells.box(cell);
        double least = leastOnGrid(sample, distance, box, cell);
        assertThat(sample.cells.value[cell])
            .as("seed %d, %s", seed, box)
            .isLessThanOrEqualTo(least);
        if (box.y1() - box.y0() < 0.02) {
          assertThat(sample.cells.value[cell])
              .as("seed %d, %s", seed, box)
              .isGreaterThan(least - 1e-4 * scale);
        }
      }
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
    double[] reduced = new double[customers.count];
    Arrays.setAll(
        reduced,
        j ->
            sample.instance.costRows[group.terms().costRow()][j]
                    * PlanChecks.distance(
                        distance, site, new Location(customers.x[j], customers.y[j]))
                - sample.prices[j]
                - (cuts
                    ? sample.raised.raises(sample.cells.table[cell])[sample.raised.classOf()[j]]
                    : 0));
    double room = group.terms().capacity();
    double value = 0;
    for (int j :
        IntStream.range(0, reduced.length)
            .filter(k -> reduced[k] < 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> reduced[k]))
            .toList()) {
      double amount = Math.min(room, customers.demand[j]);
      value += amount * reduced[j];
      room -= amount;
    }
    return value;
  }
}
