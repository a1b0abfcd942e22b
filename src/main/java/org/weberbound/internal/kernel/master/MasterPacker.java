package org.weberbound.internal.kernel.master;

import java.util.Arrays;
import org.weberbound.internal.descent.Damping;
import org.weberbound.internal.descent.ScaledMaster;
import org.weberbound.internal.descent.SiteStep;
import org.weberbound.internal.descent.SweepState;
import org.weberbound.internal.descent.SweepTerms;
import org.weberbound.internal.descent.SweepsParameters;
import org.weberbound.internal.simd.ShareLoops;

/**
 * Writes a job's input in the {@link MasterLayout}: first the small tables, whose size it learns as
 * it goes, and then the large ones.
 */
final class MasterPacker {
  private static final SweepsParameters TUNED = SweepsParameters.TUNED;
  private static final int BLOCK = ShareLoops.BLOCK;

  private final SweepState start;
  private final ScaledMaster master;
  private final Turns turns;
  private float[] data = new float[1 << 12];
  private int size = MasterLayout.HEADER_SIZE;

  MasterPacker(SweepState start, Turns turns) {
    this.start = start;
    this.turns = turns;
    master = start.master;
  }

  /**
   * Returns the input for the sweeps after the first {@code done}, with the header's last three
   * integers left out.
   */
  float[] pack(int done, int last, boolean wantsShares) {
    packHeader();
    packSites();
    packSegments();
    packHinges();
    packRows();
    packTurns();
    packSweeps(done, last, wantsShares);
    int lanes = master.blocks() * BLOCK;
    int columns = turns.count() * master.trust.length / BLOCK + 1;
    data =
        Arrays.copyOf(
            data,
            size
                + columns
                + 3 * master.blocks()
                + 2 * master.trust.length
                + 2 * lanes
                + MasterJob.stateSize(start)
                + 8 * BLOCK);
    packColumns();
    begin(MasterLayout.TABLE_FIRST_CUSTOMERS);
    for (int block = 0; block < master.blocks(); block++) {
      putInt(master.links.firstCustomer[block]);
    }
    copy(MasterLayout.TABLE_DEMANDS, master.links.demand, master.trust.length);
    copy(MasterLayout.TABLE_TRUST, master.trust, master.trust.length);
    copy(MasterLayout.TABLE_COSTS, master.links.cost, lanes);
    copy(MasterLayout.TABLE_SHARES, start.loops.share, lanes);
    begin(MasterLayout.TABLE_STATE);
    MasterJob.writeState(start, data, size);
    return data;
  }

  private void packHeader() {
    setInt(MasterLayout.HEADER_CUSTOMERS, master.trust.length);
    setInt(MasterLayout.HEADER_SITES, master.sites);
    setInt(MasterLayout.HEADER_SEGMENTS, master.segments);
    setInt(MasterLayout.HEADER_HINGES, master.hinges);
    setInt(MasterLayout.HEADER_ROWS, master.rows);
    setInt(MasterLayout.HEADER_EQUALITIES, master.equalities);
    setInt(MasterLayout.HEADER_BLOCKS, master.blocks());
    setInt(MasterLayout.HEADER_TURNS, turns.count());
    setInt(MasterLayout.HEADER_REST, TUNED.rest());
    data[MasterLayout.HEADER_WEIGHT_DAMPING] = (float) TUNED.weightDamping();
    data[MasterLayout.HEADER_MU_DAMPING] = (float) (TUNED.muDamping() * master.perUnitCost);
    data[MasterLayout.HEADER_RAISE_DAMPING] = (float) (TUNED.raiseDamping() * master.perUnitCost);
    data[MasterLayout.HEADER_TURNING] = (float) TUNED.turning();
    data[MasterLayout.HEADER_CALMING] = (float) TUNED.calming();
    data[MasterLayout.HEADER_MOST_DAMPING] = (float) Damping.GREATEST;
    data[MasterLayout.HEADER_LONGEST_STEP] = (float) TUNED.longestStep();
    data[MasterLayout.HEADER_LEAST_WEIGHT] = (float) SiteStep.LEAST_WEIGHT;
    data[MasterLayout.HEADER_MOMENTUM] = (float) TUNED.momentum();
    data[MasterLayout.HEADER_LEAST_TURN] = (float) Damping.LEAST_TURN;
  }

  private void packSites() {
    begin(MasterLayout.TABLE_SITES);
    for (int s = 0, entries = 0; s <= master.sites; s++) {
      putInt(master.segmentStart[s]);
      putInt(master.hingeStart[s]);
      putInt(entries);
      if (s < master.sites) {
        put(master.capacity[s]);
        put(master.load[s]);
        put(master.fixedCost[s]);
        put(turns.pace()[s]);
        entries += master.siteRows[s].length;
      }
    }
    begin(MasterLayout.TABLE_ENTRIES);
    for (int s = 0; s < master.sites; s++) {
      for (int k = 0; k < master.siteRows[s].length; k++) {
        putInt(master.siteRows[s][k]);
        put(master.siteCoefficients[s][k]);
      }
    }
  }

  private void packSegments() {
    begin(MasterLayout.TABLE_SEGMENTS);
    for (int g = 0, over = 0; g <= master.segments; g++) {
      putInt(master.blockStart[g]);
      put(g < master.segments ? master.startRent[g] : 0);
      putInt(over);
      over += g < master.segments ? Long.bitCount(master.segmentHinges[g]) : 0;
    }
    begin(MasterLayout.TABLE_OVER);
    for (long hinges : master.segmentHinges) {
      for (long left = hinges; left != 0; left &= left - 1) {
        putInt(Long.numberOfTrailingZeros(left));
      }
    }
  }

  private void packHinges() {
    begin(MasterLayout.TABLE_HINGES);
    int under = 0;
    for (int e = 0; e < master.hinges; e++) {
      putInt(under);
      putInt(master.hingeRow[e]);
      put(master.threshold[e]);
      put(master.slope[e]);
      under += master.segmentsUnder[e].length;
    }
    putInt(under);
    begin(MasterLayout.TABLE_UNDER);
    for (int s = 0; s < master.sites; s++) {
      for (int e = master.hingeStart[s]; e < master.hingeStart[s + 1]; e++) {
        for (int g : master.segmentsUnder[e]) {
          putInt(g - master.segmentStart[s]);
        }
      }
    }
  }

  private void packRows() {
    int[] next = new int[master.rows + 1];
    for (int[] rows : master.siteRows) {
      for (int row : rows) {
        next[row + 1]++;
      }
    }
    for (int row : master.hingeRow) {
      next[row + 1]++;
    }
    for (int row = 0; row < master.rows; row++) {
      next[row + 1] += next[row];
    }
    begin(MasterLayout.TABLE_ROWS);
    for (int row = 0; row < master.rows; row++) {
      putInt(next[row]);
      put(master.target[row]);
      put(master.penalty[row]);
      put(master.ceiling[row]);
    }
    putInt(next[master.rows]);
    begin(MasterLayout.TABLE_TERMS);
    int terms = skip(2 * next[master.rows]);
    int weights = MasterLayout.CUSTOMER_ARRAYS * master.trust.length;
    for (int s = 0; s < master.sites; s++) {
      for (int k = 0; k < master.siteRows[s].length; k++) {
        setTerm(
            terms + 2 * next[master.siteRows[s][k]]++, weights + s, master.siteCoefficients[s][k]);
      }
    }
    int deficits = weights + MasterLayout.SITE_ARRAYS * master.sites;
    for (int e = 0; e < master.hinges; e++) {
      setTerm(terms + 2 * next[master.hingeRow[e]]++, deficits + e, -master.slope[e]);
    }
  }

  private void setTerm(int at, int place, double coefficient) {
    setInt(at, place);
    data[at + 1] = (float) coefficient;
  }

  private void packTurns() {
    begin(MasterLayout.TABLE_TURNS);
    int first = 0;
    for (int[] sites : turns.sites()) {
      putInt(first);
      first += sites.length;
    }
    putInt(first);
    begin(MasterLayout.TABLE_TURN_SITES);
    Arrays.stream(turns.sites()).flatMapToInt(Arrays::stream).forEach(this::putInt);
    begin(MasterLayout.TABLE_SHARERS);
    Arrays.stream(turns.sharers()).flatMapToDouble(Arrays::stream).forEach(this::put);
  }

  private void packSweeps(int done, int last, boolean wantsShares) {
    begin(MasterLayout.TABLE_SWEEPS);
    for (int sweep = done + 1; sweep <= last; sweep++) {
      SweepTerms terms = SweepTerms.of(sweep, last, wantsShares);
      putInt(sweep);
      put(terms.step());
      put(terms.newness());
      put(terms.memory());
      put(terms.snapshot() ? 1 : 0);
      put(terms.sampled() ? 1 : 0);
      Arrays.stream(turns.orderIn(sweep)).forEach(this::putInt);
    }
  }

  /** Sorts the blocks of links by turn and by their customers. */
  private void packColumns() {
    int runs = master.trust.length / BLOCK;
    int[] firstCustomer = master.links.firstCustomer;
    int[] next = new int[turns.count() * runs + 1];
    for (int turn = 0; turn < turns.count(); turn++) {
      for (int site : turns.sites()[turn]) {
        for (int block = master.firstBlock(site); block < master.firstBlock(site + 1); block++) {
          next[turn * runs + firstCustomer[block] / BLOCK + 1]++;
        }
      }
    }
    begin(MasterLayout.TABLE_COLUMNS);
    for (int column = 0; column < next.length; column++) {
      next[column] += column > 0 ? next[column - 1] : 0;
      putInt(next[column]);
    }
    begin(MasterLayout.TABLE_COLUMN_BLOCKS);
    int pairs = skip(2 * master.blocks());
    for (int turn = 0; turn < turns.count(); turn++) {
      for (int site : turns.sites()[turn]) {
        for (int g = master.segmentStart[site]; g < master.segmentStart[site + 1]; g++) {
          for (int block = master.blockStart[g]; block < master.blockStart[g + 1]; block++) {
            int at = pairs + 2 * next[turn * runs + firstCustomer[block] / BLOCK]++;
            setInt(at, block);
            setInt(at + 1, g);
          }
        }
      }
    }
  }

  /** Tables start on whole blocks, as GPUs read them. */
  private void begin(int table) {
    skip(-size & (BLOCK - 1));
    setInt(table, size);
  }

  private void copy(int table, float[] values, int count) {
    begin(table);
    int at = skip(count);
    System.arraycopy(values, 0, data, at, count);
  }

  /** Makes room for some floats, and returns where it starts. */
  private int skip(int floats) {
    if (size + floats > data.length) {
      data = Arrays.copyOf(data, 2 * (size + floats));
    }
    size += floats;
    return size - floats;
  }

  private void put(double value) {
    int at = skip(1);
    data[at] = (float) value;
  }

  private void putInt(int value) {
    setInt(skip(1), value);
  }

  private void setInt(int at, int value) {
    data[at] = Float.intBitsToFloat(value);
  }
}
