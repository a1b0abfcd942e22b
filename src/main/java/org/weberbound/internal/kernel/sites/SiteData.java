package org.weberbound.internal.kernel.sites;

import static org.weberbound.internal.kernel.sites.SiteJob.BLOCK;
import static org.weberbound.internal.kernel.sites.SiteJob.DISTRICT;
import static org.weberbound.internal.kernel.sites.SiteJob.putInt;

import java.util.Arrays;
import org.weberbound.Distance;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;
import org.weberbound.internal.model.Instance;

/** An instance's customers in the site kernel's floats: centred, and scaled to about 1. */
public final class SiteData {
  static final int AXES = 3;

  /** Smaller amounts are rounded up to this, clear of the range that GPUs flush to zero. */
  private static final float LEAST_AMOUNT = 1e-30f;

  /** Covers the rounding of a ball's centre, and of a site's distance from it. */
  private static final double RADIUS_MARGIN = 0x1p-21;

  /** Farther from the customers than this, a site's squared distances could overflow. */
  private static final double FARTHEST = 1e6;

  final Instance instance;
  final float[] resident;
  final int blocks;
  final int balls;

  // What is 1 to the kernel.
  final double amountUnit;
  final double costUnit;
  final double distanceUnit;
  final double priceUnit;
  private final double lengthUnit;

  private final double[] origin = new double[AXES];

  public SiteData(Instance instance) {
    this.instance = instance;
    Metric metric = instance.metric;
    Box box = instance.customers.box();
    if (!metric.isSphere()) {
      origin[0] = box.centreX();
      origin[1] = box.centreY();
    }
    lengthUnit =
        metric.isSphere() ? 1 : unitFor(Math.max(box.x1() - box.x0(), box.y1() - box.y0()));
    distanceUnit = metric.isSphere() ? Metric.EARTH_KM : metric.length(lengthUnit, 0, 0);
    amountUnit = unitFor(instance.customers.totalDemand);
    costUnit =
        unitFor(
            Arrays.stream(instance.costRows)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(1));
    priceUnit = costUnit * distanceUnit;
    blocks = (instance.customers.count + BLOCK - 1) / BLOCK;
    balls = blocks + (blocks + DISTRICT - 1) / DISTRICT;
    int ballData = at(SiteJob.ARRAY_COSTS + instance.costRows.length, 0);
    resident = new float[ballData + (SiteJob.BALL_COSTS + instance.costRows.length) * balls];
    putInt(resident, SiteJob.RESIDENT_METRIC, metricCode(metric.kind()));
    resident[SiteJob.RESIDENT_POWER] =
        Math.max(Math.nextUp(1f), (float) Math.min(FARTHEST, metric.power()));
    putInt(resident, SiteJob.RESIDENT_BLOCKS, blocks);
    putInt(resident, SiteJob.RESIDENT_BALLS, balls);
    putInt(resident, SiteJob.RESIDENT_BALL_DATA, ballData);
    packCustomers();
    for (int ball = 0; ball < balls; ball++) {
      int size = ball < blocks ? BLOCK : BLOCK * DISTRICT;
      int first = (ball < blocks ? ball : ball - blocks) * size;
      packBall(first, Math.min(instance.customers.count, first + size), ballData + ball);
    }
  }

  /** Returns whether floats have the range for a site at this place. */
  public boolean canHold(double x, double y) {
    return Math.abs(x - origin[0]) + Math.abs(y - origin[1]) < FARTHEST * lengthUnit;
  }

  private void packCustomers() {
    Points points = instance.customers.points;
    double[][] axes = {points.x, points.y, points.z};
    int count = instance.customers.count;
    for (int j = 0; j < count; j++) {
      for (int axis = 0; axis < AXES; axis++) {
        split(
            axes[axis][j],
            axis,
            resident,
            at(SiteJob.ARRAY_PLACE + axis, j),
            at(SiteJob.ARRAY_FINE + axis, j));
      }
      resident[at(SiteJob.ARRAY_DEMAND, j)] = amount(instance.customers.demand[j]);
    }
    for (int row = 0; row < instance.costRows.length; row++) {
      for (int j = 0; j < blocks * BLOCK; j++) {
        double cost = j < count ? instance.costRows[row][j] : Double.POSITIVE_INFINITY;
        resident[at(SiteJob.ARRAY_COSTS + row, j)] =
            Double.isFinite(cost) ? (float) (cost / costUnit) : -1;
      }
    }
  }

  private void packBall(int first, int end, int ball) {
    double[] squares = new double[end - first];
    for (int axis = 0; axis < AXES; axis++) {
      int from = at(SiteJob.ARRAY_PLACE + axis, first);
      float least = resident[from];
      float most = least;
      for (int k = 0; k < squares.length; k++) {
        least = resident[from + k] < least ? resident[from + k] : least;
        most = resident[from + k] > most ? resident[from + k] : most;
      }
      float centre = (least + most) / 2;
      resident[ball + axis * balls] = centre;
      for (int k = 0; k < squares.length; k++) {
        double away = resident[from + k] - centre;
        squares[k] += away * away;
      }
    }
    resident[ball + SiteJob.BALL_RADIUS * balls] =
        (float) (Math.sqrt(Arrays.stream(squares).max().orElseThrow()) + RADIUS_MARGIN);
    for (int row = 0; row < instance.costRows.length; row++) {
      float cheapest = 1;
      for (int j = first; j < end; j++) {
        float cost = resident[at(SiteJob.ARRAY_COSTS + row, j)];
        cheapest = cost >= 0 && cost < cheapest ? cost : cheapest;
      }
      resident[ball + (SiteJob.BALL_COSTS + row) * balls] = cheapest;
    }
  }

  /** Stores an embedded coordinate as the sum of two floats. */
  void split(double coordinate, int axis, float[] array, int coarse, int fine) {
    double scaled = (coordinate - origin[axis]) / lengthUnit;
    array[coarse] = (float) scaled;
    array[fine] = (float) (scaled - array[coarse]);
  }

  /** Returns the embedded coordinate that two floats stand for. */
  double join(int axis, float coarse, float fine) {
    return origin[axis] + ((double) coarse + fine) * lengthUnit;
  }

  float amount(double amount) {
    return Math.max(LEAST_AMOUNT, (float) (amount / amountUnit));
  }

  float price(double price) {
    return (float) (price / priceUnit);
  }

  private int at(int array, int customer) {
    return SiteJob.RESIDENT_HEADER + array * blocks * BLOCK + customer;
  }

  private static double unitFor(double value) {
    return value > 0 ? Math.scalb(1.0, Math.getExponent(value) + 1) : 1;
  }

  private static int metricCode(Distance.Kind kind) {
    return switch (kind) {
      case EUCLIDEAN -> SiteJob.METRIC_EUCLIDEAN;
      case MANHATTAN -> SiteJob.METRIC_MANHATTAN;
      case SQUARED -> SiteJob.METRIC_SQUARED;
      case LP -> SiteJob.METRIC_LP;
      case GREAT_CIRCLE -> SiteJob.METRIC_SPHERE;
    };
  }
}
