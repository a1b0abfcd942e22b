package org.weberbound.internal.interior;

import static org.weberbound.internal.simd.PanelLoops.ROWS;
import static org.weberbound.internal.simd.PanelLoops.WIDTH;

import java.util.Arrays;

/** Eliminates each site's block, which leaves a definite matrix with a row for each customer. */
final class CustomerSpaceSystem extends NewtonSystem {
  /** A pivot that rounding has shrunk below this share of its diagonal entry is raised to it. */
  private static final double LEAST_PIVOT = 1e-13;

  private final double[] local = new double[ProximalProgram.MAX_HINGES + 2];

  // The site in hand meets these columns of the matrix: its links' customers, and its rows.
  private int[] column = {};
  private int[] rowStart = {};

  /** By link: its place among its site's columns, which ascend. */
  private int[] place = {};

  /** For each unknown of the block its coefficients in those columns. */
  private double[][] coupling = {};

  // The same in panels, as it is and divided by the pivots.
  private double[] panels = {};
  private double[] scaledPanels = {};
  private final double[] tile = new double[ROWS * WIDTH];

  private long products;

  CustomerSpaceSystem(ProximalProgram program) {
    super(program);
  }

  @Override
  void prepare() {
    super.prepare();
    int[] firstPair = new int[(program.customers + program.rows() + 1) / 2];
    for (int pair = 0; pair < program.customers / 2; pair++) {
      firstPair[pair] = pair;
    }
    place = place.length < program.links() ? new int[program.linkCost.length] : place;
    products = 0;
    int widest = 0;
    for (int s = 0; s < program.sites; s++) {
      int[] sorted =
          Arrays.copyOfRange(program.linkCustomer, program.firstLink(s), program.firstLink(s + 1));
      boolean inOrder = program.segmentStart[s + 1] - program.segmentStart[s] == 1;
      if (!inOrder) {
        Arrays.sort(sorted);
      }
      for (int k = 0; k < sorted.length; k++) {
        int p = program.firstLink(s) + k;
        place[p] = inOrder ? k : Arrays.binarySearch(sorted, program.linkCustomer[p]);
        firstPair[sorted[k] / 2] = Math.min(firstPair[sorted[k] / 2], sorted[0] / 2);
      }
      products += productsOf(program, s);
      widest = Math.max(widest, weightIndex(s) + 1);
    }
    if (coupling.length < widest || column.length < program.customers + program.rows()) {
      column = new int[program.customers + 2 * program.rows()];
      rowStart = new int[column.length];
      coupling = new double[widest][column.length];
      panels = new double[widest * (column.length + WIDTH)];
      scaledPanels = new double[panels.length];
    }
    matrix.shape(firstPair);
  }

  private static long productsOf(ProximalProgram program, int site) {
    long unknowns = program.hingesOf(site) + 2L;
    long columns =
        (long) program.firstLink(site + 1)
            - program.firstLink(site)
            + program.siteRows[site].length;
    return columns * columns * (2 + unknowns / 4)
        + unknowns * unknowns * (unknowns + 2 * columns + 16);
  }

  /** Returns about the {@link #work} with a matrix that has no zeros. */
  static long denseWork(ProximalProgram program) {
    long products = 0;
    for (int s = 0; s < program.sites; s++) {
      products += productsOf(program, s);
    }
    long order = (long) program.customers + program.rows();
    return products / 4 + order * order * (order + 6 * WIDTH) / 48;
  }

  @Override
  long work() {
    return products / 4 + matrix.operations() / 8;
  }

  @Override
  void factor() {
    matrix.clear();
    for (int s = 0; s < program.sites; s++) {
      factorBlock(s);
      int columns = layCoupling(s);
      for (int a = 0; a < columns; a++) {
        rowStart[a] = matrix.rowStart[column[a]];
      }
      if (program.hingesOf(s) == 0) {
        subtractPair(s, columns);
      } else {
        subtractTiles(s, columns);
      }
    }
    for (int i = 0; i < matrix.size(); i++) {
      int row = i - program.customers;
      matrix.addDiagonal(i, row < 0 ? customerTerm[i] : row < program.rows() ? rowTerm[row] : 1);
    }
    matrix.factor();
  }

  /** Overwrites a block with L below its diagonal and the inverse of D on it. */
  private void factorBlock(int site) {
    for (int i = 0; i <= weightIndex(site); i++) {
      int row = at(site, i, 0);
      double pivot = block[row + i];
      double own = pivot;
      for (int j = 0; j < i; j++) {
        int other = at(site, j, 0);
        double entry = block[row + j];
        for (int k = 0; k < j; k++) {
          entry -= local[k] * block[other + k];
        }
        local[j] = entry;
        block[row + j] = entry * block[other + j];
        pivot -= entry * block[row + j];
      }
      block[row + i] = 1 / (own > 0 ? Math.max(pivot, LEAST_PIVOT * own) : pivot);
    }
  }

  /** Sets the coupling to L⁻¹ times the block's coefficients, and returns its columns. */
  private int layCoupling(int site) {
    int last = weightIndex(site);
    int links = program.firstLink(site + 1) - program.firstLink(site);
    int[] rows = program.siteRows[site];
    int columns = links + rows.length;
    for (int i = 0; i <= last; i++) {
      Arrays.fill(coupling[i], 0, columns, 0);
    }
    for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
      for (int p = program.linkStart[g]; p < program.linkStart[g + 1]; p++) {
        column[place[p]] = program.linkCustomer[p];
        coupling[last][place[p]] = follow[p];
        for (long left = limitsOf(site, g); left != 0; left &= left - 1) {
          coupling[Long.numberOfTrailingZeros(left)][place[p]] = -flex[p];
        }
      }
    }
    int hinge = program.hingeStart[site];
    for (int k = 0; k < rows.length; k++) {
      column[links + k] = program.customers + rows[k];
      coupling[last][links + k] = program.siteCoefficients[site][k];
      for (; hinge < program.hingeStart[site + 1] && program.hingeRow[hinge] == rows[k]; hinge++) {
        coupling[1 + hinge - program.hingeStart[site]][links + k] = hingeTerm[hinge];
      }
    }
    for (int i = 1; i <= last; i++) {
      for (int j = 0; j < i; j++) {
        subtractMultiple(coupling[i], block[at(site, i, j)], coupling[j], columns);
      }
    }
    return columns;
  }

  private static void subtractMultiple(double[] from, double factor, double[] other, int length) {
    for (int k = 0; k < length; k++) {
      from[k] -= factor * other[k];
    }
  }

  /** For a block of just μ and y. */
  private void subtractPair(int site, int columns) {
    double[] values = matrix.values;
    double[] first = coupling[0];
    double[] second = coupling[1];
    for (int b = 0; b < columns; b++) {
      double byFirst = first[b] * block[at(site, 0, 0)];
      double bySecond = second[b] * block[at(site, 1, 1)];
      int offset = WIDTH * column[b];
      for (int a = b; a < columns; a++) {
        values[rowStart[a] + offset] -= byFirst * first[a] + bySecond * second[a];
      }
    }
  }

  /** For a larger block, whose products are summed in tiles before they are spread. */
  private void subtractTiles(int site, int columns) {
    int unknowns = weightIndex(site) + 1;
    int panel = WIDTH * unknowns;
    for (int i = 0; i < unknowns; i++) {
      double inverse = block[at(site, i, i)];
      for (int a = 0; a < columns; a++) {
        int at = a / WIDTH * panel + WIDTH * i + a % WIDTH;
        panels[at] = coupling[i][a];
        scaledPanels[at] = coupling[i][a] * inverse;
      }
    }
    for (int a = 0; a < columns; a += WIDTH) {
      int end = Math.min(columns, a + WIDTH);
      for (int b = 0; b < end; b += ROWS) {
        Arrays.fill(tile, 0);
        matrix.loops.subtractProducts(
            scaledPanels,
            b / WIDTH * panel + b % WIDTH,
            panels,
            a / WIDTH * panel,
            unknowns,
            tile,
            0);
        spreadTile(a, b, end);
      }
    }
  }

  private void spreadTile(int firstA, int firstB, int end) {
    double[] values = matrix.values;
    for (int b = firstB; b < Math.min(end, firstB + ROWS); b++) {
      int offset = WIDTH * column[b];
      int from = WIDTH * (b - firstB) - firstA;
      for (int a = Math.max(b, firstA); a < end; a++) {
        values[rowStart[a] + offset] += tile[from + a];
      }
    }
  }

  @Override
  void solve(Variables side) {
    double[] reduced = Arrays.copyOf(side.price(), matrix.size());
    System.arraycopy(side.row(), 0, reduced, program.customers, program.rows());
    for (int s = 0; s < program.sites; s++) {
      readSide(s, side, local, 0);
      solveBlock(s);
      subtractSite(s, local, 0, reduced);
      int[] rows = program.siteRows[s];
      for (int k = 0; k < rows.length; k++) {
        reduced[program.customers + rows[k]] -=
            program.siteCoefficients[s][k] * local[weightIndex(s)];
      }
      for (int e = program.hingeStart[s]; e < program.hingeStart[s + 1]; e++) {
        reduced[program.customers + program.hingeRow[e]] -=
            hingeTerm[e] * local[1 + e - program.hingeStart[s]];
      }
    }
    matrix.solve(reduced);
    System.arraycopy(reduced, 0, side.price(), 0, program.customers);
    System.arraycopy(reduced, program.customers, side.row(), 0, program.rows());
    for (int s = 0; s < program.sites; s++) {
      readSide(s, side, local, 0);
      subtractPrices(s, reduced, local, 0);
      int[] rows = program.siteRows[s];
      for (int k = 0; k < rows.length; k++) {
        local[weightIndex(s)] -= program.siteCoefficients[s][k] * side.row()[rows[k]];
      }
      for (int e = program.hingeStart[s]; e < program.hingeStart[s + 1]; e++) {
        local[1 + e - program.hingeStart[s]] -= hingeTerm[e] * side.row()[program.hingeRow[e]];
      }
      solveBlock(s);
      writeStep(s, local, 0, side);
    }
  }

  private void solveBlock(int site) {
    int last = weightIndex(site);
    for (int i = 1; i <= last; i++) {
      for (int j = 0; j < i; j++) {
        local[i] -= block[at(site, i, j)] * local[j];
      }
    }
    for (int i = last; i >= 0; i--) {
      local[i] *= block[at(site, i, i)];
      for (int j = i + 1; j <= last; j++) {
        local[i] -= block[at(site, j, i)] * local[j];
      }
    }
  }
}
