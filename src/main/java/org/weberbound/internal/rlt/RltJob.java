package org.weberbound.internal.rlt;

import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;

/** The dual ascents of some nodes of one instance, one work-group each. */
final class RltJob implements KernelJob {
  /** The fields per arc, and the arrays of lines, that the device keeps besides two iterates. */
  private static final int SCRATCH_FIELDS = 18;

  private static final int SCRATCH_LINES = 2;

  private static final int OPERATIONS_PER_FACTOR = 46;
  private static final int OPERATIONS_PER_ARC = 160;

  /** Keeps a launch short for a display's watchdog and for a search that is told to stop. */
  private static final long NODE_OPERATIONS = 200_000_000;

  private final Relaxation relaxation;
  private final RltLayout layout;
  private final int nodes;
  private final float[] input;
  private final float[] output;
  private long rounds;

  /**
   * When a node's ascent ends.
   *
   * @param target the bound that is enough, in the problem's units
   * @param rounds the most rounds; a node gets fewer if they would make the launch long
   * @param patience it gives up when this many rounds like the last would not reach the target
   */
  record Limits(double target, int rounds, double patience) {
    static Limits exactly(int rounds) {
      return new Limits(Double.POSITIVE_INFINITY, rounds, 0);
    }
  }

  RltJob(Relaxation relaxation, int nodes) {
    this.relaxation = relaxation;
    this.nodes = nodes;
    layout = relaxation.layout;
    input = new float[nodes * layout.inputSize];
    output = new float[nodes * layout.outputSize];
  }

  /** Returns roughly how many float operations one round of one node takes. */
  static long roundOperations(RltLayout layout) {
    long perArc = OPERATIONS_PER_ARC + (long) OPERATIONS_PER_FACTOR * layout.factors;
    return perArc * layout.tiles * RltLayout.TILE * RltLayout.ROUND_STEPS;
  }

  /** States a node's problem, and returns its start for the caller to fill. */
  Iterate set(int node, NodeProgram program, StepSizes steps, Limits limits) {
    int at = node * layout.inputSize;
    input[at + RltLayout.TARGET] = (float) (limits.target() / relaxation.costScale);
    long most = Math.max(1, Math.min(limits.rounds(), NODE_OPERATIONS / roundOperations(layout)));
    input[at + RltLayout.ROUNDS] = (float) most;
    input[at + RltLayout.PATIENCE] = (float) limits.patience();
    program.write(input, at);
    steps.write(program, input, at);
    rounds += most;
    return new Iterate(layout, input, at + layout.start);
  }

  /** Returns the iterate with the best value. */
  Iterate result(int node) {
    return new Iterate(layout, output, node * layout.outputSize + RltLayout.HEADER);
  }

  /** Returns the kernel's own value in the problem's units, which rounding may have raised. */
  double estimate(int node) {
    return output[node * layout.outputSize + RltLayout.VALUE] * relaxation.costScale;
  }

  int roundsDone(int node) {
    return (int) output[node * layout.outputSize + RltLayout.ROUNDS_DONE];
  }

  @Override
  public Kernel kernel() {
    return Kernel.RLT;
  }

  @Override
  public float[] resident() {
    return relaxation.resident;
  }

  @Override
  public float[] input() {
    return input;
  }

  @Override
  public float[] output() {
    return output;
  }

  @Override
  public int groups() {
    return nodes;
  }

  @Override
  public int scratchPerGroup() {
    return 2 * layout.iterateSize
        + SCRATCH_FIELDS * layout.tiles * RltLayout.TILE
        + SCRATCH_LINES * layout.lines;
  }

  @Override
  public double operations() {
    return (double) rounds * roundOperations(layout);
  }
}
