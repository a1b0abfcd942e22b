package org.weberbound.internal.rlt;

import java.util.List;
import java.util.concurrent.Callable;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.kernel.rlt.RltJob;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.rlt.branching.ShipmentBranching;
import org.weberbound.internal.rlt.dual.ColdAscent;
import org.weberbound.internal.rlt.dual.DiagonalPreconditioner;
import org.weberbound.internal.rlt.location.LocationBounds;
import org.weberbound.internal.rlt.location.TransportationBound;
import org.weberbound.internal.rlt.polytope.BoundTightening;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.probing.HullVertices;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;
import org.weberbound.internal.rlt.relaxation.SurrogateConstraint;
import org.weberbound.internal.search.BoundingMethod;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;
import org.weberbound.internal.search.NodeCodec;

/** Branches on shipments, and bounds each box by the Lagrangian dual of its RLT relaxation. */
public final class RltMethod implements BoundingMethod<RltNode> {
  private static final RltSearchParameters PARAMETERS = RltSearchParameters.TUNED;

  /** The most facilities times customers. Past it, one round of one node is too long a launch. */
  public static final int MAX_LINKS = 10_000;

  private final BatchExpansion.Setting setting;
  private final RltRelaxation relaxation;
  private final int threads;

  /**
   * Trivial until the first task has built it. Checkpoints leave it out, as it is quick to build.
   */
  private SurrogateConstraint surrogate;

  private boolean surrogateOrdered;

  /** Creates the method; without heuristics, plans come from the tree's leaves alone. */
  public RltMethod(Instance instance, Engine engine, Workers workers, boolean heuristics) {
    relaxation = new RltRelaxation(instance);
    setting =
        new BatchExpansion.Setting(
            relaxation,
            new DiagonalPreconditioner(relaxation),
            new HullVertices(relaxation.geometry),
            new ShipmentBranching(relaxation),
            new LocationBounds(relaxation).unitCut(),
            engine,
            heuristics);
    threads = workers.threads();
    surrogate = SurrogateConstraint.none(relaxation.amounts);
  }

  @Override
  public RltNode root(Plan incumbent) {
    return new RltNode(
        rootBox().pack(), TransportationBound.bound(relaxation.instance, incumbent), 0, null);
  }

  @Override
  public int nodesPerTask() {
    long operations = RltJob.roundOperations(relaxation.layout);
    long forDevice =
        Math.min(
            (long) PARAMETERS.deviceLoads() * setting.engine().appetite(),
            PARAMETERS.deviceOperations() / operations);
    long nodes =
        Math.max(PARAMETERS.hostTaskOperations() / operations, forDevice / tasksInFlight());
    return (int) Math.max(1, nodes);
  }

  @Override
  public int tasksInFlight() {
    return PARAMETERS.tasksPerThread() * threads;
  }

  @Override
  public Callable<Expansion<RltNode>> expand(List<RltNode> nodes, Goal goal) {
    if (surrogateOrdered) {
      SurrogateConstraint known = surrogate;
      return () -> new BatchExpansion(setting, goal).run(nodes, known, () -> {});
    }
    surrogateOrdered = true;
    return () -> {
      SurrogateConstraint built = buildSurrogate(goal);
      return new BatchExpansion(setting, goal).run(nodes, built, () -> surrogate = built);
    };
  }

  @Override
  public NodeCodec<RltNode> codec() {
    return new RltNodeCodec(relaxation.amounts);
  }

  private ShipmentBox rootBox() {
    ShipmentBox box = relaxation.amounts.wholeBox();
    if (!new BoundTightening(relaxation.amounts).tighten(box)) {
      throw new IllegalStateException("the transportation polytope has no vertex");
    }
    return box;
  }

  private SurrogateConstraint buildSurrogate(Goal goal) {
    NodeRelaxation root = NodeRelaxation.withoutCuts(relaxation, rootBox());
    int rounds = root.box.isPoint() ? 0 : PARAMETERS.surrogateRounds();
    Iterate multipliers =
        ColdAscent.run(root, setting.engine(), goal.cutoff(), rounds, goal.stop());
    return SurrogateConstraint.of(relaxation, root.box, multipliers);
  }
}
