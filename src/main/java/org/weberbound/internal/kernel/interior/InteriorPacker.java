package org.weberbound.internal.kernel.interior;

import org.weberbound.internal.interior.InteriorParameters;
import org.weberbound.internal.interior.PathEnds;
import org.weberbound.internal.interior.ProximalProgram;
import org.weberbound.internal.interior.Variables;

/** Writes a job's input, in units of the mean load and of a typical cost of a unit. */
final class InteriorPacker {
  private static final InteriorParameters TUNED = InteriorParameters.TUNED;

  final int columns;
  final int unknowns;
  final int entries;
  final int widest;

  private final ProximalProgram program;
  private final double perLoad;
  private final double perCost;
  private final float[] input;
  private final int grid;

  InteriorPacker(ProximalProgram program, double unitCost) {
    this.program = program;
    perLoad = 1 / program.meanLoad;
    perCost = 1 / unitCost;
    columns = program.customers + program.rows();
    entries = program.sites * columns;
    int sum = 0;
    int most = 0;
    for (int s = 0; s < program.sites; s++) {
      sum += unknownsOf(program, s);
      most = Math.max(most, unknownsOf(program, s));
    }
    unknowns = sum;
    widest = most;
    grid =
        InteriorLayout.HEADER_SIZE
            + InteriorLayout.COLUMN_FIELDS * columns
            + InteriorLayout.UNKNOWN_FIELDS * unknowns;
    input = new float[grid + 2 * entries + program.sites + 1];
  }

  static int unknownsOf(ProximalProgram program, int site) {
    return program.hingesOf(site) + (program.isLimited(site) ? 2 : 1);
  }

  float[] pack(Variables start, PathEnds ends) {
    writeHeader(ends);
    for (int j = 0; j < program.customers; j++) {
      double demand = program.demand[j] * perLoad;
      setColumn(InteriorLayout.COLUMN_TARGET, j, demand);
      setColumn(InteriorLayout.COLUMN_GIVE, j, demand / (program.priceStep[j] * perCost));
    }
    for (int row = 0; row < program.rows(); row++) {
      int column = program.customers + row;
      setColumn(InteriorLayout.COLUMN_TARGET, column, program.rowTarget[row]);
      if (row >= program.equalities) {
        setColumn(
            InteriorLayout.COLUMN_GIVE, column, 1 / (program.rowStep[row] * perCost * perLoad));
        setColumn(InteriorLayout.COLUMN_START, column, start.row()[row] * perCost * perLoad);
      }
    }
    for (int s = 0, first = 0; s < program.sites; s++) {
      writeUnknowns(s, first, start);
      writeEntries(s, start.price());
      first += unknownsOf(program, s);
      setInt(grid + 2 * entries + s + 1, first);
    }
    return input;
  }

  private void writeHeader(PathEnds ends) {
    double mass = program.mass();
    setInt(InteriorLayout.HEADER_CUSTOMERS, program.customers);
    setInt(InteriorLayout.HEADER_FREE_COLUMNS, program.customers + program.equalities);
    setInt(InteriorLayout.HEADER_COLUMNS, columns);
    setInt(InteriorLayout.HEADER_SITES, program.sites);
    setInt(InteriorLayout.HEADER_UNKNOWNS, unknowns);
    setInt(InteriorLayout.HEADER_WIDEST, widest);
    setInt(InteriorLayout.HEADER_ITERATIONS, ends.iterations());
    setInt(InteriorLayout.HEADER_RESTARTS, Math.max(0, TUNED.maxRestarts()));
    input[InteriorLayout.HEADER_START_KAPPA] = (float) (ends.startGap() / mass * perCost);
    input[InteriorLayout.HEADER_END_KAPPA] = (float) (ends.endGap() / mass * perCost);
    input[InteriorLayout.HEADER_MASS] = (float) (mass * perLoad);
    input[InteriorLayout.HEADER_RESIDUAL] = (float) ends.residual();
    input[InteriorLayout.HEADER_TO_BOUNDARY] = (float) TUNED.toBoundary();
    input[InteriorLayout.HEADER_LEAST_CENTRING] = (float) TUNED.leastCentring();
    input[InteriorLayout.HEADER_BLOCKED] = (float) TUNED.blocked();
    input[InteriorLayout.HEADER_RESTART_FACTOR] = (float) TUNED.restartFactor();
  }

  private void writeUnknowns(int site, int first, Variables start) {
    int unknown = first;
    double load = program.load[site];
    if (program.isLimited(site)) {
      setUnknown(unknown++, site, program.capacity[site], load, start.mu()[site] * perCost);
    }
    for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
      setInt(at(InteriorLayout.UNKNOWN_COLUMN, unknown), program.customers + program.hingeRow[e]);
      input[at(InteriorLayout.UNKNOWN_SLOPE, unknown)] =
          (float) (program.slope[e] * program.meanLoad);
      setUnknown(
          unknown++, site, program.threshold[e], program.threshold[e], start.raise()[e] * perCost);
    }
    setUnknown(
        unknown,
        site,
        program.fixedCost[site] * perCost,
        load,
        TUNED.startingWeight(start.weight()[site]));
  }

  private void writeEntries(int site, double[] price) {
    int values = grid + site * columns;
    int masks = values + entries;
    int limited = program.isLimited(site) ? 1 : 0;
    int weight = 1 << (limited + program.hingesOf(site));
    for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
      int mask = weight | (int) program.segmentHinges[g] << limited | limited;
      for (int p = program.linkStart[g]; p < program.linkStart[g + 1]; p++) {
        int j = program.linkCustomer[p];
        input[values + j] = (float) ((program.linkCost[p] - price[j]) * perCost);
        setInt(masks + j, mask);
      }
    }
    int[] rows = program.siteRows[site];
    for (int k = 0; k < rows.length; k++) {
      input[values + program.customers + rows[k]] = (float) program.siteCoefficients[site][k];
      setInt(masks + program.customers + rows[k], weight);
    }
    for (int k = 0; k < program.hingesOf(site); k++) {
      int at = masks + program.customers + program.hingeRow[program.hingeStart[site] + k];
      setInt(at, Float.floatToRawIntBits(input[at]) | 1 << (limited + k));
    }
  }

  private void setUnknown(int unknown, int site, double amount, double mass, double start) {
    setInt(at(InteriorLayout.UNKNOWN_SITE, unknown), site);
    input[at(InteriorLayout.UNKNOWN_AMOUNT, unknown)] = (float) (amount * perLoad);
    input[at(InteriorLayout.UNKNOWN_MASS, unknown)] = (float) (mass * perLoad);
    input[at(InteriorLayout.UNKNOWN_START, unknown)] = (float) start;
  }

  private int at(int field, int unknown) {
    return InteriorLayout.HEADER_SIZE
        + InteriorLayout.COLUMN_FIELDS * columns
        + field * unknowns
        + unknown;
  }

  private void setColumn(int field, int column, double value) {
    input[InteriorLayout.HEADER_SIZE + field * columns + column] = (float) value;
  }

  private void setInt(int at, int value) {
    input[at] = Float.intBitsToFloat(value);
  }
}
