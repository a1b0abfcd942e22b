package org.weberbound.internal.rlt;

import java.util.Arrays;

/**
 * The diagonal scaling of the ascent. With K the rows and Σ the multipliers' steps, it converges if
 * the variables' inverse steps dominate KᵀΣK. An arc's product rows get steps in proportion to the
 * cost at stake on it, and Gershgorin's circles give the stiffness that they put on its variables.
 * Each other family of rows may add a set share to that stiffness.
 */
final class StepSizes {
  /** A product row's step, per cost of the arc's middle amount and of its uncertain amount. */
  private static final double COST_WEIGHT = 0.02;

  private static final double WIDTH_WEIGHT = 0.1;

  /** Keeps arcs that carry nothing alive for the cuts, as a share of the mean arc's weight. */
  private static final double IDLE_WEIGHT = 0.003;

  private static final double SUPPLY_SHARE = 0.3;
  private static final double MOMENT_SHARE = 0.3;
  private static final double DEMAND_SHARE = 0.3;
  private static final double QUADRATIC_SHARE = 0.05;

  /** For O1, O2, O3 and G. */
  private static final double[] CUT_SHARE = {0.03, 0.03, 0.1, 0.03};

  /**
   * What those shares add to the stiffness of the side and the moments, and of the rest. The
   * families pull in different directions, so this is less than their sum.
   */
  private static final double SIDE_RESERVE = 1.6;

  private static final double RESERVE = 1.2;

  /** Keeps every step, and what it multiplies, well within the range of a float. */
  private static final double TINY = 1e-15;

  private final Relaxation relaxation;
  private final RltLayout layout;

  /** By column, the stiffness for an arc of weight 1. */
  private final double[] alphaStiffness;

  private final double[] offsetStiffness;
  private final double[] sideStiffness;

  StepSizes(Relaxation relaxation) {
    this.relaxation = relaxation;
    layout = relaxation.layout;
    alphaStiffness = new double[layout.columns];
    offsetStiffness = new double[layout.columns];
    sideStiffness = new double[layout.columns];
    for (int j = 0; j < layout.columns; j++) {
      double[] circles = gershgorin(j);
      alphaStiffness[j] = circles[0];
      offsetStiffness[j] = Math.max(circles[1], circles[2]);
      sideStiffness[j] = Math.max(circles[3], 1);
    }
  }

  /** Writes the steps of a node's input. */
  void write(NodeProgram program, float[] input, int node) {
    double[] weight = arcWeights(program);
    double[] give = new double[layout.lines];
    for (int i = 0; i < layout.facilities; i++) {
      double siteStiffness = 0;
      for (int j = 0; j < layout.columns; j++) {
        int arc = relaxation.arc(i, j);
        siteStiffness += weight[arc] * offsetStiffness[j];
        writeArc(program, i, j, weight[arc], give, input, node);
      }
      input[node + layout.lineSteps + i] = (float) (1 / (RESERVE * siteStiffness));
      input[node + layout.lineSteps + layout.siteY + i] = input[node + layout.lineSteps + i];
      double[] data = program.lineData;
      give[layout.supplyX + i] += square(data[layout.supply + i]) / siteStiffness;
      give[layout.supplyY + i] += square(data[layout.supply + i]) / siteStiffness;
      give[layout.cuts + RltLayout.SURROGATE] +=
          (square(data[i]) + square(data[layout.siteY + i])) / siteStiffness;
    }
    for (int line = layout.supply; line < layout.cuts + RltLayout.CUTS; line++) {
      double step = give[line] > 0 ? share(line) / Math.max(give[line], TINY) : 0;
      input[node + layout.lineSteps + line] = (float) step;
    }
  }

  /** Writes an arc's steps, and adds to each of its rows coefficient² over stiffness. */
  private void writeArc(
      NodeProgram program, int i, int j, double weight, double[] give, float[] input, int node) {
    int arc = relaxation.arc(i, j);
    int at = node + RltLayout.coefficientsOf(arc);
    double moves = program.halfWidth[arc] > 0 ? 1 : 0;
    double alpha = 1 / (weight * alphaStiffness[j]);
    double offset = 1 / (weight * offsetStiffness[j]);
    double side = 1 / (weight * sideStiffness[j]);
    input[at + RltLayout.ALPHA_STEP] = (float) (alpha / RESERVE);
    input[at + RltLayout.GAMMA_STEP] = (float) (moves * alpha / RESERVE);
    input[at + RltLayout.SIDE_STEP] = (float) (moves * side / SIDE_RESERVE);
    input[at + RltLayout.MOMENT_STEP] = (float) (moves * offset / SIDE_RESERVE);
    input[at + RltLayout.PRODUCT_STEP] = (float) weight;
    Geometry geometry = relaxation.geometry;
    if (geometry.hasQuadraticRows()) {
      input[at + RltLayout.QUADRATIC_STEP] = (float) (QUADRATIC_SHARE / (alpha + 4 * offset));
    }
    double flow = square(program.halfWidth[arc]);
    give[layout.supply + i] += flow * side;
    give[layout.supplyX + i] += flow * (offset + square(geometry.x[j] - geometry.centreX) * side);
    give[layout.supplyY + i] += flow * (offset + square(geometry.y[j] - geometry.centreY) * side);
    give[layout.demand + j] += flow * side;
    for (int k = 0; k < RltLayout.CUTS; k++) {
      give[layout.cuts + k] += square(program.cutWeight[k][arc]) * alpha;
    }
    ArcTerms terms = program.surrogate[arc];
    give[layout.cuts + RltLayout.SURROGATE] +=
        square(terms.gamma) * alpha
            + square(terms.side) * side
            + (square(terms.momentX) + square(terms.momentY)) * offset;
  }

  private double[] arcWeights(NodeProgram program) {
    double[] weight = new double[layout.arcs];
    double sum = 0;
    for (int arc = 0; arc < layout.arcs; arc++) {
      weight[arc] =
          COST_WEIGHT * relaxation.distanceCost[arc] * program.middle[arc]
              + WIDTH_WEIGHT * relaxation.typicalCost * program.halfWidth[arc];
      sum += relaxation.typicalCost * program.middle[arc];
    }
    double idle = Math.max(IDLE_WEIGHT * sum / layout.arcs, TINY);
    for (int arc = 0; arc < layout.arcs; arc++) {
      weight[arc] += idle;
    }
    return weight;
  }

  private double share(int line) {
    if (line >= layout.cuts) {
      return CUT_SHARE[line - layout.cuts];
    }
    if (line >= layout.demand) {
      return DEMAND_SHARE;
    }
    return line >= layout.supplyX ? MOMENT_SHARE : SUPPLY_SHARE;
  }

  /** Returns the absolute row sums of KᵀΣK for α, the two offsets and the side. */
  private double[] gershgorin(int column) {
    double[][] gram = new double[4][4];
    for (Factor factor : relaxation.geometry.factors) {
      double[] row = {factor.onAlpha, factor.onX, factor.onY, factor.constant[column]};
      for (int a = 0; a < row.length; a++) {
        for (int b = 0; b < row.length; b++) {
          gram[a][b] += 2 * factor.weight * row[a] * row[b];
        }
      }
    }
    return Arrays.stream(gram)
        .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
        .toArray();
  }

  private static double square(double value) {
    return value * value;
  }
}
