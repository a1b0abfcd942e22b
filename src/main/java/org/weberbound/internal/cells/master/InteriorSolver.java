package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.interior.InteriorParameters;
import org.weberbound.internal.interior.InteriorPoint;
import org.weberbound.internal.interior.PathEnds;
import org.weberbound.internal.interior.ProximalProgram;
import org.weberbound.internal.interior.Variables;
import org.weberbound.internal.kernel.interior.InteriorJob;

/**
 * Solves a {@link SiteProgram} by the interior point, with a quadratic penalty on moving prices. A
 * small one goes to the interior kernel where the engine offloads that, and to the host if floats
 * fail it.
 */
final class InteriorSolver implements MasterSolver {
  private static final InteriorParameters TUNED = InteriorParameters.TUNED;

  private final SiteProgram program;
  private final ProximalProgram proximal;
  private final InteriorPoint onHost;
  private final Engine engine;
  private long kernelWork;

  /** The last solve, if it was the kernel's. */
  private @Nullable InteriorJob answered;

  InteriorSolver(SiteProgram program, Engine engine) {
    this.engine = engine;
    this.program = program;
    proximal = new ProximalProgram(program.demand);
    onHost = new InteriorPoint(proximal);
  }

  /** The start's ν are ignored. */
  @Override
  public Solution solve(Variables start, Request request) {
    borrowProgram();
    double step = request.stabilisation().step() * request.tolerances().unitCost();
    setSteps(step, request);
    double room = request.tolerances().room();
    double fineness = request.stabilisation().integrality() / Stabilisation.COARSE;
    PathEnds ends =
        new PathEnds(
            TUNED.startGap() * room,
            TUNED.endGap() * room * Math.sqrt(fineness),
            TUNED.residual() * fineness,
            TUNED.maxIterations());
    Variables point =
        inKernel(start, ends, request).orElseGet(() -> onHost.solve(start, ends, request.stop()));
    double infeasibility = 0;
    for (int j = 0; j < program.customers; j++) {
      infeasibility += program.demand[j] * Math.abs(point.price()[j] - start.price()[j]) / step;
    }
    for (int row = program.equalities; row < program.rows(); row++) {
      infeasibility +=
          proximal.meanLoad * Math.abs(point.row()[row] - start.row()[row]) / proximal.rowStep[row];
    }
    return new Solution(point, infeasibility, 0);
  }

  private Optional<Variables> inKernel(Variables start, PathEnds ends, Request request) {
    answered = null;
    if (!suitsKernel(start, ends, request)) {
      return Optional.empty();
    }
    InteriorJob job = new InteriorJob(proximal, start, ends, request.tolerances().unitCost());
    engine.run(job);
    kernelWork += job.iterations() * InteriorPoint.denseIterationWork(proximal);
    Variables point = job.point();
    answered = job.arrived() && resolves(point, ends, request.tolerances()) ? job : null;
    return answered == null ? Optional.empty() : Optional.of(point);
  }

  /** The engine is asked last, since it may have to build the kernel. */
  private boolean suitsKernel(Variables start, PathEnds ends, Request request) {
    return InteriorJob.fits(proximal)
        && resolves(start, ends, request.tolerances())
        && !request.stop().getAsBoolean()
        && engine.offloads(Kernel.INTERIOR);
  }

  /** Returns whether floats can tell the end gap beside the terms that cancel at these prices. */
  private boolean resolves(Variables point, PathEnds ends, Tolerances tolerances) {
    double turnover = tolerances.cost();
    for (int j = 0; j < program.customers; j++) {
      turnover += program.demand[j] * Math.abs(point.price()[j]);
    }
    for (int row = program.equalities; row < program.rows(); row++) {
      turnover += Math.abs(point.row()[row]) * Math.max(1, Math.abs(program.rowTarget[row]));
    }
    return ends.endGap() > TUNED.floatGap() * turnover;
  }

  /** Returns the effort of one iteration on the present program, in rough nanoseconds. */
  long iterationWork() {
    borrowProgram();
    return onHost.iterationWork();
  }

  private void borrowProgram() {
    proximal.sites = program.sites;
    proximal.segmentStart = program.segmentStart;
    proximal.hingeStart = program.hingeStart;
    proximal.capacity = program.capacity;
    proximal.load = program.load;
    proximal.fixedCost = program.fixedCost;
    proximal.siteRows = program.siteRows;
    proximal.siteCoefficients = program.siteCoefficients;
    proximal.linkStart = program.linkStart;
    proximal.segmentHinges = program.segmentHinges;
    proximal.linkCustomer = program.linkCustomer;
    proximal.linkCost = program.linkCost;
    proximal.hingeRow = program.hingeRow;
    proximal.threshold = program.threshold;
    proximal.slope = program.slope;
    proximal.rowTarget = program.rowTarget;
    proximal.equalities = program.equalities;

    proximal.meanLoad = program.meanLoad();
  }

  private void setSteps(double step, Request request) {
    Arrays.setAll(proximal.priceStep, j -> step * request.priceScale()[j]);
    double ofRule = TUNED.rowFreedom() * step * proximal.meanLoad;
    double ofCut =
        TUNED.cutStep()
            * request.tolerances().unitCost()
            * proximal.meanLoad
            * request.stabilisation().reach();
    proximal.rowStep = new double[program.rows()];
    Arrays.fill(proximal.rowStep, 0, program.firstCutRow, ofRule);
    Arrays.fill(proximal.rowStep, program.firstCutRow, program.rows(), Math.min(ofRule, ofCut));
  }

  @Override
  public Optional<Solution> refine() {
    return Optional.empty();
  }

  @Override
  public double[] shares(int site) {
    return answered == null ? onHost.shares(site) : answered.shares(site);
  }

  @Override
  public boolean carriesOver() {
    return false;
  }

  @Override
  public StepControl judge(StepControl.Outcome outcome) {
    return StepControl.ofProximalTerm(outcome, TUNED.endGap());
  }

  @Override
  public long work() {
    return onHost.work() + kernelWork;
  }
}
