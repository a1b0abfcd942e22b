package org.weberbound.internal.interior;

/**
 * The interior-point method's linear system, once the links' own unknowns are eliminated. A site
 * has a block of unknowns: the prices z of its limits, which are μ and then −δ for each hinge, and
 * last its weight y. Sums over a limit's links are written Σ′.
 *
 * <pre>
 *   λ_j:  customerTerm Δλ + Σ_s (follow Δy − flex Σ′ Δz)            = b
 *   z:   −Σ′_j flex Δλ + block · (Δz, Δy) + hingeTerm Δrow          = b
 *   y_s:  Σ_j follow Δλ + block · (Δz, Δy) + Σ coefficient Δrow     = b
 *   row:  Σ_s coefficient Δy + Σ hingeTerm Δz + rowTerm Δrow        = b
 * </pre>
 *
 * <p>The two subclasses eliminate either the customers or the sites, whichever leaves less work.
 */
abstract class NewtonSystem {
  final ProximalProgram program;
  final SkylineMatrix matrix = new SkylineMatrix();

  /** By link: how the amount shipped follows the site's weight. */
  double[] follow = new double[0];

  /** By link: how the amount shipped answers to a change of price. */
  double[] flex = new double[0];

  double[] customerTerm = new double[0];
  double[] hingeTerm = new double[0];
  double[] rowTerm = new double[0];

  /** The lower triangles of the sites' blocks, row by row. */
  double[] block = new double[0];

  private int[] blockStart = new int[0];

  NewtonSystem(ProximalProgram program) {
    this.program = program;
  }

  /** Adapts to the program's present sites and links. */
  void prepare() {
    if (follow.length < program.links()) {
      follow = new double[program.linkCost.length];
      flex = new double[program.linkCost.length];
    }
    customerTerm = new double[program.customers];
    hingeTerm = new double[program.hinges()];
    rowTerm = new double[program.rows()];
    blockStart = new int[program.sites + 1];
    for (int s = 0; s < program.sites; s++) {
      blockStart[s + 1] = at(s, weightIndex(s) + 1, 0);
    }
    block = new double[blockStart[program.sites]];
  }

  /** Returns where y comes in a site's block. */
  final int weightIndex(int site) {
    return 1 + program.hingesOf(site);
  }

  /** Returns where an entry on or below the diagonal of a site's block is kept. */
  final int at(int site, int row, int column) {
    return blockStart[site] + row * (row + 1) / 2 + column;
  }

  final void addToBlock(int site, int row, int column, double value) {
    block[at(site, row, column)] += value;
  }

  /** Returns a bit for each limit that holds a segment's links, by its place in the block. */
  final long limitsOf(int site, int segment) {
    return program.segmentHinges[segment] << 1 | (program.isLimited(site) ? 1 : 0);
  }

  /** Enters a segment's sums of flex and of follow. */
  final void addSegment(int site, int segment, double flexes, double follows) {
    for (long rows = limitsOf(site, segment); rows != 0; rows &= rows - 1) {
      int column = Long.numberOfTrailingZeros(rows);
      addToBlock(site, weightIndex(site), column, -follows);
      for (long left = rows; left != 0; left &= left - 1) {
        addToBlock(site, Long.numberOfTrailingZeros(left), column, flexes);
      }
    }
  }

  /** Copies a site's part of a right-hand side, in the block's order. */
  final void readSide(int site, Variables side, double[] to, int offset) {
    to[offset] = side.mu()[site];
    System.arraycopy(
        side.raise(), program.hingeStart[site], to, offset + 1, program.hingesOf(site));
    to[offset + weightIndex(site)] = side.weight()[site];
  }

  /** Copies a site's part of the solution back, as steps of μ, δ and y. */
  final void writeStep(int site, double[] from, int offset, Variables step) {
    step.mu()[site] = from[offset];
    for (int k = 0; k < program.hingesOf(site); k++) {
      step.raise()[program.hingeStart[site] + k] = -from[offset + 1 + k];
    }
    step.weight()[site] = from[offset + weightIndex(site)];
  }

  /** Returns the sum of a block's values over a segment's limits. */
  final double sumOverLimits(int site, int segment, double[] values, int offset) {
    double sum = 0;
    for (long left = limitsOf(site, segment); left != 0; left &= left - 1) {
      sum += values[offset + Long.numberOfTrailingZeros(left)];
    }
    return sum;
  }

  /** Takes the terms in these prices to the right-hand side of a site's block. */
  final void subtractPrices(int site, double[] price, double[] side, int offset) {
    for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
      double flexed = 0;
      double followed = 0;
      for (int p = program.linkStart[g]; p < program.linkStart[g + 1]; p++) {
        flexed += flex[p] * price[program.linkCustomer[p]];
        followed += follow[p] * price[program.linkCustomer[p]];
      }
      side[offset + weightIndex(site)] -= followed;
      for (long left = limitsOf(site, g); left != 0; left &= left - 1) {
        side[offset + Long.numberOfTrailingZeros(left)] += flexed;
      }
    }
  }

  /** Takes the terms in a site's unknowns to the customers' right-hand side. */
  final void subtractSite(int site, double[] unknowns, int offset, double[] side) {
    double weight = unknowns[offset + weightIndex(site)];
    for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
      double rent = sumOverLimits(site, g, unknowns, offset);
      for (int p = program.linkStart[g]; p < program.linkStart[g + 1]; p++) {
        side[program.linkCustomer[p]] -= follow[p] * weight - flex[p] * rent;
      }
    }
  }

  /** Returns the effort of one {@link #factor}, in rough nanoseconds. */
  abstract long work();

  abstract void factor();

  /** Overwrites the right-hand side with the step. */
  abstract void solve(Variables side);
}
