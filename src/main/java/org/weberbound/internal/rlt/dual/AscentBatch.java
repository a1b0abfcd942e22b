package org.weberbound.internal.rlt.dual;

import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.kernel.rlt.RltJob;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;

/** The dual ascents of some nodes, as one job of the kernel. */
public final class AscentBatch {
  private final RltRelaxation relaxation;
  private final DiagonalPreconditioner steps;
  private final RltJob job;

  /**
   * When a node's ascent ends.
   *
   * @param target the bound that is enough, in the problem's units
   * @param rounds the most rounds; a node gets fewer if they would make the launch long
   * @param patience it gives up when this many rounds like the last would not reach the target
   */
  public record Limits(double target, int rounds, double patience) {}

  public AscentBatch(RltRelaxation relaxation, DiagonalPreconditioner steps, int nodes) {
    this.relaxation = relaxation;
    this.steps = steps;
    job = new RltJob(relaxation.resident, nodes);
  }

  /** States a node's problem, and returns its start for the caller to fill. */
  public Iterate set(int node, NodeRelaxation program, Limits limits) {
    job.limit(node, limits.target() / relaxation.costScale, limits.rounds(), limits.patience());
    program.write(job.input(), job.inputOf(node));
    steps.write(program, job.input(), job.inputOf(node));
    return job.start(node);
  }

  public void run(Engine engine) {
    engine.run(job);
  }

  /** Returns the iterate with the best value. */
  public Iterate result(int node) {
    return job.result(node);
  }

  /** Returns the kernel's own value in the problem's units, which rounding may have raised. */
  public double estimate(int node) {
    return job.value(node) * relaxation.costScale;
  }

  public int roundsDone(int node) {
    return job.roundsDone(node);
  }
}
