package org.weberbound.internal.kernel.master;

import java.util.Arrays;
import org.weberbound.internal.descent.ScaledMaster;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.simd.ShareLoops;

/**
 * Sweeps over a master, in {@link Turns}. Each turn is two steps: a work-group for each of its
 * sites takes that site's Newton step, and then a work-item for each customer grants the shares and
 * moves the price. Prices, sites and links stay on the device from the first step, which takes them
 * in, to the last, which writes them out.
 *
 * <p>The answer only steers: no bound rests on it.
 */
public final class MasterJob implements KernelJob {
  /** Beyond this many, work-groups take several sites or runs of customers each. */
  private static final int MOST_GROUPS = 4096;

  private static final int OPERATIONS_PER_LINK = 12;

  public final ScaledMaster master;
  public final Turns turns;

  /** The job makes the sweeps after the first {@code done}, up to the last. */
  public final int done;

  public final int last;
  public final boolean wantsShares;

  private final int groups;
  private final int stateSize;
  private final int pieces;
  private final float[] input;
  private final float[] output;

  /** Packs a state, whose sites have at most {@link MasterLayout#MOST_SEGMENTS} segments each. */
  public MasterJob(SweepState start, Turns turns, int done, int last, boolean wantsShares) {
    this.turns = turns;
    this.done = done;
    this.last = last;
    this.wantsShares = wantsShares;
    master = start.master;
    int runs = master.trust.length / ShareLoops.BLOCK;
    groups =
        Math.min(
            MOST_GROUPS, Math.max(turns.sites()[0].length, 1 + runs / MasterLayout.MOST_PARTS));
    stateSize = stateSize(start);
    pieces =
        (master.mostSegmentsOfSite() + MasterLayout.MOST_PARTS)
            * MasterLayout.SUMS
            * ShareLoops.BLOCK;
    int perGroup = 1 + (stateSize + (wantsShares ? lanes() : 0)) / groups;
    output = new float[groups * perGroup];
    input = new MasterPacker(start, turns).pack(done, last, wantsShares);
    input[MasterLayout.HEADER_STATE] = Float.intBitsToFloat(stateSize);
    input[MasterLayout.HEADER_OUTPUT] = Float.intBitsToFloat(perGroup);
    input[MasterLayout.HEADER_PIECES] = Float.intBitsToFloat(pieces);
  }

  /** Returns a copy of the state that the job starts from. */
  public SweepState start() {
    int shares = Float.floatToRawIntBits(input[MasterLayout.TABLE_SHARES]);
    SweepState state =
        new SweepState(
            master, master.links.withShares(Arrays.copyOfRange(input, shares, shares + lanes())));
    readState(input, Float.floatToRawIntBits(input[MasterLayout.TABLE_STATE]), state);
    return state;
  }

  /** Fills the output as the kernel does, which lets no value be infinite or NaN. */
  public void finish(SweepState end, float[] shareSums) {
    writeState(end, output, 0);
    System.arraycopy(shareSums, 0, output, stateSize, wantsShares ? lanes() : 0);
    for (int k = 0; k < output.length; k++) {
      output[k] = Float.isFinite(output[k]) ? output[k] : 0;
    }
  }

  /**
   * Sets a state, but for its shares, to where the job ended, and gives the sums of the sampled
   * shares if they were wanted.
   */
  public void read(SweepState end, float[] shareSums) {
    readState(output, 0, end);
    System.arraycopy(output, stateSize, shareSums, 0, wantsShares ? lanes() : 0);
  }

  public int lanes() {
    return master.blocks() * ShareLoops.BLOCK;
  }

  /** It is rounded up to whole blocks. */
  static int stateSize(SweepState state) {
    int floats =
        MasterLayout.CUSTOMER_ARRAYS * state.multiplier.length
            + state.others().stream().mapToInt(array -> array.length).sum();
    return floats + (-floats & (ShareLoops.BLOCK - 1));
  }

  static void writeState(SweepState state, float[] to, int start) {
    int at = start;
    for (float[] array : state.byCustomer()) {
      System.arraycopy(array, 0, to, at, array.length);
      at += array.length;
    }
    for (double[] array : state.others()) {
      for (double value : array) {
        to[at++] = (float) value;
      }
    }
  }

  private static void readState(float[] from, int start, SweepState state) {
    int at = start;
    for (float[] array : state.byCustomer()) {
      System.arraycopy(from, at, array, 0, array.length);
      at += array.length;
    }
    for (double[] array : state.others()) {
      for (int k = 0; k < array.length; k++) {
        array[k] = from[at++];
      }
    }
  }

  @Override
  public Kernel kernel() {
    return Kernel.MASTER;
  }

  /** Even the demands are in the units of one master. */
  @Override
  public float[] resident() {
    return NO_DATA;
  }

  @Override
  public float[] input() {
    return input;
  }

  @Override
  public float[] output() {
    return output;
  }

  @Override
  public int groups() {
    return groups;
  }

  /**
   * The groups share the state, the shares, their sums and three floats for each segment; each
   * one's pieces follow.
   */
  @Override
  public int scratchPerGroup() {
    return pieces + 1 + (stateSize + 2 * lanes() + 3 * master.segments + ShareLoops.BLOCK) / groups;
  }

  @Override
  public int steps() {
    return 2 + 2 * turns.count() * (last - done);
  }

  @Override
  public double operations() {
    return (double) OPERATIONS_PER_LINK * (lanes() + stateSize) / turns.count();
  }
}
