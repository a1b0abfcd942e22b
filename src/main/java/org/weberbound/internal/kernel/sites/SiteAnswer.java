package org.weberbound.internal.kernel.sites;

import static org.weberbound.internal.kernel.sites.SiteJob.BLOCK;
import static org.weberbound.internal.kernel.sites.SiteJob.ENTRY;
import static org.weberbound.internal.kernel.sites.SiteJob.intAt;

import java.util.Arrays;
import org.weberbound.Distance;

/**
 * One site's output, in the instance's units. Whatever a device wrote, the multipliers that this
 * gives are allowed ones and the customers exist.
 */
public final class SiteAnswer {
  /** The error of a value, as a share of the sums that cancel in it. */
  private static final double ROUNDING = 0x1p-23;

  private final SitePrices prices;
  private final SiteData data;
  private final SiteJob job;
  private final float[] output;
  private final int site;
  private final int at;

  SiteAnswer(SitePrices prices, SiteJob job, int index) {
    this.prices = prices;
    this.job = job;
    data = prices.data;
    output = job.output();
    site = SiteJob.INPUT_HEADER + index * SiteJob.SITE_FIELDS;
    at = index * job.outputSize();
  }

  boolean lackedRoom() {
    return integer(SiteJob.OUTPUT_STATUS) == SiteJob.STATUS_NO_ROOM;
  }

  /**
   * Returns whether the site was solved, with finite numbers and with ascending cuts that exist.
   */
  boolean isSound() {
    boolean sound =
        integer(SiteJob.OUTPUT_STATUS) == SiteJob.STATUS_SOLVED
            && isCount(raiseCount(), job.raiseRoom())
            && isCount(blocks(), job.room())
            && isCount(moves(), intAt(job.input(), site + SiteJob.SITE_MOVES));
    for (int field = 0; field < SiteJob.OUTPUT_STATUS; field++) {
      sound &= Float.isFinite(output[at + field]);
    }
    for (int k = 0; sound && k < raiseCount(); k++) {
      sound = cut(k) > (k == 0 ? -1 : cut(k - 1)) && cut(k) < prices.cuts;
    }
    return sound;
  }

  private static boolean isCount(int count, int most) {
    return count >= 0 && count <= most;
  }

  public int moves() {
    return integer(SiteJob.OUTPUT_MOVES);
  }

  /** Returns how many blocks of customers it looked at in the end. */
  public int blocks() {
    return integer(SiteJob.OUTPUT_BLOCKS);
  }

  /** Returns x and y of where it moved to. */
  public double[] place() {
    double[] point = new double[SiteData.AXES];
    Arrays.setAll(
        point,
        axis ->
            data.join(
                axis,
                job.input()[site + SiteJob.SITE_PLACE + axis],
                output[at + SiteJob.OUTPUT_FINE + axis]));
    return data.instance.metric.place(point[0], point[1], point[2]);
  }

  public double mu() {
    return output[at + SiteJob.OUTPUT_MU] > 0 ? output[at + SiteJob.OUTPUT_MU] * data.priceUnit : 0;
  }

  /** Returns how many cuts have less than their full raise. */
  public int raiseCount() {
    return integer(SiteJob.OUTPUT_RAISES);
  }

  /** Returns the index of the k-th of them. */
  public int index(int k) {
    return prices.indices[cut(k)];
  }

  private int cut(int k) {
    return integer(SiteJob.OUTPUT_HEADER + ENTRY * k);
  }

  /** Returns the share, from 0 to 1, by which its raise is less than full. */
  public double share(int k) {
    double kept =
        output[at + SiteJob.OUTPUT_HEADER + ENTRY * k + 1] / (double) prices.fullRaise(cut(k));
    return kept > 0 ? Math.max(0, 1 - kept) : 1;
  }

  /** Returns the sum of what the customers gain at the multipliers. */
  public double gains() {
    return money(SiteJob.OUTPUT_GAINS);
  }

  public double cost() {
    return money(SiteJob.OUTPUT_COST);
  }

  public double load() {
    return output[at + SiteJob.OUTPUT_LOAD] * data.amountUnit;
  }

  /** Returns the mean distance of a unit shipped, or 0. */
  public double meanDistance() {
    return load() > 0
        ? output[at + SiteJob.OUTPUT_DISTANCE] * data.amountUnit * data.distanceUnit / load()
        : 0;
  }

  /** Returns what its shipments cost over a unit of distance. */
  public double weberWeight() {
    return output[at + SiteJob.OUTPUT_WEIGHT] * data.amountUnit * data.costUnit;
  }

  /** Returns about how far rounding may have moved the gains. */
  public double noise() {
    return ROUNDING
        * (money(SiteJob.OUTPUT_TURNOVER) + cost() + gains() + mu() * load() + costOfMove());
  }

  /**
   * Returns what its move would cost all its shipments, since the place is only as exact as that.
   */
  private double costOfMove() {
    double move = 0;
    for (int axis = 0; axis < SiteData.AXES; axis++) {
      move += Math.abs(output[at + SiteJob.OUTPUT_FINE + axis]);
    }
    boolean squared = data.instance.metric.kind() == Distance.Kind.SQUARED;
    return money(SiteJob.OUTPUT_WEIGHT) * (squared ? move * move : move);
  }

  public int servedCount() {
    int count = 0;
    for (int b = 0; b < blocks(); b++) {
      count += Integer.bitCount(servedIn(b));
    }
    return count;
  }

  /** Returns the customers that it ships to. The batch must have asked for links. */
  public int[] served() {
    int[] served = new int[servedCount()];
    int count = 0;
    for (int b = 0; b < blocks(); b++) {
      int first = SiteJob.entryIndex(output, link(b)) * BLOCK;
      for (int bits = servedIn(b); bits != 0; bits &= bits - 1) {
        served[count++] = first + Integer.numberOfTrailingZeros(bits);
      }
    }
    return served;
  }

  private int servedIn(int b) {
    int block = SiteJob.entryIndex(output, link(b));
    int existing = block < 0 ? 0 : data.instance.customers.count - block * BLOCK;
    return SiteJob.entryBits(output, link(b))
        & (existing >= BLOCK ? -1 : (1 << Math.max(0, existing)) - 1);
  }

  private int link(int b) {
    return at + SiteJob.OUTPUT_HEADER + ENTRY * (job.raiseRoom() + b);
  }

  private double money(int field) {
    return output[at + field] * data.priceUnit * data.amountUnit;
  }

  private int integer(int field) {
    return intAt(output, at + field);
  }
}
