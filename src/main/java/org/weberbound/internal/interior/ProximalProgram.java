package org.weberbound.internal.interior;

/**
 * A master as the interior point sees it. The program and its layout are those of the cell method's
 * {@code SiteProgram}, whose arrays it borrows; they may be longer than needed. In addition the
 * prices pay a quadratic penalty for leaving their starting values, which keeps them sensible where
 * the few sites say nothing, and makes every program feasible.
 */
public final class ProximalProgram {
  /** A segment's hinges are the bits of a long. */
  static final int MAX_HINGES = Long.SIZE;

  public final double[] demand;
  public final int customers;
  public int sites;

  // By site.
  public int[] segmentStart = {0};
  public int[] hingeStart = {0};
  public double[] capacity = {};
  public double[] load = {};
  public double[] fixedCost = {};
  public int[][] siteRows = {};
  public double[][] siteCoefficients = {};

  // By segment, by link and by hinge.
  public int[] linkStart = {0};
  public long[] segmentHinges = {};
  public int[] linkCustomer = {};
  public double[] linkCost = {};
  public int[] hingeRow = {};
  public double[] threshold = {};
  public double[] slope = {};

  public double[] rowTarget = {};
  public int equalities;

  /** About what a facility ships: the scale of a row's terms. */
  public double meanLoad;

  /** By customer: how far its price moves when it is not served at all. */
  public final double[] priceStep;

  /** By row: how far its price moves for each unit that it falls short. Equalities are exact. */
  public double[] rowStep = {};

  public ProximalProgram(double[] demand) {
    this.demand = demand;
    customers = demand.length;
    priceStep = new double[customers];
  }

  public int segments() {
    return segmentStart[sites];
  }

  public int links() {
    return firstLink(sites);
  }

  public int hinges() {
    return hingeStart[sites];
  }

  public int rows() {
    return rowTarget.length;
  }

  public int firstLink(int site) {
    return linkStart[segmentStart[site]];
  }

  public int hingesOf(int site) {
    return hingeStart[site + 1] - hingeStart[site];
  }

  public boolean isLimited(int site) {
    return capacity[site] < Double.POSITIVE_INFINITY;
  }

  /** Returns the total weight of the complementary pairs: the duality gap is κ times this. */
  public double mass() {
    double mass = meanLoad * (rows() - equalities);
    for (int s = 0; s < sites; s++) {
      mass += load[s] * (isLimited(s) ? 2 : 1);
    }
    for (int p = 0, links = links(); p < links; p++) {
      mass += 2 * demand[linkCustomer[p]];
    }
    for (int e = 0; e < hinges(); e++) {
      mass += 2 * threshold[e];
    }
    return mass;
  }

  public Variables zeros() {
    return Variables.zeros(customers, sites, hinges(), rows());
  }

  /** Returns the sum of a value by hinge over a segment's hinges. */
  double sumOverHinges(int site, int segment, double[] values) {
    double sum = 0;
    for (long left = segmentHinges[segment]; left != 0; left &= left - 1) {
      sum += values[hingeStart[site] + Long.numberOfTrailingZeros(left)];
    }
    return sum;
  }

  /** Adds an amount to a value by hinge for each of a segment's hinges. */
  void addToHinges(int site, int segment, double amount, double[] values) {
    for (long left = segmentHinges[segment]; left != 0; left &= left - 1) {
      values[hingeStart[site] + Long.numberOfTrailingZeros(left)] += amount;
    }
  }
}
