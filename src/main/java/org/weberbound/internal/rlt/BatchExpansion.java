package org.weberbound.internal.rlt;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.kernel.rlt.RltJob;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.rlt.branching.ShipmentBranching;
import org.weberbound.internal.rlt.dual.AscentBatch;
import org.weberbound.internal.rlt.dual.DiagonalPreconditioner;
import org.weberbound.internal.rlt.dual.RltLagrangian;
import org.weberbound.internal.rlt.dual.WarmStart;
import org.weberbound.internal.rlt.location.LocationBounds;
import org.weberbound.internal.rlt.polytope.BoundTightening;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.probing.HullVertices;
import org.weberbound.internal.rlt.probing.Probing;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.ObjectiveCut;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;
import org.weberbound.internal.rlt.relaxation.SurrogateConstraint;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;

/** One task: bounds some nodes in a single job, and splits those that survive. */
final class BatchExpansion {
  private static final RltSearchParameters PARAMETERS = RltSearchParameters.TUNED;

  private final Setting setting;
  private final RltRelaxation relaxation;
  private final BoundTightening tightener;
  private final LocationBounds locations;
  private final RltLagrangian lagrangian;
  private final Probing probing;
  private final RltPrimalHeuristic plans;
  private final List<RltNode> open = new ArrayList<>();

  private Goal goal;
  private double closedBound = Double.POSITIVE_INFINITY;
  private long bounded;
  private long work;

  /** What all tasks of a search share. */
  record Setting(
      RltRelaxation relaxation,
      DiagonalPreconditioner steps,
      HullVertices corners,
      ShipmentBranching branching,
      ObjectiveCut unitCut,
      Engine engine,
      boolean heuristics) {}

  /** A node that goes to the kernel, with its bound so far. */
  private record Pending(RltNode node, NodeRelaxation program, double bound) {}

  BatchExpansion(Setting setting, Goal goal) {
    this.setting = setting;
    this.goal = goal;
    relaxation = setting.relaxation();
    tightener = new BoundTightening(relaxation.amounts);
    locations = new LocationBounds(relaxation);
    lagrangian = new RltLagrangian(relaxation);
    probing = new Probing(relaxation, setting.corners());
    plans = new RltPrimalHeuristic(relaxation);
  }

  Expansion<RltNode> run(List<RltNode> nodes, SurrogateConstraint surrogate, Runnable onCommit) {
    List<Pending> pending = screen(nodes, surrogate);
    if (goal.stop().getAsBoolean()) {
      pending.forEach(waiting -> open.add(waiting.node()));
    } else if (!pending.isEmpty()) {
      AscentBatch ascents = ascend(pending);
      for (int k = 0; k < pending.size(); k++) {
        if (setting.heuristics() && k % PARAMETERS.descentInterval() == 0) {
          goal = goal.improvedBy(plans.descendFrom(ascents.result(k), goal));
        }
        conclude(pending.get(k), ascents.result(k));
        work +=
            ascents.roundsDone(k)
                * RltJob.roundOperations(relaxation.layout)
                / PARAMETERS.operationsPerNanosecond();
      }
    }
    Plan best = goal.incumbent();
    return new Expansion<>(open, closedBound, best, bounded, work + plans.work(), onCommit);
  }

  /** Closes the nodes that need no kernel, and returns the others. */
  private List<Pending> screen(List<RltNode> nodes, SurrogateConstraint surrogate) {
    List<Pending> pending = new ArrayList<>();
    ObjectiveCut incumbentCut = locations.incumbentCut(goal.incumbent());
    for (RltNode node : nodes) {
      ShipmentBox box = ShipmentBox.unpack(node.box, relaxation.layout.arcs);
      if (box.isPoint()) {
        closeLeaf(box, node.bound());
        continue;
      }
      ObjectiveCut nodeCut = locations.nodeCut(box);
      double bound = Math.max(node.bound(), locations.projected(box, nodeCut.least));
      if (bound >= goal.cutoff()) {
        bounded++;
        discard(bound);
      } else {
        List<ObjectiveCut> cuts = List.of(incumbentCut, setting.unitCut(), nodeCut);
        pending.add(new Pending(node, new NodeRelaxation(relaxation, box, cuts, surrogate), bound));
      }
    }
    return pending;
  }

  private AscentBatch ascend(List<Pending> pending) {
    AscentBatch ascents = new AscentBatch(relaxation, setting.steps(), pending.size());
    double target = goal.cutoff() * (1 + PARAMETERS.overshoot());
    for (int k = 0; k < pending.size(); k++) {
      NodeRelaxation program = pending.get(k).program();
      WarmStart warm = pending.get(k).node().start;
      AscentBatch.Limits limits =
          warm == null
              ? new AscentBatch.Limits(target, PARAMETERS.coldRounds(), 0)
              : new AscentBatch.Limits(target, PARAMETERS.rounds(), PARAMETERS.patience());
      Iterate start = ascents.set(k, program, limits);
      if (warm == null) {
        WarmStart.cold(relaxation, start);
      } else {
        warm.restore(relaxation, program.box, start);
      }
    }
    ascents.run(setting.engine());
    return ascents;
  }

  private void conclude(Pending pending, Iterate iterate) {
    bounded++;
    NodeRelaxation program = pending.program();
    double dual = lagrangian.bound(program, iterate);
    boolean probes = Double.isFinite(dual) && dual < goal.cutoff();
    double probed = probes ? dual + probing.gain(lagrangian, program.box) : dual;
    double bound = Math.max(pending.bound(), Math.max(dual, probed));
    if (bound >= goal.cutoff()) {
      discard(bound);
      return;
    }
    ShipmentBox box = program.box.copy();
    if (probing.trim(lagrangian, box, goal.cutoff() - probed)) {
      discard(goal.cutoff());
      if (!tightener.tighten(box)) {
        return;
      }
    }
    if (box.isPoint()) {
      closeLeaf(box, bound);
    } else {
      branch(pending, box, iterate, bound);
    }
  }

  private void branch(Pending parent, ShipmentBox box, Iterate iterate, double bound) {
    WarmStart start = new WarmStart(parent.node().box, iterate);
    for (ShipmentBox child : setting.branching().split(box, parent.program(), iterate, probing)) {
      if (!tightener.tighten(child)) {
        continue;
      }
      if (child.isPoint()) {
        closeLeaf(child, bound);
      } else {
        open.add(new RltNode(child.pack(), bound, parent.node().depth() + 1, start));
      }
    }
  }

  private void closeLeaf(ShipmentBox point, double inherited) {
    bounded++;
    double[] x = new double[relaxation.layout.facilities];
    double[] y = new double[x.length];
    double bound = Math.max(inherited, locations.exact(point, x, y));
    if (bound < goal.incumbent().cost) {
      goal = goal.improvedBy(plans.ofLeaf(point, x, y, goal));
    }
    discard(bound);
  }

  private void discard(double bound) {
    closedBound = Math.min(closedBound, bound);
  }
}
