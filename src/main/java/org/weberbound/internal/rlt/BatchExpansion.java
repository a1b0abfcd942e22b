package org.weberbound.internal.rlt;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Expansion;
import org.weberbound.internal.search.Goal;

/** One task: bounds some nodes in a single job, and splits those that survive. */
final class BatchExpansion {
  /** The most rounds from a parent's iterate. More would save fewer nodes than they cost. */
  private static final int ROUNDS = 6;

  private static final int COLD_ROUNDS = 12;

  /** See {@link RltJob.Limits}. */
  private static final double PATIENCE = 4;

  /** The kernel aims this share past the cutoff, so that its rounding seldom costs a split. */
  private static final double OVERSHOOT = 1e-5;

  /** Location-allocation starts from the first node of a task and from one in so many after it. */
  private static final int DESCENT_INTERVAL = 16;

  /** Turns the kernel's operations into effort, with the host's share of a node. */
  private static final int OPERATIONS_PER_NANOSECOND = 40;

  private final Setting setting;
  private final Relaxation relaxation;
  private final BoxTightener tightener;
  private final LocationBounds locations;
  private final Lagrangian lagrangian;
  private final Probing probing;
  private final NodePlans plans;
  private final List<RltNode> open = new ArrayList<>();

  private Goal goal;
  private double closedBound = Double.POSITIVE_INFINITY;
  private long bounded;
  private long work;

  /** What all tasks of a search share. */
  record Setting(
      Relaxation relaxation,
      StepSizes steps,
      Corners corners,
      Branching branching,
      ObjectiveCut unitCut,
      Engine engine,
      boolean heuristics) {}

  /** A node that goes to the kernel, with its bound so far. */
  private record Pending(RltNode node, NodeProgram program, double bound) {}

  BatchExpansion(Setting setting, Goal goal) {
    this.setting = setting;
    this.goal = goal;
    relaxation = setting.relaxation();
    tightener = new BoxTightener(relaxation.amounts);
    locations = new LocationBounds(relaxation);
    lagrangian = new Lagrangian(relaxation);
    probing = new Probing(relaxation, setting.corners());
    plans = new NodePlans(relaxation);
  }

  Expansion<RltNode> run(List<RltNode> nodes, Surrogate surrogate, Runnable onCommit) {
    List<Pending> pending = screen(nodes, surrogate);
    if (goal.stop().getAsBoolean()) {
      pending.forEach(waiting -> open.add(waiting.node()));
    } else if (!pending.isEmpty()) {
      RltJob job = ascend(pending);
      for (int k = 0; k < pending.size(); k++) {
        if (setting.heuristics() && k % DESCENT_INTERVAL == 0) {
          goal = goal.improvedBy(plans.descendFrom(job.result(k), goal));
        }
        conclude(pending.get(k), job.result(k));
        work +=
            job.roundsDone(k)
                * RltJob.roundOperations(relaxation.layout)
                / OPERATIONS_PER_NANOSECOND;
      }
    }
    Plan best = goal.incumbent();
    return new Expansion<>(open, closedBound, best, bounded, work + plans.work(), onCommit);
  }

  /** Closes the nodes that need no kernel, and returns the others. */
  private List<Pending> screen(List<RltNode> nodes, Surrogate surrogate) {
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
        pending.add(new Pending(node, new NodeProgram(relaxation, box, cuts, surrogate), bound));
      }
    }
    return pending;
  }

  private RltJob ascend(List<Pending> pending) {
    RltJob job = new RltJob(relaxation, pending.size());
    double target = goal.cutoff() * (1 + OVERSHOOT);
    for (int k = 0; k < pending.size(); k++) {
      NodeProgram program = pending.get(k).program();
      WarmStart warm = pending.get(k).node().start;
      RltJob.Limits limits =
          warm == null
              ? new RltJob.Limits(target, COLD_ROUNDS, 0)
              : new RltJob.Limits(target, ROUNDS, PATIENCE);
      Iterate start = job.set(k, program, setting.steps(), limits);
      if (warm == null) {
        WarmStart.cold(relaxation, start);
      } else {
        warm.restore(relaxation, program.box, start);
      }
    }
    setting.engine().run(job);
    return job;
  }

  private void conclude(Pending pending, Iterate iterate) {
    bounded++;
    NodeProgram program = pending.program();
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
