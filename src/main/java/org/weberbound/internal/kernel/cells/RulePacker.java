package org.weberbound.internal.kernel.cells;

import static org.weberbound.internal.kernel.cells.CellJob.CORNERS;
import static org.weberbound.internal.kernel.cells.CellJob.TILE;

import java.util.Arrays;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Slack;

/** Writes the planner's rules into a job, each rounded so that it can only lower a bound. */
final class RulePacker {
  /** What a unit pays past a limit: far above any ν, and far enough below overflow. */
  private static final float FORBIDDING = 1e30f;

  /** No unit cost times a distance exceeds this in the kernel's units. */
  private static final double DEAREST_LINK = 16;

  /** How far ν may go past where every link gains, to price out a cell that lacks its load. */
  private static final double OVERSHOOT = 64;

  /** 16u of the range of h over a cell, as the kernel's corners lie a little farther out. */
  private static final double CORNER_MARGIN = 0x1p-20;

  private final KernelData data;
  private final RulePrices.SiteCosts atSite;
  private final float[] rimTable;
  private final double[] corners = new double[CORNERS];

  /** The first field of the costs at the site, or 0. */
  private final int siteField;

  /** The least ν for a tile with a minimum load. */
  private final float bottom;

  /**
   * Prepares for a set of prices.
   *
   * @param fields how many a cell has without the rules
   */
  RulePacker(KernelData data, double[] prices, RulePrices rules, int fields) {
    this.data = data;
    atSite = rules.atSite();
    rimTable = rimTable(data, rules.service());
    siteField = hasSiteTerms(data.instance) ? fields : 0;
    double lowest = siteField > 0 ? Math.min(0, Arrays.stream(prices).min().orElse(0)) : 0;
    double dearest = (Arrays.stream(rules.service()).sum() - lowest) / data.priceUnit;
    bottom =
        (float) (-OVERSHOOT * (DEAREST_LINK + Math.min(KernelBounder.GREATEST_PRICE, dearest)));
  }

  private static boolean hasSiteTerms(Instance instance) {
    return !instance.basic
        && (instance.rules.supply().count > 0
            || instance.terms().stream()
                .anyMatch(terms -> terms.minLoad() > 0 || terms.operation().handlingCost() > 0));
  }

  /** Levels past the table's end are left out, which only lowers a bound. */
  private static float[] rimTable(KernelData data, double[] service) {
    float[] table = new float[CellJob.MAX_RIMS * CellJob.RIM_SIZE];
    int end = 0;
    if (data.instance.customers.hasLimits()) {
      end = addRim(table, end, data.limitArray(), FORBIDDING);
    }
    for (int level = 0; level < service.length && end < table.length; level++) {
      if (service[level] > 0) {
        end = addRim(table, end, data.levelArray(level), cost(service[level] / data.priceUnit));
      }
    }
    return Arrays.copyOf(table, end);
  }

  private static int addRim(float[] table, int row, int array, float price) {
    table[row + CellJob.RIM_ARRAY] = Float.intBitsToFloat(array);
    table[row + CellJob.RIM_PRICE] = price;
    return row + CellJob.RIM_SIZE;
  }

  private static float cost(double value) {
    return KernelData.down(
        Math.min(KernelBounder.GREATEST_PRICE, value - Slack.BOUND * Math.abs(value)));
  }

  /** Returns whether ν may be negative, so that negative prices matter. */
  boolean hasSiteCosts() {
    return siteField > 0;
  }

  /** Returns how many floats the rules add at the input's end. */
  int tableSize() {
    return rimTable.length;
  }

  void packJob(float[] input) {
    int table = input.length - rimTable.length;
    input[CellJob.INPUT_RIMS] = Float.intBitsToFloat(rimTable.length / CellJob.RIM_SIZE);
    input[CellJob.INPUT_RIM_TABLE] = Float.intBitsToFloat(table);
    input[CellJob.INPUT_SITE_FIELD] = Float.intBitsToFloat(siteField);
    System.arraycopy(rimTable, 0, input, table, rimTable.length);
  }

  /** Completes the tile of the cells in [start, end). */
  void packTile(Cells cells, int start, int end, float[] input, int tile) {
    if (!hasSiteCosts()) {
      return;
    }
    int fields = tile + CellJob.TILE_HEADER + siteField * TILE;
    float least = Float.POSITIVE_INFINITY;
    for (int lane = 0; lane < TILE; lane++) {
      if (start + lane < end) {
        atSite.atCorners(cells, start + lane, corners);
      }
      double margin = CORNER_MARGIN * range(corners);
      for (int corner = 0; corner < CORNERS; corner++) {
        float cost = cost((corners[corner] - margin) / data.priceUnit);
        input[fields + corner * TILE + lane] = cost;
        least = Math.min(least, cost);
      }
    }
    FacilityTerms terms = data.instance.groups().get(cells.group[start]).terms();
    double load = Math.min(terms.minLoad(), terms.capacity()) * (1 - 2 * Slack.BOUND);
    float minLoad = KernelData.down(load / data.amountUnit);
    // A device might take a smaller one for 0.
    boolean binding = minLoad >= Float.MIN_NORMAL;
    input[tile + CellJob.TILE_BOTTOM] = binding ? Math.min(least, bottom) : least;
    if (binding) {
      input[tile + CellJob.TILE_MIN_LOAD] = minLoad;
      input[tile + CellJob.TILE_CAPACITY] = data.amount(terms.capacity());
    }
  }

  private static double range(double[] values) {
    return Math.max(Math.max(values[0], values[1]), Math.max(values[2], values[3]))
        - Math.min(Math.min(values[0], values[1]), Math.min(values[2], values[3]));
  }
}
