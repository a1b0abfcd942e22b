package org.weberbound.internal.kernel.master;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weberbound.internal.descent.ScaledMaster;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.simd.ShareLoops;

/**
 * Deals a master's sites into turns. The sites of a turn step at the same time, from the same
 * prices, so each may close only its part of what a customer or a row lacks.
 *
 * @param sites by turn
 * @param pace by site: its part of what a customer lacks
 * @param sharers by turn and row: among how many the row is shared
 */
public record Turns(int[][] sites, float[] pace, double[][] sharers) {
  private static final TurnParameters TUNED = TurnParameters.TUNED;

  /** Deals the sites round in an order in which neighbours follow one another, which parts them. */
  public static Turns of(SweepState start, int[] order) {
    ScaledMaster master = start.master;
    int count = Math.min(TUNED.turns(), master.sites);
    int[] usedFirst =
        IntStream.concat(
                Arrays.stream(order).filter(s -> start.weight[s] > 0),
                Arrays.stream(order).filter(s -> !(start.weight[s] > 0)))
            .toArray();
    Turns turns =
        new Turns(new int[count][], new float[master.sites], new double[count][master.rows]);
    for (int turn = 0; turn < count; turn++) {
      turns.sites[turn] =
          IntStream.iterate(turn, k -> k < usedFirst.length, k -> k + count)
              .map(k -> usedFirst[k])
              .sorted()
              .toArray();
      turns.setPaces(master, turn);
      turns.setSharers(master, turn);
    }
    return turns;
  }

  public int count() {
    return sites.length;
  }

  /** Returns the turns in the order of a sweep. A fixed one can make block descent cycle. */
  public int[] orderIn(int sweep) {
    SplittableRandom random = new SplittableRandom(sweep);
    int[] order = new int[count()];
    for (int k = 0; k < order.length; k++) {
      int drawn = random.nextInt(k + 1);
      order[k] = order[drawn];
      order[drawn] = k;
    }
    return order;
  }

  /** Counts the links that gain at the start, by block of customers. */
  private void setPaces(ScaledMaster master, int turn) {
    int[] firstCustomer = master.links.firstCustomer;
    int[] inRun = new int[master.trust.length / ShareLoops.BLOCK];
    byte[] gaining = new byte[master.blocks()];
    for (int site : sites[turn]) {
      for (int block = master.firstBlock(site); block < master.firstBlock(site + 1); block++) {
        gaining[block] = gainingIn(master.links.cost, block);
        inRun[firstCustomer[block] / ShareLoops.BLOCK] += gaining[block];
      }
    }
    for (int site : sites[turn]) {
      double links = 1;
      double others = 0;
      for (int block = master.firstBlock(site); block < master.firstBlock(site + 1); block++) {
        links += gaining[block];
        others +=
            gaining[block] * (inRun[firstCustomer[block] / ShareLoops.BLOCK] - gaining[block]);
      }
      pace[site] = (float) (1 / (1 + TUNED.overlap() * others / ShareLoops.BLOCK / links));
    }
  }

  private static byte gainingIn(float[] cost, int block) {
    int count = 0;
    for (int link = block * ShareLoops.BLOCK; link < (block + 1) * ShareLoops.BLOCK; link++) {
      count += cost[link] <= 0 ? 1 : 0;
    }
    return (byte) count;
  }

  private void setSharers(ScaledMaster master, int turn) {
    double[] inRow = sharers[turn];
    for (int site : sites[turn]) {
      for (int row : master.siteRows[site]) {
        inRow[row]++;
      }
    }
    Arrays.setAll(inRow, row -> 1 + TUNED.rowOverlap() * Math.max(0, inRow[row] - 1));
  }
}
