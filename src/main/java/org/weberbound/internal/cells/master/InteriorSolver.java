package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.Optional;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.interior.InteriorParameters;
import org.weberbound.internal.interior.InteriorPoint;
import org.weberbound.internal.interior.PathEnds;
import org.weberbound.internal.interior.ProximalProgram;
import org.weberbound.internal.interior.Variables;

/**
 * Solves a {@link SiteProgram} by the interior point, with a quadratic penalty on moving prices.
 */
final class InteriorSolver implements MasterSolver {
  private static final InteriorParameters TUNED = InteriorParameters.TUNED;

  private final SiteProgram program;
  private final ProximalProgram proximal;
  private final InteriorPoint onHost;

  InteriorSolver(SiteProgram program) {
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
    Variables point = onHost.solve(start, ends, request.stop());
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
    return onHost.shares(site);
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
    return onHost.work();
  }
}
