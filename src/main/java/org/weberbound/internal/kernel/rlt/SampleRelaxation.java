package org.weberbound.internal.kernel.rlt;

import static org.weberbound.internal.kernel.rlt.RltLayout.TILE;

import java.util.Arrays;
import java.util.Random;

/**
 * A seeded program with the shape of an RLT relaxation, written straight into the layout. Every
 * field has a value that matters, and the steps are short enough for the ascent to converge, so
 * that it does not magnify rounding.
 */
final class SampleRelaxation {
  private static final int DIRECTIONS = 8;

  /** The step of the product rows, from which the others follow. */
  private static final float PRODUCT_STEP = 0.02f;

  /** What each other family of rows may add to the product rows' pull on a variable. */
  private static final float ROW_SHARE = 0.1f;

  private static final float LARGEST_HALF_WIDTH = 0.25f;
  private static final float LARGEST_SURROGATE_TERM = 0.2f;

  /** Every so many arcs, one has a fixed shipment. */
  private static final int FIXED_ARC_INTERVAL = 5;

  /** What a cut asks of the mean distance: more than the cheapest sites give, so it binds. */
  private static final float CUT_DISTANCE = 0.55f;

  private final Random random = new Random(1);
  private final RltLayout layout;
  private final float[] resident;
  private final float variableStep;

  /** Spreads the columns over the unit square; without quadratic rows it is as for p > 2. */
  SampleRelaxation(int facilities, int columns, int facets, boolean quadraticRows) {
    layout = new RltLayout(facilities, columns, DIRECTIONS + 1 + facets);
    variableStep = 1 / (4 * PRODUCT_STEP * layout.factors);
    resident = layout.blankResident();
    resident[RltLayout.WIDTH] = 1;
    resident[RltLayout.HEIGHT] = 1;
    resident[RltLayout.CENTRE_X] = 0.5f;
    resident[RltLayout.CENTRE_Y] = 0.5f;
    for (int k = 0; k < DIRECTIONS; k++) {
      writeFactor(k, 1, 1, (double) k / DIRECTIONS);
    }
    writeFactor(DIRECTIONS, -1, 0, 0);
    for (int k = 0; k < facets; k++) {
      writeFactor(DIRECTIONS + 1 + k, 0, 1, (k + 0.25) / facets);
    }
    for (int column = 0; column < columns; column++) {
      writeColumn(column, random.nextFloat(), random.nextFloat(), quadraticRows);
    }
  }

  RltJob job(int nodes, int rounds) {
    RltJob job = new RltJob(resident, nodes);
    for (int node = 0; node < nodes; node++) {
      job.limit(node, Double.POSITIVE_INFINITY, rounds, 0);
      job.input()[job.inputOf(node) + RltLayout.FIXED_COST] = random.nextFloat();
      for (int arc = 0; arc < layout.arcs; arc++) {
        writeArc(arc, job.input(), job.inputOf(node));
      }
      writeLineSteps(job.input(), job.inputOf(node) + layout.lineSteps);
      for (int site = 0; site < layout.supply; site++) {
        job.input()[job.inputOf(node) + layout.lineData + site] = surrogateTerm();
        job.start(node).setLine(site, random.nextFloat());
      }
    }
    return job;
  }

  private void writeFactor(int factor, float onAlpha, float onOffset, double turns) {
    int entry = RltLayout.HEADER + factor * RltLayout.FACTOR_SIZE;
    resident[entry + RltLayout.ON_ALPHA] = onAlpha;
    resident[entry + RltLayout.ON_X] = onOffset * (float) StrictMath.cos(2 * Math.PI * turns);
    resident[entry + RltLayout.ON_Y] = onOffset * (float) StrictMath.sin(2 * Math.PI * turns);
    resident[entry + RltLayout.FACTOR_WEIGHT] = onAlpha < 0 ? 0.5f : 1;
  }

  private void writeColumn(int column, float x, float y, boolean quadraticRows) {
    float reach = (float) StrictMath.hypot(Math.max(x, 1 - x), Math.max(y, 1 - y));
    for (int arc = column; arc < layout.arcs; arc += layout.columns) {
      int at = layout.geometryOf(arc);
      resident[at + RltLayout.CUSTOMER_X] = x;
      resident[at + RltLayout.CUSTOMER_Y] = y;
      resident[at + RltLayout.REACH] = reach;
      resident[at + RltLayout.CURVATURE] = quadraticRows ? 1 / reach : 0;
      resident[at + RltLayout.CONSTANTS + DIRECTIONS * TILE] = reach;
      // The facets touch the circle that fits in the square.
      for (int facet = DIRECTIONS + 1; facet < layout.factors; facet++) {
        int entry = RltLayout.HEADER + facet * RltLayout.FACTOR_SIZE;
        resident[at + RltLayout.CONSTANTS + facet * TILE] =
            0.5f
                + resident[entry + RltLayout.ON_X] * (x - 0.5f)
                + resident[entry + RltLayout.ON_Y] * (y - 0.5f);
      }
    }
  }

  /** Writes an arc's coefficients, and adds to the right sides what makes its rows feasible. */
  private void writeArc(int arc, float[] input, int node) {
    int at = node + RltLayout.coefficientsOf(arc);
    int rightSides = node + layout.lineData;
    float moves = arc % FIXED_ARC_INTERVAL == FIXED_ARC_INTERVAL - 1 ? 0 : 1;
    float halfWidth = moves * LARGEST_HALF_WIDTH * random.nextFloat();
    float cost = random.nextFloat();
    input[at + RltLayout.HALF_WIDTH] = halfWidth;
    input[at + RltLayout.ALPHA_COST] = cost * (halfWidth + random.nextFloat() / layout.facilities);
    input[at + RltLayout.GAMMA_COST] = cost * halfWidth;
    input[at + RltLayout.SIDE_COST] = random.nextFloat() * halfWidth;
    input[at + RltLayout.ALPHA_STEP] = variableStep;
    input[at + RltLayout.GAMMA_STEP] = moves * variableStep;
    input[at + RltLayout.SIDE_STEP] = moves * variableStep;
    input[at + RltLayout.MOMENT_STEP] = moves * variableStep;
    input[at + RltLayout.PRODUCT_STEP] = PRODUCT_STEP;
    input[at + RltLayout.QUADRATIC_STEP] = ROW_SHARE / variableStep;
    input[at + RltLayout.SURROGATE_GAMMA] = moves * surrogateTerm();
    input[at + RltLayout.SURROGATE_SIDE] = moves * surrogateTerm();
    input[at + RltLayout.SURROGATE_X] = moves * surrogateTerm();
    input[at + RltLayout.SURROGATE_Y] = moves * surrogateTerm();
    for (int cut = 0; cut < RltLayout.CUTS; cut++) {
      float weight = random.nextFloat();
      input[at + RltLayout.CUT_WEIGHTS + cut * TILE] = weight;
      input[rightSides + layout.cuts + cut] += CUT_DISTANCE * weight;
    }
    float feasibleFlow = halfWidth * (2 * random.nextFloat() - 1);
    input[rightSides + layout.supply + arc / layout.columns] += feasibleFlow;
    input[rightSides + layout.demand + arc % layout.columns] += feasibleFlow;
  }

  /** Each line's step is divided among the arcs that it touches. */
  private void writeLineSteps(float[] input, int steps) {
    float perCut = ROW_SHARE / variableStep;
    float perFlow = perCut / (LARGEST_HALF_WIDTH * LARGEST_HALF_WIDTH);
    Arrays.fill(input, steps, steps + layout.supply, variableStep / layout.columns);
    Arrays.fill(input, steps + layout.supply, steps + layout.demand, perFlow / layout.columns);
    Arrays.fill(input, steps + layout.demand, steps + layout.cuts, perFlow / layout.facilities);
    Arrays.fill(
        input, steps + layout.cuts, steps + layout.cuts + RltLayout.CUTS, perCut / layout.arcs);
  }

  private float surrogateTerm() {
    return LARGEST_SURROGATE_TERM * (2 * random.nextFloat() - 1);
  }
}
