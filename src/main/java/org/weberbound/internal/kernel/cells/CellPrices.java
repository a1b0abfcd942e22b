package org.weberbound.internal.kernel.cells;

import java.util.Arrays;

/**
 * One set of prices in the cell kernel's floats, rounded up, which all jobs at these prices have in
 * common.
 */
final class CellPrices {
  /** 2u: covers a conversion to float, and dwarfs the error of the doubles before it. */
  private static final double UPWARD = 1 + 0x1p-23;

  final float[] common;

  /** How many raises a table has, or 0 if no price is raised. */
  final int classes;

  private final RaisedPrices raised;
  private final double perPrice;

  /** Packs the prices, and with {@code signed} keeps those that are negative. */
  CellPrices(KernelData data, double[] prices, RaisedPrices raised, boolean signed) {
    this.raised = raised;
    perPrice = 1 / data.priceUnit;
    float[] greatest = new float[raised.greatestRaises().length];
    classes = greatest.length;
    putRaises(raised.greatestRaises(), greatest, 0);
    int blockPrices = CellJob.COMMON_HEADER + data.stride;
    int base = blockPrices + data.blocks;
    common = new float[base + (classes > 0 ? 2 * data.stride : 0)];
    common[CellJob.COMMON_BLOCK_PRICES] = Float.intBitsToFloat(blockPrices);
    common[CellJob.COMMON_BASE_PRICES] = Float.intBitsToFloat(classes > 0 ? base : 0);
    Arrays.fill(common, blockPrices, base, -Float.MAX_VALUE);
    int[] classOf = raised.classOf();
    for (int j = 0; j < prices.length; j++) {
      float price = roundedUp(prices[j]);
      if (classes > 0) {
        common[base + j] = price;
        common[base + data.stride + j] = Float.intBitsToFloat(classOf[j]);
        price = CellJob.lifted(price + greatest[classOf[j]]);
      }
      price = price < 0 && !signed ? 0 : price;
      common[CellJob.COMMON_HEADER + j] = price;
      int block = blockPrices + j / CellJob.BLOCK;
      common[block] = price > common[block] ? price : common[block];
    }
  }

  /** Writes the raise of each class in a table that {@link Cells#table} names. */
  void putTable(int table, float[] input, int at) {
    putRaises(raised.raises(table), input, at);
  }

  private void putRaises(double[] raises, float[] to, int at) {
    for (int c = 0; c < classes; c++) {
      to[at + c] = roundedUp(raises[c]);
    }
  }

  /**
   * Keeps the order of any two prices. One that underflows is covered by the kernels' margin for
   * that.
   */
  private float roundedUp(double price) {
    return (float) (price * perPrice * (price < 0 ? 2 - UPWARD : UPWARD));
  }
}
