package org.weberbound.internal.rlt;

import java.util.List;
import java.util.concurrent.Callable;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.BoundingMethod;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;
import org.weberbound.internal.search.NodeCodec;

/** Branches on shipments, and bounds each box by the Lagrangian dual of its RLT relaxation. */
public final class RltMethod implements BoundingMethod<RltNode> {
  /** The most facilities times customers. Past it, one round of one node is too long a launch. */
  public static final int MAX_LINKS = 10_000;

  /** A task on the host takes nodes for about this many operations a round: a few milliseconds. */
  private static final long HOST_TASK_OPERATIONS = 50_000_000;

  /** The same for all tasks together on a device. It keeps their arrays to about 100 MB. */
  private static final long DEVICE_OPERATIONS = 8_000_000_000L;

  /** The host prepares one device's worth of nodes while the device bounds another. */
  private static final int DEVICE_LOADS = 2;

  private static final int TASKS_PER_THREAD = 2;
  private static final int SURROGATE_ROUNDS = 30;

  private final BatchExpansion.Setting setting;
  private final Relaxation relaxation;
  private final int threads;

  /**
   * Trivial until the first task has built it. Checkpoints leave it out, as it is quick to build.
   */
  private Surrogate surrogate;

  private boolean surrogateOrdered;

  /** Creates the method; without heuristics, plans come from the tree's leaves alone. */
  public RltMethod(Instance instance, Engine engine, Workers workers, boolean heuristics) {
    relaxation = new Relaxation(instance);
    setting =
        new BatchExpansion.Setting(
            relaxation,
            new StepSizes(relaxation),
            new Corners(relaxation.geometry),
            new Branching(relaxation),
            new LocationBounds(relaxation).unitCut(),
            engine,
            heuristics);
    threads = workers.threads();
    surrogate = Surrogate.none(relaxation.amounts);
  }

  @Override
  public RltNode root(Plan incumbent) {
    return new RltNode(rootBox().pack(), FixedSites.bound(relaxation.instance, incumbent), 0, null);
  }

  @Override
  public int nodesPerTask() {
    long operations = RltJob.roundOperations(relaxation.layout);
    long forDevice =
        Math.min((long) DEVICE_LOADS * setting.engine().appetite(), DEVICE_OPERATIONS / operations);
    long nodes = Math.max(HOST_TASK_OPERATIONS / operations, forDevice / tasksInFlight());
    return (int) Math.max(1, nodes);
  }

  @Override
  public int tasksInFlight() {
    return TASKS_PER_THREAD * threads;
  }

  @Override
  public Callable<Expansion<RltNode>> expand(List<RltNode> nodes, Goal goal) {
    if (surrogateOrdered) {
      Surrogate known = surrogate;
      return () -> new BatchExpansion(setting, goal).run(nodes, known, () -> {});
    }
    surrogateOrdered = true;
    return () -> {
      Surrogate built = buildSurrogate(goal);
      return new BatchExpansion(setting, goal).run(nodes, built, () -> surrogate = built);
    };
  }

  @Override
  public NodeCodec<RltNode> codec() {
    return new RltNodeCodec(relaxation.amounts);
  }

  private ShipmentBox rootBox() {
    ShipmentBox box = relaxation.amounts.wholeBox();
    if (!new BoxTightener(relaxation.amounts).tighten(box)) {
      throw new IllegalStateException("the transportation polytope has no vertex");
    }
    return box;
  }

  private Surrogate buildSurrogate(Goal goal) {
    NodeProgram root = NodeProgram.withoutCuts(relaxation, rootBox());
    int rounds = root.box.isPoint() ? 0 : SURROGATE_ROUNDS;
    Iterate multipliers = Ascents.run(root, setting.engine(), goal.cutoff(), rounds, goal.stop());
    return Surrogate.of(relaxation, root.box, multipliers);
  }
}
