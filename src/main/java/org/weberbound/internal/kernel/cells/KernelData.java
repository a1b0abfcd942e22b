package org.weberbound.internal.kernel.cells;

import static org.weberbound.internal.kernel.cells.CellJob.TILE;

import java.util.Arrays;
import org.weberbound.Distance;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * An instance in the kernel's floats: centred, scaled to about 1, and rounded in the direction that
 * can only lower a bound.
 */
public final class KernelData {
  /** Smaller amounts are rounded up to this, clear of the range that GPUs flush to zero. */
  private static final float LEAST_AMOUNT = 1e-30f;

  /**
   * 4u: for the rounding of a plane's least value, and far more than any bound stretches a limit.
   */
  private static final double RIM_STRETCH = 1 + 0x1p-22;

  final Instance instance;
  public final float[] resident;
  public final int stride;
  final int blocks;

  /** The point that the kernel's coordinates are measured from. */
  final double[] origin = new double[3];

  /** The embedded length that is 1 to the kernel. */
  final double lengthUnit;

  /** The price that is 1 to the kernel. */
  final double priceUnit;

  /** The length that 1 to the kernel, or its rounding, stands for at most. */
  private final double positionUnit;

  /** In the units of y: the size below which a cell is lost in the rounding of positions. */
  public final double resolution;

  final double amountUnit;

  /** The greatest sum of a customer's absolute coordinates, which bounds their rounding. */
  final double customerExtent;

  /** The distance within which a customer counts for a service level, or minus infinity. */
  @FunctionalInterface
  public interface LevelDistances {
    double of(int level, int customer);
  }

  public KernelData(Instance instance, LevelDistances levels) {
    this.instance = instance;
    Metric metric = instance.metric;
    Points points = instance.customers.points;
    double[][] axes = {points.x, points.y, points.z};
    double span = 0;
    for (int axis = 0; axis < axes.length; axis++) {
      var range = Arrays.stream(axes[axis]).summaryStatistics();
      origin[axis] = range.getMin() + (range.getMax() - range.getMin()) / 2;
      span += (range.getMax() - range.getMin()) / 2;
    }
    lengthUnit = metric.isSphere() ? 1 : powerOfTwoAbove(farthestSite());
    customerExtent = span / lengthUnit;
    amountUnit = powerOfTwoAbove(instance.customers.totalDemand);
    double costUnit =
        powerOfTwoAbove(
            Arrays.stream(instance.costRows)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(1));
    priceUnit = costUnit * (metric.isSphere() ? Metric.EARTH_KM : metric.length(lengthUnit, 0, 0));

    positionUnit = metric.isSphere() ? 2 * span * Metric.EARTH_KM : lengthUnit;
    resolution =
        0x1p-20 * (metric.isSphere() ? Math.toDegrees(span) : lengthUnit) + Double.MIN_NORMAL;
    int count = instance.customers.count;
    stride = (count + TILE - 1) / TILE * TILE;
    blocks = (stride + CellJob.BLOCK - 1) / CellJob.BLOCK;
    int firstBlock = at(levelArray(instance.rules.levels().size()), 0);
    resident = new float[firstBlock + blocks * CellJob.BLOCK_FIELDS];
    resident[CellJob.RESIDENT_METRIC] = Float.intBitsToFloat(metricCode(metric.kind()));
    resident[CellJob.RESIDENT_STRIDE] = Float.intBitsToFloat(stride);
    resident[CellJob.RESIDENT_POWER] = up(metric.power());
    for (int j = 0; j < count; j++) {
      for (int axis = 0; axis < axes.length; axis++) {
        resident[at(CellJob.ARRAY_X + axis, j)] =
            (float) ((axes[axis][j] - origin[axis]) / lengthUnit);
      }
      resident[at(CellJob.ARRAY_DEMAND, j)] = amount(instance.customers.demand[j]);
    }
    for (int row = 0; row < instance.costRows.length; row++) {
      for (int j = 0; j < stride; j++) {
        double cost = j < count ? instance.costRows[row][j] : Double.POSITIVE_INFINITY;
        resident[at(CellJob.ARRAY_COSTS + row, j)] =
            Double.isFinite(cost) ? down(cost / costUnit) : -1;
      }
    }
    packRims(levels, priceUnit / costUnit);
    resident[CellJob.RESIDENT_BLOCKS] = Float.intBitsToFloat(firstBlock);
    for (int block = 0; block < blocks; block++) {
      packBlock(block * CellJob.BLOCK, firstBlock + block * CellJob.BLOCK_FIELDS);
    }
  }

  /** The ball holds the customers as the kernel sees them, in floats. */
  private void packBlock(int first, int block) {
    int end = Math.min(instance.customers.count, first + CellJob.BLOCK);
    double[] squares = new double[end - first];
    for (int axis = 0; axis < origin.length; axis++) {
      float least = Float.POSITIVE_INFINITY;
      float most = Float.NEGATIVE_INFINITY;
      for (int j = first; j < end; j++) {
        float value = resident[at(CellJob.ARRAY_X + axis, j)];
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
      resident[block + axis] = (least + most) / 2;
      for (int j = first; j < end; j++) {
        double away = (double) resident[at(CellJob.ARRAY_X + axis, j)] - resident[block + axis];
        squares[j - first] += away * away;
      }
    }
    resident[block + CellJob.BLOCK_RADIUS] =
        up(Math.sqrt(Arrays.stream(squares).max().orElseThrow()) * (1 + 0x1p-20));
    float cheapest = 1;
    for (int row = 0; row < instance.costRows.length; row++) {
      for (int j = first; j < end; j++) {
        float cost = resident[at(CellJob.ARRAY_COSTS + row, j)];
        cheapest = cost >= 0 && cost < cheapest ? cost : cheapest;
      }
    }
    resident[block + CellJob.BLOCK_COST] = cheapest;
  }

  /** Returns the array of the customers' limits, if they have any. */
  int limitArray() {
    return CellJob.ARRAY_COSTS + instance.costRows.length;
  }

  int levelArray(int level) {
    return limitArray() + (instance.customers.hasLimits() ? 1 : 0) + level;
  }

  private void packRims(LevelDistances levels, double distanceUnit) {
    for (int j = 0; j < instance.customers.count && instance.hasRims(); j++) {
      if (instance.customers.hasLimits()) {
        resident[at(limitArray(), j)] = rim(instance.customers.reach(j) / distanceUnit);
      }
      for (int level = 0; level < instance.rules.levels().size(); level++) {
        resident[at(levelArray(level), j)] = rim(levels.of(level, j) / distanceUnit);
      }
    }
  }

  private static float rim(double distance) {
    return distance < 0
        ? Float.NEGATIVE_INFINITY
        : Math.max(LEAST_AMOUNT, up(distance * RIM_STRETCH));
  }

  /** Returns an amount in the kernel's units, rounded up. */
  float amount(double amount) {
    return Math.max(LEAST_AMOUNT, up(amount / amountUnit));
  }

  /** Returns the least float that is not below the value. */
  static float up(double value) {
    float nearest = (float) value;
    return nearest < value ? Math.nextUp(nearest) : nearest;
  }

  /** Returns the greatest float that is not above the value. */
  static float down(double value) {
    return 0f - up(-value);
  }

  private int at(int array, int customer) {
    return CellJob.RESIDENT_HEADER + array * stride + customer;
  }

  private double farthestSite() {
    Box all = instance.customers.box();
    for (Group group : instance.groups()) {
      all = all.hull(group.terms().region().box());
    }
    return Math.max(
        Math.max(all.x1() - origin[0], origin[0] - all.x0()),
        Math.max(all.y1() - origin[1], origin[1] - all.y0()));
  }

  private static double powerOfTwoAbove(double value) {
    return value > 0 ? Math.scalb(1.0, Math.getExponent(value) + 1) : 1;
  }

  private static int metricCode(Distance.Kind kind) {
    return switch (kind) {
      case EUCLIDEAN -> CellJob.METRIC_EUCLIDEAN;
      case MANHATTAN -> CellJob.METRIC_MANHATTAN;
      case SQUARED -> CellJob.METRIC_SQUARED;
      case LP -> CellJob.METRIC_LP;
      case GREAT_CIRCLE -> CellJob.METRIC_SPHERE;
    };
  }

  /**
   * Returns about how much a link of this straight length changes when one end moves by 1 to the
   * kernel.
   */
  public double positionEffect(double length) {
    return instance.metric.kind() == Distance.Kind.SQUARED
        ? 3 * length * positionUnit
        : positionUnit;
  }
}
