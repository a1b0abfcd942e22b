package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.weberbound.internal.interior.SkylineMatrix;
import org.weberbound.internal.interior.StepLengths;
import org.weberbound.internal.simd.PanelLoops;

/**
 * Minimises c · w with w ≥ 0 and A w = b, roughly, by Mehrotra's predictor and corrector. The rows'
 * prices pay a quadratic penalty for leaving their starting values, which makes every such program
 * feasible.
 */
final class PatternProgram {
  private static final int MOST_ITERATIONS = 60;
  private static final double TO_BOUNDARY = 0.97;

  /**
   * One column.
   *
   * @param rows ascending
   */
  record Column(int[] rows, double[] coefficients, double cost) {
    double dot(double[] byRow) {
      double sum = 0;
      for (int k = 0; k < rows.length; k++) {
        sum += coefficients[k] * byRow[rows[k]];
      }
      return sum;
    }

    double reducedCost(double[] prices) {
      return cost - dot(prices);
    }

    void addTo(double[] byRow, double weight) {
      for (int k = 0; k < rows.length; k++) {
        byRow[rows[k]] += weight * coefficients[k];
      }
    }
  }

  /** By row, after a solve. */
  double[] price = {};

  /** By column, after a solve. */
  double[] weight = {};

  private final SkylineMatrix matrix = new SkylineMatrix();
  private List<Column> columns = List.of();
  private double[] slack = {};
  private double[] primalResidual = {};
  private double[] dualResidual = {};
  private long work;

  private record Step(double[] price, double[] weight, double[] slack) {}

  long work() {
    return work;
  }

  /**
   * Solves a program.
   *
   * @param start the prices to stay near
   * @param freedom by row, how far its price moves for each unit that it is short
   * @param guess by column, a positive weight
   * @param gaps how far from the optimum it starts, and may end
   */
  void solve(
      List<Column> itsColumns,
      double[] target,
      double[] start,
      double[] freedom,
      double[] guess,
      double[] gaps,
      BooleanSupplier stop) {
    columns = itsColumns;
    price = start.clone();
    weight = guess.clone();
    slack = new double[weight.length];
    double kappa = gaps[0] / weight.length;
    for (int c = 0; c < weight.length; c++) {
      slack[c] = Math.abs(columns.get(c).reducedCost(price)) + kappa / weight[c];
      weight[c] = Math.min(weight[c], 10 * kappa / slack[c]);
    }
    shape(target.length);
    double residual = 1;
    for (int iteration = 0; iteration < MOST_ITERATIONS && !stop.getAsBoolean(); iteration++) {
      double gap = gapAfter(new Step(price, weight, slack), 0);
      if (gap <= gaps[1] && residual <= Math.min(0.01, gaps[1] / gaps[0])) {
        break;
      }
      linearise(target, start, freedom);
      double[] product = new double[weight.length];
      Step predicted = step(product);
      double centring = Math.pow(gapAfter(predicted, Math.min(1, longest(predicted))) / gap, 2);
      double aim = Math.max(Math.min(1, centring) * gap, gaps[1] / 2) / weight.length;
      double trust = Math.min(1, 2 * longest(predicted));
      Arrays.setAll(product, c -> aim - trust * predicted.weight[c] * predicted.slack[c]);
      Step corrected = step(product);
      double length = Math.min(1, TO_BOUNDARY * longest(corrected));
      if (!Double.isFinite(gapAfter(corrected, length))) {
        break;
      }
      advance(price, corrected.price, length);
      advance(weight, corrected.weight, length);
      advance(slack, corrected.slack, length);
      residual *= 1 - length;
    }
  }

  private void shape(int rows) {
    int[] firstPair = IntStream.range(0, (rows + 1) / 2).toArray();
    for (Column column : columns) {
      for (int row : column.rows) {
        firstPair[row / 2] = Math.min(firstPair[row / 2], column.rows[0] / 2);
      }
    }
    matrix.shape(firstPair);
  }

  private void linearise(double[] target, double[] start, double[] freedom) {
    matrix.clear();
    primalResidual = new double[target.length];
    Arrays.setAll(primalResidual, row -> target[row] - (price[row] - start[row]) / freedom[row]);
    dualResidual = new double[weight.length];
    double[] values = matrix.values;
    for (int c = 0; c < weight.length; c++) {
      Column column = columns.get(c);
      column.addTo(primalResidual, -weight[c]);
      dualResidual[c] = column.reducedCost(price) - slack[c];
      for (int a = 0; a < column.rows.length; a++) {
        int rowStart = matrix.rowStart[column.rows[a]];
        double factor = weight[c] / slack[c] * column.coefficients[a];
        for (int b = 0; b <= a; b++) {
          values[rowStart + PanelLoops.WIDTH * column.rows[b]] += factor * column.coefficients[b];
        }
      }
      work += column.rows.length * (10L + column.rows.length / 2) + 40;
    }
    for (int row = 0; row < matrix.size(); row++) {
      matrix.addDiagonal(row, row < target.length ? 1 / freedom[row] : 1);
    }
    matrix.factor();
    work += matrix.operations() / 6;
  }

  /** Returns Newton's step towards these products of each weight and its slack. */
  private Step step(double[] product) {
    double[] side = Arrays.copyOf(primalResidual, matrix.size());
    double[] weightStep = new double[weight.length];
    for (int c = 0; c < weight.length; c++) {
      weightStep[c] = (product[c] - weight[c] * (slack[c] + dualResidual[c])) / slack[c];
      columns.get(c).addTo(side, -weightStep[c]);
    }
    matrix.solve(side);
    double[] slackStep = new double[weight.length];
    for (int c = 0; c < weight.length; c++) {
      double rise = columns.get(c).dot(side);
      slackStep[c] = dualResidual[c] - rise;
      weightStep[c] += weight[c] / slack[c] * rise;
    }
    return new Step(side, weightStep, slackStep);
  }

  private double longest(Step step) {
    double length = 1 / TO_BOUNDARY;
    for (int c = 0; c < weight.length; c++) {
      length =
          StepLengths.fit(
              StepLengths.fit(length, weight[c], step.weight[c]), slack[c], step.slack[c]);
    }
    return length;
  }

  private double gapAfter(Step step, double length) {
    double sum = 0;
    for (int c = 0; c < weight.length; c++) {
      sum += (weight[c] + length * step.weight[c]) * (slack[c] + length * step.slack[c]);
    }
    return sum;
  }

  private static void advance(double[] values, double[] step, double length) {
    for (int k = 0; k < values.length; k++) {
      values[k] += length * step[k];
    }
  }
}
