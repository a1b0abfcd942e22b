package org.weberbound.internal.cpu;

import java.util.Arrays;
import org.weberbound.internal.kernel.rlt.RltLayout;

/**
 * The dual ascent of one node: primal-dual hybrid gradient steps, reflected and drawn towards the
 * last restart by Halpern's rule. kernels/rlt.cl does the same.
 */
final class RltAscent {
  private final RltState state;
  private final RltLayout layout;
  private final RltArcs arcs;
  private final RltLines lines;
  private final RltSubproblem subproblem;

  RltAscent(RltState state, RltArcs arcs) {
    this.state = state;
    this.arcs = arcs;
    layout = state.layout;
    lines = new RltLines(state);
    subproblem = new RltSubproblem(state, lines);
  }

  void run(int node, float[] output) {
    float[] input = state.input;
    state.node = node * layout.inputSize;
    float target = input[state.node + RltLayout.TARGET];
    float patience = input[state.node + RltLayout.PATIENCE];
    int rounds = (int) input[state.node + RltLayout.ROUNDS];
    int result = node * layout.outputSize;
    System.arraycopy(input, state.node + layout.start, state.iterate, 0, layout.iterateSize);
    System.arraycopy(state.iterate, 0, output, result + RltLayout.HEADER, layout.iterateSize);
    forgetLastNode();
    step(0, 1, 0); // Moves nothing, but finds the forces of the start's multipliers.
    float best = Float.NEGATIVE_INFINITY;
    int done = 0;
    boolean hopeful = true;
    while (done < rounds && best < target && hopeful) {
      round();
      done++;
      float value = subproblem.value();
      hopeful = patience == 0 || value + patience * Math.abs(value - best) >= target;
      if (value > best && value < Float.POSITIVE_INFINITY) {
        best = value;
        System.arraycopy(state.iterate, 0, output, result + RltLayout.HEADER, layout.iterateSize);
      }
    }
    output[result + RltLayout.VALUE] = best;
    output[result + RltLayout.ROUNDS_DONE] = done;
  }

  /** The first step multiplies these by zero, which would not clear a diverged node's NaN. */
  private void forgetLastNode() {
    float[][] leftOver = {
      state.anchor, state.alphaForce, state.gammaForce, state.sideForce,
      state.momentForceX, state.momentForceY, lines.pull, lines.curve
    };
    for (float[] values : leftOver) {
      Arrays.fill(values, 0);
    }
  }

  /** Ends with a plain step, after which no multiplier is negative. */
  private void round() {
    System.arraycopy(state.iterate, 0, state.anchor, 0, layout.iterateSize);
    for (int k = 0; k < RltLayout.ROUND_STEPS - 1; k++) {
      float pull = 1f / (k + 2);
      step(2 * (1 - pull), pull - 1, pull);
    }
    step(1, 0, 0);
  }

  private void step(float ofNew, float ofOld, float ofAnchor) {
    state.ofNew = ofNew;
    state.ofOld = ofOld;
    state.ofAnchor = ofAnchor;
    lines.stepSites();
    arcs.step();
    lines.stepPrices();
  }
}
