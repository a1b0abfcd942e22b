package org.weberbound.internal.interior;

import static org.weberbound.internal.simd.PanelLoops.WIDTH;

import java.util.Arrays;

/** Eliminates the customers, which leaves a banded matrix with a block of rows for each site. */
final class SiteSpaceSystem extends NewtonSystem {
  // How a link enters an unknown's row.
  private static final int ABSENT = 0;
  private static final int FLEXES = 1;
  private static final int FOLLOWS = 2;
  private static final int ROLES = 3;

  /** By site: its first row in the matrix, which is even. */
  private int[] firstRow = {};

  // By customer, then ascending: each pair of rows that one of its links enters, and in what roles.
  private int[] customerStart = {};
  private int[] link = {};
  private int[] pair = {};
  private byte[] roles = {};

  private double[] uppers = {};
  private double[] lowers = {};
  private long products;

  SiteSpaceSystem(ProximalProgram program) {
    super(program);
  }

  @Override
  void prepare() {
    super.prepare();
    firstRow = new int[program.sites + 1];
    for (int s = 0; s < program.sites; s++) {
      firstRow[s + 1] = firstRow[s] + (weightIndex(s) | 1) + 1;
    }
    transposeLinks();
    int pairs = firstRow[program.sites] / 2;
    int[] firstPair = new int[pairs + (program.rows() + 1) / 2];
    for (int s = 0; s < program.sites; s++) {
      int first = firstRow[s] / 2;
      for (int p = program.firstLink(s); p < program.firstLink(s + 1); p++) {
        first = Math.min(first, pair[customerStart[program.linkCustomer[p]]]);
      }
      Arrays.fill(firstPair, firstRow[s] / 2, firstRow[s + 1] / 2, first);
    }
    matrix.shape(firstPair);
    uppers = new double[pairs];
    lowers = new double[pairs];
  }

  private void transposeLinks() {
    customerStart = new int[program.customers + 1];
    forEachEntry((p, itsPair, itsRoles) -> customerStart[program.linkCustomer[p] + 1]++);
    products = 0;
    for (int j = 0; j < program.customers; j++) {
      products += (long) customerStart[j + 1] * customerStart[j + 1];
      customerStart[j + 1] += customerStart[j];
    }
    if (link.length < customerStart[program.customers]) {
      link = new int[customerStart[program.customers] * 3 / 2];
      pair = new int[link.length];
      roles = new byte[link.length];
    }
    int[] next = Arrays.copyOf(customerStart, program.customers);
    forEachEntry(
        (p, itsPair, itsRoles) -> {
          int at = next[program.linkCustomer[p]]++;
          link[at] = p;
          pair[at] = itsPair;
          roles[at] = (byte) itsRoles;
        });
  }

  private interface Entry {
    void visit(int link, int pair, int roles);
  }

  private void forEachEntry(Entry entry) {
    for (int s = 0; s < program.sites; s++) {
      for (int g = program.segmentStart[s]; g < program.segmentStart[s + 1]; g++) {
        for (int i = 0; i <= weightIndex(s); i += 2) {
          int both = role(s, g, i) * ROLES + role(s, g, i + 1);
          for (int p = program.linkStart[g]; both != ABSENT && p < program.linkStart[g + 1]; p++) {
            entry.visit(p, (firstRow[s] + i) / 2, both);
          }
        }
      }
    }
  }

  private int role(int site, int segment, int index) {
    if (index >= weightIndex(site)) {
      return index == weightIndex(site) ? FOLLOWS : ABSENT;
    }
    return (limitsOf(site, segment) >> index & 1) != 0 ? FLEXES : ABSENT;
  }

  @Override
  long work() {
    return products / 2 + matrix.operations() / 8;
  }

  @Override
  void factor() {
    matrix.clear();
    for (int j = 0; j < program.customers; j++) {
      subtractCustomer(j);
    }
    int rows = firstRow[program.sites];
    for (int s = 0; s < program.sites; s++) {
      addSite(s, rows);
    }
    for (int row = 0; rows + row < matrix.size(); row++) {
      matrix.addDiagonal(rows + row, row < program.rows() ? rowTerm[row] : 1);
    }
    matrix.factor();
  }

  private void addSite(int site, int rowsStart) {
    int first = firstRow[site];
    int last = weightIndex(site);
    for (int i = 0; first + i < firstRow[site + 1]; i++) {
      matrix.addDiagonal(first + i, i <= last ? block[at(site, i, i)] : 1);
      for (int j = 0; j < i && i <= last; j++) {
        matrix.add(first + i, first + j, block[at(site, i, j)]);
      }
    }
    int[] rows = program.siteRows[site];
    for (int k = 0; k < rows.length; k++) {
      matrix.add(rowsStart + rows[k], first + last, program.siteCoefficients[site][k]);
    }
    for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
      int column = first + 1 + e - program.hingeStart[site];
      matrix.add(rowsStart + program.hingeRow[e], column, hingeTerm[e]);
    }
  }

  private double coefficient(int role, int itsLink) {
    return role == FOLLOWS ? follow[itsLink] : role == FLEXES ? -flex[itsLink] : 0;
  }

  private void subtractCustomer(int customer) {
    int start = customerStart[customer];
    int count = customerStart[customer + 1] - start;
    double inverse = 1 / customerTerm[customer];
    double[] values = matrix.values;
    for (int a = 0; a < count; a++) {
      uppers[a] = coefficient(roles[start + a] / ROLES, link[start + a]);
      lowers[a] = coefficient(roles[start + a] % ROLES, link[start + a]);
      double upperFactor = uppers[a] * inverse;
      double lowerFactor = lowers[a] * inverse;
      int upperRow = matrix.rowStart[2 * pair[start + a]];
      int lowerRow = matrix.rowStart[2 * pair[start + a] + 1];
      for (int b = 0; b <= a; b++) {
        int column = 2 * WIDTH * pair[start + b];
        double otherUpper = uppers[b];
        double otherLower = lowers[b];
        values[upperRow + column] -= upperFactor * otherUpper;
        values[upperRow + column + WIDTH] -= upperFactor * otherLower;
        values[lowerRow + column] -= lowerFactor * otherUpper;
        values[lowerRow + column + WIDTH] -= lowerFactor * otherLower;
      }
    }
  }

  @Override
  void solve(Variables side) {
    double[] price = new double[program.customers];
    for (int j = 0; j < program.customers; j++) {
      price[j] = side.price()[j] / customerTerm[j];
    }
    double[] reduced = new double[matrix.size()];
    for (int s = 0; s < program.sites; s++) {
      readSide(s, side, reduced, firstRow[s]);
      subtractPrices(s, price, reduced, firstRow[s]);
    }
    System.arraycopy(side.row(), 0, reduced, firstRow[program.sites], program.rows());
    matrix.solve(reduced);
    System.arraycopy(reduced, firstRow[program.sites], side.row(), 0, program.rows());
    for (int s = 0; s < program.sites; s++) {
      writeStep(s, reduced, firstRow[s], side);
      subtractSite(s, reduced, firstRow[s], side.price());
    }
    for (int j = 0; j < program.customers; j++) {
      side.price()[j] /= customerTerm[j];
    }
  }
}
