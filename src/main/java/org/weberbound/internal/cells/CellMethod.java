package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.branching.StrongBranching;
import org.weberbound.internal.cells.cuts.CutPool;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CellNodeCodec;
import org.weberbound.internal.cells.node.NetworkPrices;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.ProofLog;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.BoundingMethod;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;
import org.weberbound.internal.search.NodeCodec;

/** The cell method, as the search sees it. docs/cells.md explains it. */
public final class CellMethod implements BoundingMethod<CellNode> {
  private static final int TASKS_PER_THREAD = 3;

  /** About how many tiles a node puts into one launch. */
  private static final int TILES_PER_TASK = 32;

  private static final int MAX_TASKS = 128;

  /** A waiting task holds its master, so large instances, whose jobs are large too, get few. */
  private static final int CUSTOMERS_IN_FLIGHT = 100_000;

  private final Instance instance;
  private final Engine engine;
  private final Workers workers;

  private final boolean heuristics;
  private final Tools tools;

  /** Made for the first task, which a solve that is stopped at once never has. */
  private @Nullable NodeInstance rootInstance;

  private @Nullable CoarseStart coarseStart;
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

  /** What all tasks share. Only the search's thread uses the pool and the log. */
  record Tools(StrongBranching branching, CutPool pool, ProofLog log) {}

  /**
   * Prepares the method.
   *
   * @param heuristics whether plans rounded from nodes are improved by descent
   */
  public CellMethod(
      Instance instance, Engine engine, Workers workers, boolean heuristics, ProofLog log) {
    this.instance = instance;
    this.engine = engine;
    this.workers = workers;
    this.heuristics = heuristics;

    tools = new Tools(new StrongBranching(instance), new CutPool(), log);
  }

  /** Starts from the incumbent's sites. */
  @Override
  public CellNode root(Plan incumbent) {
    double[] prices = FirstPrices.of(instance, incumbent);
    List<TrialSite> trials = new ArrayList<>();
    for (int g = 0; g < instance.groups().size(); g++) {
      for (int i : instance.groups().get(g).members()) {
        Box box = instance.terms(i).region().box();
        if (!incumbent.open[i]) {
          continue;
        }
        trials.add(
            new TrialSite(
                g,
                box.clampX(incumbent.x[i]),
                box.clampY(incumbent.y[i]),
                0,
                Saturation.NONE,
                0,
                1,
                0));
      }
    }
    trials.addAll(FirstSites.of(instance));
    Placements all = Placements.unrestricted(instance);
    NetworkPrices network = NetworkPrices.of(new double[instance.rules.levels().size()]);
    return CellNode.root(
        all,
        new Prices(prices, new double[all.given()]).with(network),
        trials,
        Stabilisation.AT_ROOT);
  }

  @Override
  public int nodesPerTask() {
    return 1;
  }

  @Override
  public int tasksInFlight() {
    int forDevice =
        Math.min(
            Math.min(MAX_TASKS, CUSTOMERS_IN_FLIGHT / instance.customers.count),
            2 * engine.appetite() / TILES_PER_TASK);
    return forDevice + (workers.threads() == 1 ? 2 : TASKS_PER_THREAD * workers.threads());
  }

  @Override
  public Callable<Expansion<CellNode>> expand(List<CellNode> nodes, Goal goal) {
    Cutting cutting = new Cutting(instance, tools.pool().copy());
    NodeInstance nodeInstance = rootInstance != null ? rootInstance : new NodeInstance(instance);
    rootInstance = nodeInstance;
    CoarseStart coarse = coarseStartOf(nodeInstance, nodes.get(0));
    return () -> {
      Workspace workspace = idle.poll();
      if (workspace == null) {
        workspace = new Workspace(nodeInstance, engine, workers, heuristics);
      }
      Expansion<CellNode> expansion =
          new NodeTask(tools, workspace, cutting, nodes.get(0), goal).run(coarse);
      workspace.reset();
      idle.add(workspace);
      return expansion;
    };
  }

  /**
   * Returns the stages that a node has still to go through. Only one task at a time has the root.
   */
  private @Nullable CoarseStart coarseStartOf(NodeInstance nodeInstance, CellNode node) {
    if (CoarseStart.suits(instance, node)) {
      coarseStart = new CoarseStart(nodeInstance, node, engine, workers);
    } else if (coarseStart != null && (coarseStart.isDone() || node.depth() > 0)) {
      coarseStart = null;
    }
    return coarseStart;
  }

  @Override
  public NodeCodec<CellNode> codec() {
    return new CellNodeCodec(instance);
  }
}
