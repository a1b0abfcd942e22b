package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The data of the restricted master: put weights y on given sites and shares x on their links to
 *
 * <pre>
 * minimise Σ f y + Σ d c x    with   Σ_s x_sj = 1                 (price λ_j)
 *                                   0 ≤ x_sj ≤ y_s
 *                                   Σ_j d_j x_sj ≤ capacity_s y_s (price μ_s)
 *                                   rows on y                     (prices ν and π)
 * </pre>
 *
 * <p>A site stands for every way of shipping from it, so few are needed. Rows read Σ coefficient ·
 * y = target for the first {@link #equalities}, and ≥ target for the rest.
 *
 * <p>In a cut's row the coefficient is the site's full credit. A <i>hinge</i> takes slope · p off
 * the row, where p ≥ 0 is how far the site's shipments on some links fall short of threshold · y.
 * Its price δ, from 0 to slope · π, is what the site sees those customers' prices raised by. A
 * site's links come in <i>segments</i> that lie under the same hinges.
 */
final class SiteProgram {
  /** A segment's hinges are the bits of a long. */
  static final int MAX_HINGES = 62;

  private static final int LINKS_PER_PIECE = 30_000;

  final double[] demand;
  final int customers;
  int sites;
  int segments;
  int links;
  int hinges;

  // By site. Its segments and hinges run up to the next site's first.
  int[] segmentStart = new int[1];
  int[] hingeStart = new int[1];

  // Where it stands, which matters only for sharing the sites among threads.
  double[] siteX = new double[0];
  double[] siteY = new double[0];

  /** Infinite for no limit. */
  double[] capacity = new double[0];

  /** About what a facility at the site ships: the scale of its row's terms. */
  double[] load = new double[0];

  double[] fixedCost = new double[0];

  /** The rows that it is in, its group's first, and its coefficients there. */
  int[][] siteRows = new int[0][];

  double[][] siteCoefficients = new double[0][];

  // By segment. Its links run up to the next segment's first, by ascending customer.
  int[] linkStart = new int[1];
  long[] segmentHinges = new long[0];

  int[] linkCustomer = new int[0];
  double[] linkCost = new double[0];

  int[] hingeRow = new int[0];
  double[] threshold = new double[0];
  double[] slope = new double[0];
  double[] startingRaise = new double[0];

  double[] rowTarget = new double[0];
  int equalities;
  int firstCutRow;

  /** By cut: its r. */
  double[] remainder = new double[0];

  SiteProgram(double[] demand) {
    this.demand = demand;
    customers = demand.length;
  }

  /** Starts a new program with these rows and room for this many sites. */
  void reset(int siteCount, double[] targets, int equalityCount, double[] cutRemainders) {
    remainder = cutRemainders;
    sites = 0;
    segments = 0;
    links = 0;
    hinges = 0;
    segmentStart = new int[siteCount + 1];
    hingeStart = new int[siteCount + 1];
    capacity = new double[siteCount];
    load = new double[siteCount];
    siteX = new double[siteCount];
    siteY = new double[siteCount];
    fixedCost = new double[siteCount];
    siteRows = new int[siteCount][];
    siteCoefficients = new double[siteCount][];
    rowTarget = targets;
    equalities = equalityCount;
    firstCutRow = targets.length - cutRemainders.length;
  }

  /** Returns how many sites have enough links to make a piece of work for a thread. */
  int sitesPerPiece() {
    return 1 + (int) ((long) LINKS_PER_PIECE * sites / (links + 1));
  }

  /** Gives the next site a hinge, and returns its bit. */
  long addHinge(int row, double itsThreshold, double itsSlope, double raise) {
    if (hinges == hingeRow.length) {
      hingeRow = Arrays.copyOf(hingeRow, 2 * hinges + 16);
      threshold = Arrays.copyOf(threshold, hingeRow.length);
      slope = Arrays.copyOf(slope, hingeRow.length);
      startingRaise = Arrays.copyOf(startingRaise, hingeRow.length);
    }
    hingeRow[hinges] = row;
    threshold[hinges] = itsThreshold;
    slope[hinges] = itsSlope;
    startingRaise[hinges] = raise;
    return 1L << (hinges++ - hingeStart[sites]);
  }

  /** Gives the next site a segment, and returns the first of its links, for the caller to fill. */
  int addSegment(long itsHinges, int linkCount) {
    if (segments == segmentHinges.length) {
      segmentHinges = Arrays.copyOf(segmentHinges, 2 * segments + 16);
      linkStart = Arrays.copyOf(linkStart, segmentHinges.length + 1);
    }
    if (links + linkCount > linkCustomer.length) {
      linkCustomer = Arrays.copyOf(linkCustomer, (links + linkCount) * 3 / 2);
      linkCost = Arrays.copyOf(linkCost, linkCustomer.length);
    }
    segmentHinges[segments] = itsHinges;
    links += linkCount;
    linkStart[++segments] = links;
    return links - linkCount;
  }

  /** Completes a site. Neighbours should follow one another, which keeps Newton's matrix banded. */
  void endSite(
      double itsCapacity, double itsLoad, double itsFixedCost, int[] rows, double[] coefficients) {
    capacity[sites] = itsCapacity;
    load[sites] = itsLoad;
    fixedCost[sites] = itsFixedCost;
    siteRows[sites] = rows;
    siteCoefficients[sites] = coefficients;
    segmentStart[++sites] = segments;
    hingeStart[sites] = hinges;
  }

  /** Adds the sites of a program with the same rows. */
  void append(SiteProgram part) {
    for (int s = 0; s < part.sites; s++) {
      for (int e = part.hingeStart[s]; e < part.hingeStart[s + 1]; e++) {
        addHinge(part.hingeRow[e], part.threshold[e], part.slope[e], part.startingRaise[e]);
      }
      int first = links;
      for (int g = part.segmentStart[s]; g < part.segmentStart[s + 1]; g++) {
        addSegment(part.segmentHinges[g], part.linkStart[g + 1] - part.linkStart[g]);
      }
      System.arraycopy(part.linkCustomer, part.firstLink(s), linkCustomer, first, links - first);
      System.arraycopy(part.linkCost, part.firstLink(s), linkCost, first, links - first);
      siteX[sites] = part.siteX[s];
      siteY[sites] = part.siteY[s];
      endSite(
          part.capacity[s],
          part.load[s],
          part.fixedCost[s],
          part.siteRows[s],
          part.siteCoefficients[s]);
    }
  }

  int firstLink(int site) {
    return linkStart[segmentStart[site]];
  }

  int mostSegmentsOfSite() {
    return IntStream.range(0, sites)
        .map(s -> segmentStart[s + 1] - segmentStart[s])
        .max()
        .orElse(0);
  }

  /** Returns for each hinge the segments that lie under it. */
  int[][] segmentsByHinge() {
    int[][] under = new int[hinges][];
    int[] found = new int[segments];
    for (int s = 0; s < sites; s++) {
      for (int e = hingeStart[s]; e < hingeStart[s + 1]; e++) {
        int count = 0;
        for (int g = segmentStart[s]; g < segmentStart[s + 1]; g++) {
          found[count] = g;
          count += (int) (segmentHinges[g] >>> (e - hingeStart[s])) & 1;
        }
        under[e] = Arrays.copyOf(found, count);
      }
    }
    return under;
  }

  /** Returns the customers that a site has links to, in the links' order. */
  int[] customersOf(int site) {
    return Arrays.copyOfRange(linkCustomer, firstLink(site), firstLink(site + 1));
  }

  int rows() {
    return rowTarget.length;
  }

  boolean isLimited(int site) {
    return capacity[site] < Double.POSITIVE_INFINITY;
  }

  double meanLoad() {
    return Arrays.stream(load).sum() / sites;
  }
}
