package org.weberbound.internal.heuristic.location;

import org.jspecify.annotations.Nullable;
import org.weberbound.Distance;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.Points;

/**
 * Damped Newton steps on a weighted sum of Euclidean, ℓp or great-circle distances. The sum has a
 * kink at each customer, where smooth steps crawl, so the nearest customer is tried as a site in
 * its own right and left only along a direction that truly descends.
 */
final class WeberDescent {
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 40;

  /** The share of Weiszfeld's curvature that keeps the step finite for customers on a line. */
  private static final double DAMPING = 1e-3;

  /** Caps the curvature of an ℓp distance with p &lt; 2, which is infinite along the axes. */
  private static final double AXIS_CLEARANCE = 1e-12;

  private final Metric metric;
  private final WeightedCustomers load;
  private final Points points;

  // The expansion at the current site.
  private double cost;
  private double gradientX;
  private double gradientY;
  private double curvatureXx;
  private double curvatureXy;
  private double curvatureYy;
  private double pull;
  private double weightHere;
  private int nearest;
  private double nearestDistance;

  WeberDescent(Metric metric, WeightedCustomers load) {
    this.metric = metric;
    this.load = load;
    points = load.points;
  }

  /** Returns the customer nearest to the site that {@link #from} returned. */
  int nearestCustomer() {
    return nearest;
  }

  /** Returns the embedded site that descent from another leads to. */
  double[] from(double[] start, double tolerance) {
    double[] site = start;
    int triedCustomer = -1;
    for (int step = 0; ; step++) {
      TangentFrame frame = new TangentFrame(metric, site);
      expandAt(site, frame);
      if (step == MAX_STEPS) {
        return site;
      }
      double[] move = weightHere > 0 ? moveOffCustomer() : newtonMove();
      double gain = -(gradientX * move[0] + gradientY * move[1]) - weightHere * stepLength(move);
      double[] next = gain > tolerance * cost ? lineSearch(frame, move) : null;
      boolean withinReach = next == null || nearestDistance <= 2 * stepLength(move);
      if (weightHere == 0 && withinReach && nearest != triedCustomer) {
        double[] atCustomer = {points.x[nearest], points.y[nearest], points.z[nearest]};
        if (load.cost(atCustomer) <= (next == null ? cost : load.cost(next))) {
          triedCustomer = nearest;
          next = atCustomer;
        }
      }
      if (next == null) {
        return site;
      }
      site = next;
    }
  }

  private double stepLength(double[] move) {
    return metric.isSphere()
        ? Math.sqrt(move[0] * move[0] + move[1] * move[1])
        : metric.length(move[0], move[1], 0);
  }

  private double[] newtonMove() {
    double xx = curvatureXx + DAMPING * pull;
    double yy = curvatureYy + DAMPING * pull;
    // Dividing by the pull first keeps the determinant in range at any scale.
    double determinant = xx / pull * yy - curvatureXy / pull * curvatureXy;
    return new double[] {
      (curvatureXy / pull * gradientY - yy / pull * gradientX) / determinant,
      (curvatureXy / pull * gradientX - xx / pull * gradientY) / determinant
    };
  }

  /** Steepest descent in the distance's own norm, if the others outweigh the customer here. */
  private double[] moveOffCustomer() {
    double dual = metric.power() / (metric.power() - 1);
    double slope = Metric.lpNorm(gradientX, gradientY, dual);
    if (slope <= weightHere) {
      return new double[2];
    }
    double length = 2 * (slope - weightHere) / pull;
    return new double[] {
      -length * Math.copySign(Math.pow(Math.abs(gradientX) / slope, dual - 1), gradientX),
      -length * Math.copySign(Math.pow(Math.abs(gradientY) / slope, dual - 1), gradientY)
    };
  }

  /** Returns a cheaper site along the move, or null if there is none. */
  private double @Nullable [] lineSearch(TangentFrame frame, double[] move) {
    double share = 1;
    for (int halving = 0; halving < MAX_HALVINGS; halving++) {
      double[] trial = frame.step(share * move[0], share * move[1]);
      if (load.cost(trial) < cost) {
        return trial;
      }
      share /= 2;
    }
    return null;
  }

  private void expandAt(double[] site, TangentFrame frame) {
    cost = 0;
    gradientX = 0;
    gradientY = 0;
    curvatureXx = 0;
    curvatureXy = 0;
    curvatureYy = 0;
    pull = 0;
    weightHere = 0;
    nearestDistance = Double.POSITIVE_INFINITY;
    for (int k = 0; k < load.size; k++) {
      int j = load.customer[k];
      double dx = site[0] - points.x[j];
      double dy = site[1] - points.y[j];
      double dz = site[2] - points.z[j];
      double distance = metric.length(dx, dy, dz);
      if (distance < nearestDistance) {
        nearestDistance = distance;
        nearest = j;
      }
      if (distance == 0) {
        weightHere += load.weight[k];
      } else {
        addTerm(load.weight[k], distance, frame.east(dx, dy), frame.north(dx, dy, dz));
      }
    }
    load.work += 30 + 6L * load.size;
  }

  private void addTerm(double weight, double distance, double east, double north) {
    double flat =
        metric.isSphere() ? Math.sqrt(east * east + north * north) + Double.MIN_NORMAL : distance;
    double ux = east / flat;
    double uy = north / flat;
    double bend = weight / distance;
    cost += weight * distance;
    pull += bend;
    double slopeX = ux;
    double slopeY = uy;
    if (metric.kind() == Distance.Kind.LP) {
      double stretchX = Math.pow(Math.max(Math.abs(ux), AXIS_CLEARANCE), metric.power() - 2);
      double stretchY = Math.pow(Math.max(Math.abs(uy), AXIS_CLEARANCE), metric.power() - 2);
      slopeX *= stretchX;
      slopeY *= stretchY;
      bend *= (metric.power() - 1) * stretchX * stretchY;
    }
    gradientX += weight * slopeX;
    gradientY += weight * slopeY;
    curvatureXx += bend * uy * uy;
    curvatureXy -= bend * ux * uy;
    curvatureYy += bend * ux * ux;
  }
}
