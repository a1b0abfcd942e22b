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

  /** The customers to choose from: a key that sorts as the reduced cost, then the position. */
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
    double[] atSite = new double[CellJob.CORNERS];
    if (job.siteField() > 0) {
      Arrays.setAll(atSite, corner -> job.input()[fields + (job.siteField() + corner) * TILE]);
    }
    double least = valueAt(header, x, y, z, Arrays.stream(atSite).sum() / CellJob.CORNERS);
    for (int corner = 0; corner < CellJob.CORNERS && !sphere && halfX + halfY > 0; corner++) {
      double cornerX = x + CellJob.signX(corner) * halfX;
      double cornerY = y + CellJob.signY(corner) * halfY;
      least = Math.min(least, valueAt(header, cornerX, cornerY, 0, atSite[corner]));
    }
    return job.output()[(tile * CellJob.OUTPUT_FIELDS + CellJob.OUTPUT_BOUND) * TILE + cell % TILE]
        > least;
  }

  private double valueAt(int header, double x, double y, double z, double atSite) {
    int costs = CellJob.ARRAY_COSTS + whole(header + CellJob.TILE_COST_ROW);
    boolean mustShip = job.input()[header + CellJob.TILE_MIN_LOAD] > 0;
    int count = 0;
    for (int j = 0; j < reduced.length; j++) {
      double price = price(header, j) - atSite;
      if (resident(costs, j) >= 0 && (price > 0 || mustShip)) {
        double length =
            length(
                x - resident(CellJob.ARRAY_X, j),
                y - resident(CellJob.ARRAY_Y, j),
                z - resident(CellJob.ARRAY_Z, j));
        reduced[j] = resident(costs, j) * length + pastRims(j, length) - price;
        if (reduced[j] < 0 || mustShip) {
          int bits = Float.floatToRawIntBits((float) reduced[j]);
          order[count++] =
              ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE) | j;
        }
      }
    }
    return fill(header, count);
  }

  /**
   * Fills the knapsack greedily. Any order gives a value that can be had, so floats may sort it.
   */
  private double fill(int header, int count) {
    Arrays.sort(order, 0, count);
    double capacity = job.input()[header + CellJob.TILE_CAPACITY];
    double room = capacity > 0 ? capacity : Double.POSITIVE_INFINITY;
    double lacking = job.input()[header + CellJob.TILE_MIN_LOAD];
    double value = 0;
    for (int k = 0; k < count && room > 0; k++) {
      int j = (int) order[k];
      double wanted = reduced[j] < 0 ? room : Math.max(0, lacking);
      double amount = Math.min(wanted, resident(CellJob.ARRAY_DEMAND, j));
      value += amount * reduced[j];
      room -= amount;
      lacking -= amount;
    }
    return lacking > 0 ? Double.POSITIVE_INFINITY : value;
  }

  private double pastRims(int customer, double length) {
    double charge = 0;
    for (int rim = 0; rim < job.rims(); rim++) {
      charge += length > job.resident()[job.rimDistances(rim) + customer] ? job.rimPrice(rim) : 0;
    }
    return charge;
  }

  private double price(int header, int customer) {
    int base = Float.floatToRawIntBits(job.common()[CellJob.COMMON_BASE_PRICES]);
    if (base == 0) {
      return job.common()[CellJob.COMMON_HEADER + customer];
    }
    int raise =
        whole(header + CellJob.TILE_RAISES)
            + Float.floatToRawIntBits(job.common()[base + job.stride() + customer]);
    return (double) job.common()[base + customer] + job.input()[raise];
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
