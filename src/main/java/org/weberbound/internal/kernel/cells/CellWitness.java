package org.weberbound.internal.kernel.cells;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;

import java.util.Arrays;
import org.weberbound.internal.geometry.Metric;

/**
 * Holds a kernel's bounds against what a facility really gains at places in their cells, in doubles
 * and from the job's own numbers. It needs no tolerance: a bound above such a value is false, and
 * the kernels' margins dwarf the rounding of doubles.
 */
public final class CellWitness {
  private final CellJob job;
  private final double[] reduced;

  /** The gaining customers: the bits of the gain as a float, then the position. */
  private final long[] order;

  /** Takes a job that has been run. */
  public CellWitness(CellJob job) {
    this.job = job;
    reduced = new double[job.stride()];
    order = new long[job.stride()];
  }

  public int cells() {
    return job.tiles() * TILE;
  }

  /** Returns whether a cell's bound is above the value at its centre or, in the plane, a corner. */
  public boolean refutes(int cell) {
    int tile = cell / TILE;
    int header = job.tileOffset(tile);
    int fields = header + CellJob.TILE_HEADER + cell % TILE;
    boolean sphere = job.metric() == CellJob.METRIC_SPHERE;
    double x = job.input()[fields + CellJob.FIELD_X * TILE];
    double y = job.input()[fields + CellJob.FIELD_Y * TILE];
    double z = sphere ? job.input()[fields + CellJob.FIELD_Z * TILE] : 0;
    double halfX = job.input()[fields + CellJob.FIELD_HALF_X * TILE];
    double halfY = job.input()[fields + CellJob.FIELD_HALF_Y * TILE];
    double least = valueAt(header, x, y, z);
    for (int corner = 0; corner < 4 && !sphere && halfX + halfY > 0; corner++) {
      double cornerX = (corner & 1) == 0 ? x - halfX : x + halfX;
      double cornerY = (corner & 2) == 0 ? y - halfY : y + halfY;
      least = Math.min(least, valueAt(header, cornerX, cornerY, 0));
    }
    return job.output()[(tile * CellJob.OUTPUT_FIELDS + CellJob.OUTPUT_BOUND) * TILE + cell % TILE]
        > least;
  }

  /**
   * Fills the knapsack greedily. Any order gives a value that can be had, so floats may sort it.
   */
  private double valueAt(int header, double x, double y, double z) {
    int costs = CellJob.ARRAY_COSTS + whole(header + CellJob.TILE_COST_ROW);
    int count = 0;
    for (int j = 0; j < reduced.length; j++) {
      double price = price(header, j);
      if (resident(costs, j) >= 0 && price > 0) {
        double length =
            length(
                x - resident(CellJob.ARRAY_X, j),
                y - resident(CellJob.ARRAY_Y, j),
                z - resident(CellJob.ARRAY_Z, j));
        reduced[j] = resident(costs, j) * length - price;
        if (reduced[j] < 0) {
          order[count++] =
              ((long) Float.floatToRawIntBits((float) -reduced[j]) << Integer.SIZE) | j;
        }
      }
    }
    Arrays.sort(order, 0, count);
    double capacity = job.input()[header + CellJob.TILE_CAPACITY];
    double room = capacity > 0 ? capacity : Double.POSITIVE_INFINITY;
    double value = 0;
    for (int k = count - 1; k >= 0 && room > 0; k--) {
      int j = (int) order[k];
      double amount = Math.min(room, resident(CellJob.ARRAY_DEMAND, j));
      value += amount * reduced[j];
      room -= amount;
    }
    return value;
  }

  private double price(int header, int customer) {
    int base = whole(CellJob.INPUT_BASE_PRICES);
    if (base == 0) {
      return job.input()[CellJob.INPUT_HEADER + customer];
    }
    int raise = whole(header + CellJob.TILE_RAISES) + whole(base + job.stride() + customer);
    return (double) job.input()[base + customer] + job.input()[raise];
  }

  private double length(double dx, double dy, double dz) {
    return switch (job.metric()) {
      case CellJob.METRIC_EUCLIDEAN -> Math.sqrt(dx * dx + dy * dy);
      case CellJob.METRIC_MANHATTAN -> Math.abs(dx) + Math.abs(dy);
      case CellJob.METRIC_SQUARED -> dx * dx + dy * dy;
      case CellJob.METRIC_LP -> Metric.lpNorm(dx, dy, job.resident()[CellJob.RESIDENT_POWER]);
      default -> Metric.arc(Math.sqrt(dx * dx + dy * dy + dz * dz));
    };
  }

  private int whole(int at) {
    return Float.floatToRawIntBits(job.input()[at]);
  }

  private double resident(int array, int customer) {
    return job.resident()[job.arrayOffset(array) + customer];
  }
}
