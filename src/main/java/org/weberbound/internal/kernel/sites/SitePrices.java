package org.weberbound.internal.kernel.sites;

import static org.weberbound.internal.kernel.sites.SiteJob.BLOCK;
import static org.weberbound.internal.kernel.sites.SiteJob.ENTRY;
import static org.weberbound.internal.kernel.sites.SiteJob.intAt;
import static org.weberbound.internal.kernel.sites.SiteJob.putInt;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** One set of prices in the site kernel's floats, which all jobs at these prices have in common. */
public final class SitePrices {
  /** Far above any useful price, and far enough below overflow. */
  static final float GREATEST = 1e12f;

  final SiteData data;
  final float[] common;
  final int cuts;

  /** By the kernel's number of a cut: its index. */
  final int[] indices;

  /** The inverse, with −1 for a cut that has no price. */
  private final int[] numbers;

  /**
   * Packs the customers' prices and the cuts.
   *
   * @param fullRaise by customer: the sum of the full raises of its cuts
   * @param priced by ascending index
   */
  public SitePrices(
      SiteData data,
      double[] prices,
      IntToDoubleFunction fullRaise,
      List<? extends PricedCut> priced) {
    this.data = data;
    cuts = priced.size();
    indices = new int[cuts];
    numbers = new int[cuts == 0 ? 0 : priced.get(cuts - 1).index() + 1];
    Arrays.fill(numbers, -1);
    long[][] words = new long[cuts][];
    for (int cut = 0; cut < cuts; cut++) {
      indices[cut] = priced.get(cut).index();
      numbers[indices[cut]] = cut;
      words[cut] = priced.get(cut).customers().toLongArray();
    }
    int[] starts = starts(words);
    int dearest = SiteJob.COMMON_HEADER + data.blocks * BLOCK;
    int ceilings = dearest + data.blocks;
    int firstStart = ceilings + data.balls;
    int entries = firstStart + starts.length;
    int credits = entries + ENTRY * starts[data.blocks];
    common = new float[credits + data.instance.groups().size() * cuts * SiteJob.CREDIT_FIELDS];
    putInt(common, SiteJob.COMMON_CUTS, cuts);
    putInt(common, SiteJob.COMMON_DEAREST, dearest);
    putInt(common, SiteJob.COMMON_CEILINGS, ceilings);
    putInt(common, SiteJob.COMMON_STARTS, firstStart);
    putInt(common, SiteJob.COMMON_ENTRIES, entries);
    putInt(common, SiteJob.COMMON_CREDITS, credits);
    packPrices(prices, fullRaise, dearest, ceilings);
    for (int block = 0; block < starts.length; block++) {
      putInt(common, firstStart + block, starts[block]);
    }
    packEntries(words, starts, entries);
    packCredits(priced, credits);
  }

  /** Returns whether floats have the range for these prices. */
  public boolean fitFloats() {
    int ceilings = intAt(common, SiteJob.COMMON_CEILINGS);
    float largest = 0;
    for (int at = SiteJob.COMMON_HEADER; at < ceilings + data.balls; at++) {
      largest = Math.abs(common[at]) <= largest ? largest : Math.abs(common[at]);
    }
    return largest < GREATEST;
  }

  /** Returns the kernel's number of a cut, or −1 if it has no price. */
  int numberOf(int index) {
    return index < numbers.length ? numbers[index] : -1;
  }

  float fullRaise(int cut) {
    return common[intAt(common, SiteJob.COMMON_CREDITS) + cut * SiteJob.CREDIT_FIELDS];
  }

  private void packPrices(
      double[] prices, IntToDoubleFunction fullRaise, int dearest, int ceilings) {
    double perPrice = 1 / data.priceUnit;
    Arrays.fill(common, ceilings + data.blocks, ceilings + data.balls, -Float.MAX_VALUE);
    for (int block = 0; block < data.blocks; block++) {
      double most = Double.NEGATIVE_INFINITY;
      double mostRaised = most;
      for (int j = block * BLOCK; j < Math.min(prices.length, (block + 1) * BLOCK); j++) {
        common[SiteJob.COMMON_HEADER + j] = (float) (prices[j] * perPrice);
        double raised = cuts > 0 ? prices[j] + fullRaise.applyAsDouble(j) : prices[j];
        most = prices[j] > most ? prices[j] : most;
        mostRaised = raised > mostRaised ? raised : mostRaised;
      }
      common[dearest + block] = data.price(most);
      common[ceilings + block] = data.price(mostRaised);
      int district = ceilings + data.blocks + block / SiteJob.DISTRICT;
      common[district] = Math.max(common[district], common[ceilings + block]);
    }
  }

  private int[] starts(long[][] words) {
    int[] starts = new int[data.blocks + 1];
    for (long[] cut : words) {
      for (int block = 0; block < Math.min(data.blocks, 2 * cut.length); block++) {
        starts[block + 1] += members(cut, block) == 0 ? 0 : 1;
      }
    }
    for (int block = 0; block < data.blocks; block++) {
      starts[block + 1] += starts[block];
    }
    return starts;
  }

  private void packEntries(long[][] words, int[] starts, int entries) {
    int[] next = starts.clone();
    for (int cut = 0; cut < cuts; cut++) {
      for (int block = 0; block < Math.min(data.blocks, 2 * words[cut].length); block++) {
        int members = members(words[cut], block);
        if (members != 0) {
          SiteJob.putEntry(common, entries + ENTRY * next[block]++, cut, members);
        }
      }
    }
  }

  private static int members(long[] words, int block) {
    return (int) (words[block / 2] >>> (block % 2 * BLOCK));
  }

  private void packCredits(List<? extends PricedCut> priced, int first) {
    int at = first;
    for (int group = 0; group < data.instance.groups().size(); group++) {
      for (PricedCut cut : priced) {
        for (int segment = 0; segment < SiteJob.SEGMENTS - 1; segment++) {
          common[at + segment] = data.price(cut.slope(group, segment));
          common[at + SiteJob.CREDIT_LENGTHS + segment] =
              (float) (cut.length(group, segment) / data.amountUnit);
        }
        at += SiteJob.CREDIT_FIELDS;
      }
    }
  }
}
