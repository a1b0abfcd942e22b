package org.weberbound.internal.descent;

import java.util.stream.IntStream;
import org.weberbound.internal.simd.ShareLoops;

/**
 * A restricted master as sweeps see it: amounts in mean loads, and prices in units of the penalty
 * σ. Sites have weights, and ship on blocks of links, which come in segments that lie under the
 * same hinges. Whoever makes it fills the arrays, and nobody changes them after that.
 */
public final class ScaledMaster {
  public final int sites;
  public final int segments;
  public final int hinges;
  public final int rows;

  /** So many of the first rows are equations. */
  public int equalities;

  /** σ as a share of the typical cost of a unit. */
  public double perUnitCost;

  /** The links' costs, less the prices and plus the rents that the sweeps start from. */
  public final ShareLoops links;

  /** By customer: how far its price may move. */
  public final float[] trust;

  // By site. Its segments and hinges run up to the next site's first.
  public final int[] segmentStart;
  public final int[] hingeStart;

  /** 0 for no limit. */
  public final double[] capacity;

  public final double[] load;
  public final double[] fixedCost;
  public final int[][] siteRows;
  public final double[][] siteCoefficients;

  // By segment. Its blocks run up to the next segment's first.
  public final int[] blockStart;

  /** A bit for each of the site's hinges that it lies under. */
  public final long[] segmentHinges;

  /** The μ less the raises that its costs already hold. */
  public final double[] startRent;

  // By hinge.
  public final int[] hingeRow;
  public final double[] threshold;
  public final double[] slope;
  public final int[][] segmentsUnder;

  // By row.
  public final double[] target;
  public final double[] penalty;

  /** The most that its multiplier may be. */
  public final double[] ceiling;

  public ScaledMaster(int sites, int segments, int hinges, int rows, ShareLoops links) {
    this.sites = sites;
    this.segments = segments;
    this.hinges = hinges;
    this.rows = rows;
    this.links = links;
    trust = new float[links.price.length];
    segmentStart = new int[sites + 1];
    hingeStart = new int[sites + 1];
    capacity = new double[sites];
    load = new double[sites];
    fixedCost = new double[sites];
    siteRows = new int[sites][];
    siteCoefficients = new double[sites][];
    blockStart = new int[segments + 1];
    segmentHinges = new long[segments];
    startRent = new double[segments];
    hingeRow = new int[hinges];
    threshold = new double[hinges];
    slope = new double[hinges];
    segmentsUnder = new int[hinges][];
    target = new double[rows];
    penalty = new double[rows];
    ceiling = new double[rows];
  }

  public int blocks() {
    return blockStart[segments];
  }

  /** Returns a site's first block. Its blocks run up to the next site's first. */
  public int firstBlock(int site) {
    return blockStart[segmentStart[site]];
  }

  public int mostSegmentsOfSite() {
    return IntStream.range(0, sites)
        .map(s -> segmentStart[s + 1] - segmentStart[s])
        .max()
        .orElse(0);
  }

  /** Returns the sum of a value by hinge over a segment's hinges. */
  public double sumOverHinges(int site, int segment, double[] values) {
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

  /** Returns a row's price from its multiplier and the penalty on its shortfall. */
  double rowPrice(int row, double multiplier, double shortfall) {
    double price = multiplier + penalty[row] * shortfall;
    return row < equalities || price > 0 ? price : 0;
  }
}
