package org.weberbound.internal.cells.master;

import java.util.Arrays;

/**
 * The data of the restricted master: put weights y on given sites and shares x on their links to
 *
 * <pre>
 * minimise Σ d_j c_sj x_sj   with   Σ_s x_sj = 1                 (price λ_j)
 *                                   0 ≤ x_sj ≤ y_s
 *                                   Σ_j d_j x_sj ≤ capacity_s y_s (price μ_s)
 *                                   count rows on y               (prices ν and π)
 * </pre>
 *
 * <p>A site stands for every way of shipping from it, so few are needed. Count rows read Σ
 * coefficient · y = target for the first {@link #equalities}, and ≥ target for the rest.
 */
public final class SiteProgram {
  final double[] demand;
  final int customers;

  int sites;
  int links;

  /** Site s has the links from {@code linkStart[s]} up to {@code linkStart[s + 1]}. */
  int[] linkStart = new int[1];

  int[] linkCustomer = new int[0];
  double[] linkCost = new double[0];

  /** Infinite for no limit. */
  double[] capacity = new double[0];

  /** About what a facility at the site ships: the scale of its row's terms. */
  double[] load = new double[0];

  /** For each site, the count rows that it is in, ascending. */
  int[][] siteRows = new int[0][];

  double[] rowCoefficient = new double[0];
  double[] rowTarget = new double[0];
  int equalities;

  public SiteProgram(double[] demand) {
    this.demand = demand;
    customers = demand.length;
  }

  /** Starts a new program with these count rows and room for this many sites. */
  public void reset(int siteCount, double[] coefficients, double[] targets, int equalityCount) {
    sites = 0;
    links = 0;
    linkStart = new int[siteCount + 1];
    capacity = new double[siteCount];
    load = new double[siteCount];
    siteRows = new int[siteCount][];
    rowCoefficient = coefficients;
    rowTarget = targets;
    equalities = equalityCount;
  }

  /** Adds a site. Neighbours should follow one another, which keeps the Newton matrix banded. */
  public void addSite(
      double itsCapacity, double itsLoad, int[] rows, int[] served, double[] costs, int count) {
    if (links + count > linkCustomer.length) {
      linkCustomer = Arrays.copyOf(linkCustomer, (links + count) * 3 / 2);
      linkCost = Arrays.copyOf(linkCost, linkCustomer.length);
    }
    System.arraycopy(served, 0, linkCustomer, links, count);
    System.arraycopy(costs, 0, linkCost, links, count);
    links += count;
    capacity[sites] = itsCapacity;
    load[sites] = itsLoad;
    siteRows[sites] = rows;
    linkStart[++sites] = links;
  }

  /** Returns the customers that a site has links to, ascending. */
  public int[] customersOf(int site) {
    return Arrays.copyOfRange(linkCustomer, linkStart[site], linkStart[site + 1]);
  }

  int rows() {
    return rowTarget.length;
  }

  boolean isLimited(int site) {
    return capacity[site] < Double.POSITIVE_INFINITY;
  }
}
