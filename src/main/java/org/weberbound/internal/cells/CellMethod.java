package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.weberbound.internal.cells.branching.ChildNodes;
import org.weberbound.internal.cells.branching.StrongBranching;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CellNodeCodec;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.ProofLog;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.Pricing;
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
  private final NodeInstance nodeInstance;
  private final Tools tools;
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

  /** What all tasks share. Only the search's thread writes to the log. */
  record Tools(ChildNodes children, StrongBranching branching, boolean heuristics, ProofLog log) {}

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
    nodeInstance = new NodeInstance(instance);
    ChildNodes children = new ChildNodes(instance);
    tools = new Tools(children, new StrongBranching(instance, children), heuristics, log);
  }

  /** Returns the rounds of pricing in this process so far, for the benchmark. */
  public static long pricingRounds() {
    return Pricing.ROUNDS.sum();
  }

  /** Starts from the incumbent's sites and transportation prices. */
  @Override
  public CellNode root(Plan incumbent) {
    double[] prices = new double[instance.customers.count];
    double[][] sites = new double[instance.facilityCount][];
    Arrays.setAll(sites, i -> instance.metric.embed(incumbent.x[i], incumbent.y[i]));
    for (int k = 0; k < incumbent.from.length; k++) {
      int i = incumbent.from[k];
      int j = incumbent.to[k];
      prices[j] =
          (instance.costs(i)[j] * instance.distance(sites[i], j) + incumbent.capacityPrice[i]);
    }
    List<TrialSite> trials = new ArrayList<>();
    for (int g = 0; g < instance.groups().size(); g++) {
      for (int i : instance.groups().get(g).members()) {
        Box box = instance.terms(i).region().box();
        trials.add(
            new TrialSite(
                g,
                box.clampX(incumbent.x[i]),
                box.clampY(incumbent.y[i]),
                incumbent.capacityPrice[i],
                0,
                1,
                0));
      }
    }
    Placements all = Placements.unrestricted(instance.groups());
    return new CellNode(
        ProofLog.ROOT,
        0,
        all,
        new Prices(prices, new double[0]),
        Double.NEGATIVE_INFINITY,
        trials,
        Stabilisation.AT_ROOT,
        0);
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
    return () -> {
      Workspace workspace = idle.poll();
      if (workspace == null) {
        workspace = new Workspace(nodeInstance, engine);
      }
      Expansion<CellNode> expansion = new NodeTask(tools, workspace, nodes.get(0), goal).run();
      workspace.reset();
      idle.add(workspace);
      return expansion;
    };
  }

  @Override
  public NodeCodec<CellNode> codec() {
    return new CellNodeCodec();
  }
}
