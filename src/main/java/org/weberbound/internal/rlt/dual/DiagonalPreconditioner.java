package org.weberbound.internal.rlt.dual;

import java.util.Arrays;
import org.weberbound.internal.kernel.rlt.RltLayout;
import org.weberbound.internal.rlt.relaxation.ArcTerms;
import org.weberbound.internal.rlt.relaxation.ConstraintFactor;
import org.weberbound.internal.rlt.relaxation.LocationSpace;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;

/**
 * The step sizes of the ascent. With K the rows and Σ the multipliers' steps, it converges if the
 * variables' inverse steps dominate KᵀΣK. An arc's product rows get steps in proportion to the cost
 * at stake on it, and Gershgorin's circles give the stiffness that they put on its variables. Each
 * other family of rows may add a set share to that stiffness.
 */
public final class DiagonalPreconditioner {
  private static final RltStepParameters PARAMETERS = RltStepParameters.TUNED;

  /** Keeps every step, and what it multiplies, well within the range of a float. */
  private static final double TINY = 1e-15;

  private final RltRelaxation relaxation;
  private final RltLayout layout;

  /** By column, the stiffness for an arc of weight 1. */
  private final double[] alphaStiffness;

  private final double[] offsetStiffness;
  private final double[] sideStiffness;

  public DiagonalPreconditioner(RltRelaxation relaxation) {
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
  void write(NodeRelaxation program, float[] input, int node) {
    double[] weight = arcWeights(program);
    double[] rowNorm = new double[layout.lines];
    for (int i = 0; i < layout.facilities; i++) {
      double siteStiffness = 0;
      for (int j = 0; j < layout.columns; j++) {
        int arc = relaxation.arc(i, j);
        siteStiffness += weight[arc] * offsetStiffness[j];
        writeArc(program, i, j, weight[arc], rowNorm, input, node);
      }
      input[node + layout.lineSteps + i] = (float) (1 / (PARAMETERS.reserve() * siteStiffness));
      input[node + layout.lineSteps + layout.siteY + i] = input[node + layout.lineSteps + i];
      double[] data = program.lineData;
      rowNorm[layout.supplyX + i] += square(data[layout.supply + i]) / siteStiffness;
      rowNorm[layout.supplyY + i] += square(data[layout.supply + i]) / siteStiffness;
      rowNorm[layout.cuts + RltLayout.SURROGATE] +=
          (square(data[i]) + square(data[layout.siteY + i])) / siteStiffness;
    }
    for (int line = layout.supply; line < layout.cuts + RltLayout.CUTS; line++) {
      double step = rowNorm[line] > 0 ? share(line) / Math.max(rowNorm[line], TINY) : 0;
      input[node + layout.lineSteps + line] = (float) step;
    }
  }

  /** Writes an arc's steps, and adds to each of its rows coefficient² over stiffness. */
  private void writeArc(
      NodeRelaxation program,
      int i,
      int j,
      double weight,
      double[] rowNorm,
      float[] input,
      int node) {
    int arc = relaxation.arc(i, j);
    int at = node + RltLayout.coefficientsOf(arc);
    double moves = program.halfWidth[arc] > 0 ? 1 : 0;
    double alpha = 1 / (weight * alphaStiffness[j]);
    double offset = 1 / (weight * offsetStiffness[j]);
    double side = 1 / (weight * sideStiffness[j]);
    input[at + RltLayout.ALPHA_STEP] = (float) (alpha / PARAMETERS.reserve());
    input[at + RltLayout.GAMMA_STEP] = (float) (moves * alpha / PARAMETERS.reserve());
    input[at + RltLayout.SIDE_STEP] = (float) (moves * side / PARAMETERS.sideReserve());
    input[at + RltLayout.MOMENT_STEP] = (float) (moves * offset / PARAMETERS.sideReserve());
    input[at + RltLayout.PRODUCT_STEP] = (float) weight;
    LocationSpace geometry = relaxation.geometry;
    if (geometry.hasQuadraticRows()) {
      input[at + RltLayout.QUADRATIC_STEP] =
          (float) (PARAMETERS.quadraticShare() / (alpha + 4 * offset));
    }
    double flow = square(program.halfWidth[arc]);
    rowNorm[layout.supply + i] += flow * side;
    rowNorm[layout.supplyX + i] +=
        flow * (offset + square(geometry.x[j] - geometry.centreX) * side);
    rowNorm[layout.supplyY + i] +=
        flow * (offset + square(geometry.y[j] - geometry.centreY) * side);
    rowNorm[layout.demand + j] += flow * side;
    for (int k = 0; k < RltLayout.CUTS; k++) {
      rowNorm[layout.cuts + k] += square(program.cutWeight[k][arc]) * alpha;
    }
    ArcTerms terms = program.surrogate[arc];
    rowNorm[layout.cuts + RltLayout.SURROGATE] +=
        square(terms.gamma) * alpha
            + square(terms.side) * side
            + (square(terms.momentX) + square(terms.momentY)) * offset;
  }

  private double[] arcWeights(NodeRelaxation program) {
    double[] weight = new double[layout.arcs];
    double sum = 0;
    for (int arc = 0; arc < layout.arcs; arc++) {
      weight[arc] =
          PARAMETERS.costWeight() * relaxation.distanceCost[arc] * program.middle[arc]
              + PARAMETERS.widthWeight() * relaxation.typicalCost * program.halfWidth[arc];
      sum += relaxation.typicalCost * program.middle[arc];
    }
    double idle = Math.max(PARAMETERS.idleWeight() * sum / layout.arcs, TINY);
    for (int arc = 0; arc < layout.arcs; arc++) {
      weight[arc] += idle;
    }
    return weight;
  }

  private double share(int line) {
    if (line >= layout.cuts) {
      return line == layout.cuts + RltLayout.NODE_CUT
          ? PARAMETERS.nodeCutShare()
          : PARAMETERS.cutShare();
    }
    if (line >= layout.demand) {
      return PARAMETERS.demandShare();
    }
    return line >= layout.supplyX ? PARAMETERS.momentShare() : PARAMETERS.supplyShare();
  }

  /** Returns the absolute row sums of KᵀΣK for α, the two offsets and the side. */
  private double[] gershgorin(int column) {
    double[][] gram = new double[4][4];
    for (ConstraintFactor factor : relaxation.geometry.factors) {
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
