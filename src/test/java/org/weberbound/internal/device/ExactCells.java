package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.kernel.cells.CellJob.TILE;

import java.util.Map;
import java.util.TreeMap;
import org.weberbound.internal.kernel.cells.CellJob;

/**
 * A job's own numbers in doubles, with true distances and a sorted knapsack.
 *
 * @param job a job that a device has run
 */
record ExactCells(CellJob job) {
  /** Shrinks every cell to its centre, where only the margins keep a bound below the truth. */
  void shrinkToPoints() {
    for (int tile = 0; tile < job.tiles(); tile++) {
      for (int cell = 0; cell < TILE; cell++) {
        job.input()[field(tile, CellJob.FIELD_HALF_X) + cell] = 0;
        job.input()[field(tile, CellJob.FIELD_HALF_Y) + cell] = 0;
        if (job.metric() == CellJob.METRIC_SPHERE) {
          job.input()[field(tile, CellJob.FIELD_RADIUS) + cell] = 0;
        }
      }
      job.input()[job.tileOffset(tile) + CellJob.TILE_SLACK] = 0;
    }
  }

  void assertBoundsAreJustBelowTheCentres() {
    for (int tile = 0; tile < job.tiles(); tile++) {
      for (int cell = 0; cell < TILE; cell++) {
        double exact = knapsack(tile, cell);
        double bound =
            job.output()[(tile * CellJob.OUTPUT_FIELDS + CellJob.OUTPUT_BOUND) * TILE + cell];
        assertThat(bound).as("tile %d, cell %d", tile, cell).isBetween(exact * 1.001 - 1e-4, exact);
      }
    }
  }

  private double knapsack(int tile, int cell) {
    int header = job.tileOffset(tile);
    int costs = CellJob.ARRAY_COSTS + whole(header + CellJob.TILE_COST_ROW);
    Map<Double, Double> demandByGain = new TreeMap<>();
    for (int j = 0; j < job.stride(); j++) {
      double reduced = resident(costs, j) * distance(tile, cell, j) - price(tile, j);
      if (resident(costs, j) >= 0 && reduced < 0) {
        demandByGain.merge(reduced, resident(CellJob.ARRAY_DEMAND, j), Double::sum);
      }
    }
    double capacity = job.input()[header + CellJob.TILE_CAPACITY];
    double room = capacity > 0 ? capacity : Double.POSITIVE_INFINITY;
    double value = 0;
    for (Map.Entry<Double, Double> item : demandByGain.entrySet()) {
      value += item.getKey() * Math.min(room, item.getValue());
      room = Math.max(0, room - item.getValue());
    }
    return value;
  }

  private double price(int tile, int customer) {
    int base = Float.floatToRawIntBits(job.common()[CellJob.COMMON_BASE_PRICES]);
    if (base == 0) {
      return job.common()[CellJob.COMMON_HEADER + customer];
    }
    int raise =
        whole(job.tileOffset(tile) + CellJob.TILE_RAISES)
            + Float.floatToRawIntBits(job.common()[base + job.stride() + customer]);
    return (double) job.common()[base + customer] + job.input()[raise];
  }

  private int whole(int at) {
    return Float.floatToRawIntBits(job.input()[at]);
  }

  private double distance(int tile, int cell, int customer) {
    double dx =
        Math.abs(
            job.input()[field(tile, CellJob.FIELD_X) + cell] - resident(CellJob.ARRAY_X, customer));
    double dy =
        Math.abs(
            job.input()[field(tile, CellJob.FIELD_Y) + cell] - resident(CellJob.ARRAY_Y, customer));
    double p = job.resident()[CellJob.RESIDENT_POWER];
    return switch (job.metric()) {
      case CellJob.METRIC_EUCLIDEAN -> Math.hypot(dx, dy);
      case CellJob.METRIC_MANHATTAN -> dx + dy;
      case CellJob.METRIC_SQUARED -> dx * dx + dy * dy;
      case CellJob.METRIC_LP -> Math.pow(Math.pow(dx, p) + Math.pow(dy, p), 1 / p);
      default -> {
        double dz =
            job.input()[field(tile, CellJob.FIELD_Z) + cell] - resident(CellJob.ARRAY_Z, customer);
        yield 2 * Math.asin(Math.min(1, Math.sqrt(dx * dx + dy * dy + dz * dz) / 2));
      }
    };
  }

  private int field(int tile, int index) {
    return job.tileOffset(tile) + CellJob.TILE_HEADER + index * TILE;
  }

  private double resident(int array, int customer) {
    return job.resident()[job.arrayOffset(array) + customer];
  }
}
