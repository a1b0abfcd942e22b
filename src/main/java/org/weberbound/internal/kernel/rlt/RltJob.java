package org.weberbound.internal.kernel.rlt;

import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;

/** The dual ascents of some nodes of one instance, one work-group each. See {@link RltLayout}. */
public final class RltJob implements KernelJob {
  /** The fields per arc, and the arrays of lines, that the device keeps besides two iterates. */
  private static final int SCRATCH_FIELDS = 18;

  private static final int SCRATCH_LINES = 2;

  private static final int OPERATIONS_PER_FACTOR = 46;
  private static final int OPERATIONS_PER_ARC = 160;

  /** Keeps a launch short for a display's watchdog and for a search that is told to stop. */
  private static final long NODE_OPERATIONS = 200_000_000;

  private final RltLayout layout;
  private final int nodes;
  private final float[] resident;
  private final float[] input;
  private final float[] output;
  private long rounds;

  /** Creates a job whose input is blank. */
  public RltJob(float[] resident, int nodes) {
    this.resident = resident;
    this.nodes = nodes;
    layout = RltLayout.of(resident);
    input = new float[nodes * layout.inputSize];
    output = new float[nodes * layout.outputSize];
  }

  /** Returns roughly how many float operations one round of one node takes. */
  public static long roundOperations(RltLayout layout) {
    long perArc = OPERATIONS_PER_ARC + (long) OPERATIONS_PER_FACTOR * layout.factors;
    return perArc * layout.tiles * RltLayout.TILE * RltLayout.ROUND_STEPS;
  }

  /** Returns where a node starts in the input. */
  public int inputOf(int node) {
    return node * layout.inputSize;
  }

  /**
   * Says, once for each node, when its ascent ends.
   *
   * @param target the value that is enough
   * @param wantedRounds the most rounds; it gets fewer if they would make the launch long
   * @param patience unless 0, it gives up when so many rounds like the last would miss the target
   */
  public void limit(int node, double target, int wantedRounds, double patience) {
    long most = Math.max(1, Math.min(wantedRounds, NODE_OPERATIONS / roundOperations(layout)));
    input[inputOf(node) + RltLayout.TARGET] = (float) target;
    input[inputOf(node) + RltLayout.ROUNDS] = (float) most;
    input[inputOf(node) + RltLayout.PATIENCE] = (float) patience;
    rounds += most;
  }

  /** Returns the iterate from which a node starts. */
  public Iterate start(int node) {
    return new Iterate(layout, input, inputOf(node) + layout.start);
  }

  /** Returns the iterate with the best value. */
  public Iterate result(int node) {
    return new Iterate(layout, output, node * layout.outputSize + RltLayout.HEADER);
  }

  /** Returns that value, which rounding may have raised. */
  public float value(int node) {
    return output[node * layout.outputSize + RltLayout.VALUE];
  }

  public int roundsDone(int node) {
    return (int) output[node * layout.outputSize + RltLayout.ROUNDS_DONE];
  }

  @Override
  public Kernel kernel() {
    return Kernel.RLT;
  }

  @Override
  public float[] resident() {
    return resident;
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
