package org.weberbound.internal.interior;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Solves a {@link ProximalProgram} roughly, by Mehrotra's predictor and corrector. No bound rests
 * on the answer.
 */
public final class InteriorPoint {
  private static final InteriorParameters TUNED = InteriorParameters.TUNED;
  private static final int WORK_PER_LINK = 14;

  private final ProximalProgram program;
  private final NewtonSystem bySites;
  private final NewtonSystem byCustomers;
  private final StepLengths limits = new StepLengths();
  private final LinkVariables links;

  private final HingeVariables hinges;
  private NewtonSystem system;
  private Variables point;
  private Variables anchor;

  /** The slack of each site's dual row and capacity row, and of each count row; no prices. */
  private Variables slack;

  private Variables slackStep;

  private double meanLoad;
  private int iterations;
  private boolean arrived;
  private long work;

  public InteriorPoint(ProximalProgram program) {
    this.program = program;
    bySites = new SiteSpaceSystem(program);
    byCustomers = new CustomerSpaceSystem(program);
    links = new LinkVariables(program, limits);
    hinges = new HingeVariables(program, limits);
    system = bySites;
    point = program.zeros();
    anchor = point;
    slack = point;
    slackStep = point;
  }

  /** Returns the effort so far, in rough nanoseconds. */
  public long work() {
    return work;
  }

  /** Returns those of the last solve, restarts included. */
  public int iterations() {
    return iterations;
  }

  /** Returns whether the last solve followed its path to the end. */
  public boolean arrived() {
    return arrived;
  }

  /** Starts from prices to stay near, and a guess at the rest. The start's ν are ignored. */
  public Variables solve(Variables start, PathEnds ends, BooleanSupplier stop) {
    pickSystem();
    links.prepare();
    hinges.prepare();
    meanLoad = program.meanLoad;
    iterations = 0;
    arrived = false;
    double mass = program.mass();
    double kappa = ends.startGap() / mass;
    for (int restarts = 0;
        !followPath(start, kappa, ends, mass, restarts < TUNED.maxRestarts(), stop);
        restarts++) {
      kappa *= TUNED.restartFactor();
    }
    return point;
  }

  /** Iterates from a κ to the end. Returns false if it may give up at the start, and does. */
  private boolean followPath(
      Variables start,
      double startKappa,
      PathEnds ends,
      double mass,
      boolean mayGiveUp,
      BooleanSupplier stop) {
    begin(start, startKappa);
    double endKappa = ends.endGap() / mass;
    double kappa = startKappa;
    double residual = 1;
    for (int iteration = 0; iteration < ends.iterations() && !stop.getAsBoolean(); iteration++) {
      Variables predicted = predict();
      double shortfall = 1 - Math.min(1, (limits.primal + limits.dual) / 2);
      double target =
          Math.max(kappa * Math.max(TUNED.leastCentring(), shortfall * shortfall), 0.7 * endKappa);
      Variables corrected =
          correct(predicted, target, Math.min(1, 4 * limits.primal * limits.dual));
      work += workOnSystem();
      iterations++;
      if (!isFinite(corrected)) {
        break;
      }
      if (mayGiveUp && iteration < 2 && Math.min(limits.primal, limits.dual) < TUNED.blocked()) {
        return false;
      }
      kappa = advance(corrected) / mass;
      residual *= 1 - Math.min(limits.primal, limits.dual);
      if (kappa <= endKappa && residual <= ends.residual()) {
        arrived = true;
        break;
      }
    }
    return true;
  }

  /** Returns the effort of one iteration on the present program, in rough nanoseconds. */
  public long iterationWork() {
    pickSystem();
    return workOnSystem();
  }

  /** Returns about the same for a program with few customers, without preparing to solve it. */
  public static long denseIterationWork(ProximalProgram program) {
    return CustomerSpaceSystem.denseWork(program) + workBesideSystem(program);
  }

  private long workOnSystem() {
    return system.work() + workBesideSystem(program);
  }

  private static long workBesideSystem(ProximalProgram program) {
    return (long) WORK_PER_LINK * program.links() + 100L * (program.segments() + program.hinges());
  }

  private void pickSystem() {
    system = program.customers < 2 * program.sites + program.hinges() ? byCustomers : bySites;
    system.prepare();
  }

  /** Returns the share on each of a site's links in the last solution. */
  public double[] shares(int site) {
    return links.shares(site);
  }

  private void begin(Variables start, double kappa) {
    anchor = start;
    point =
        new Variables(
            start.price().clone(),
            new double[program.sites],
            new double[program.sites],
            start.raise().clone(),
            start.row().clone());
    slack = program.zeros();
    slackStep = program.zeros();
    for (int row = program.equalities; row < program.rows(); row++) {
      point.row()[row] = Math.max(point.row()[row], 3 * kappa * meanLoad);
      slack.row()[row] = kappa * meanLoad / point.row()[row];
    }
    // Each ν starts where the dual rows of its sites are met on average.
    double[] weights = new double[program.equalities];
    Arrays.fill(point.row(), 0, program.equalities, 0);
    for (int s = 0; s < program.sites; s++) {
      double weight = TUNED.startingWeight(start.weight()[s]);
      double gains = centreSite(s, weight, start.mu()[s], kappa);
      int group = program.siteRows[s][0];
      double rest = siteDual(s, gains) - point.row()[group] + slack.weight()[s];
      weights[group] += weight;
      point.row()[group] += (-rest - point.row()[group]) * weight / weights[group];
    }
  }

  /** Puts a site's unknowns on the central path, and returns what its links gain. */
  private double centreSite(int site, double weight, double mu, double kappa) {
    double product = kappa * program.load[site];
    point.weight()[site] = weight;
    slack.weight()[site] = product / weight;
    if (program.isLimited(site)) {
      point.mu()[site] = Math.max(mu, 3 * kappa / weight);
      slack.mu()[site] = product / point.mu()[site];
    }
    for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
      hinges.centre(e, point, kappa / weight, kappa);
    }
    double gains = 0;
    for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
      links.centre(site, g, point, kappa);
      gains += links.sumBeta;
    }
    return gains;
  }

  /** Returns the site's dual row without its slack, which should come to minus that slack. */
  private double siteDual(int site, double gains) {
    double sum =
        gains
            - program.fixedCost[site]
            + (program.isLimited(site) ? program.capacity[site] * point.mu()[site] : 0);
    int[] rows = program.siteRows[site];
    for (int k = 0; k < rows.length; k++) {
      sum += program.siteCoefficients[site][k] * point.row()[rows[k]];
    }
    for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
      sum -= program.threshold[e] * point.raise()[e];
    }
    return sum;
  }

  private Variables predict() {
    Variables side = customerAndRowSides();
    for (int j = 0; j < program.customers; j++) {
      system.customerTerm[j] = program.demand[j] / program.priceStep[j];
    }
    for (int row = program.equalities; row < program.rows(); row++) {
      system.rowTerm[row] = slack.row()[row] / point.row()[row] + 1 / program.rowStep[row];
    }
    Arrays.fill(system.block, 0);
    Arrays.fill(slackStep.weight(), 0);
    Arrays.fill(slackStep.mu(), 0);
    Arrays.fill(slackStep.row(), 0);
    for (int s = 0; s < program.sites; s++) {
      lineariseSite(s, side);
    }
    system.factor();
    return finishStep(side);
  }

  private void lineariseSite(int site, Variables side) {
    int last = system.weightIndex(site);
    for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
      links.linearise(g, system, side.price());
      system.addSegment(site, g, links.sumFlex, links.sumFollow);
      system.addToBlock(site, last, last, -links.sumStiffness);
      addSegmentSides(site, g, side);
    }
    system.addToBlock(site, last, last, -slack.weight()[site] / point.weight()[site]);
    boolean limited = program.isLimited(site);
    system.addToBlock(site, 0, 0, limited ? slack.mu()[site] / point.mu()[site] : 1);
    system.addToBlock(site, last, 0, limited ? program.capacity[site] : 0);
    for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
      hinges.linearise(site, e, point, system);
    }
    finishSiteSides(site, side);
  }

  /**
   * Returns the step towards κ.
   *
   * @param trust how much of the predicted step's second-order error to make up for
   */
  private Variables correct(Variables predicted, double kappa, double trust) {
    Variables side = customerAndRowSides();
    for (int s = 0; s < program.sites; s++) {
      for (int g = program.segmentStart[s]; g < program.segmentStart[s + 1]; g++) {
        links.correct(s, g, predicted, kappa, trust, side.price());
        addSegmentSides(s, g, side);
      }
      double product = kappa * program.load[s];
      slackStep.weight()[s] =
          (product - trust * predicted.weight()[s] * slackStep.weight()[s]) / point.weight()[s];
      if (program.isLimited(s)) {
        slackStep.mu()[s] =
            (product - trust * predicted.mu()[s] * slackStep.mu()[s]) / point.mu()[s];
      }
      for (int e = program.hingeStart[s]; e < program.hingeStart[s + 1]; e++) {
        hinges.correct(e, point, predicted, kappa, trust);
      }
      finishSiteSides(s, side);
    }
    for (int row = program.equalities; row < program.rows(); row++) {
      slackStep.row()[row] =
          (kappa * meanLoad - trust * predicted.row()[row] * slackStep.row()[row])
              / point.row()[row];
      side.row()[row] += slackStep.row()[row];
    }
    return finishStep(side);
  }

  private Variables customerAndRowSides() {
    Variables side = program.zeros();
    for (int j = 0; j < program.customers; j++) {
      side.price()[j] =
          program.demand[j] * (1 - (point.price()[j] - anchor.price()[j]) / program.priceStep[j]);
    }
    for (int row = 0; row < program.rows(); row++) {
      double pull =
          row < program.equalities
              ? 0
              : (point.row()[row] - anchor.row()[row]) / program.rowStep[row];
      side.row()[row] = program.rowTarget[row] - pull;
    }
    for (int s = 0; s < program.sites; s++) {
      int[] rows = program.siteRows[s];
      for (int k = 0; k < rows.length; k++) {
        side.row()[rows[k]] -= program.siteCoefficients[s][k] * point.weight()[s];
      }
    }
    return side;
  }

  private void addSegmentSides(int site, int segment, Variables side) {
    side.weight()[site] += links.sumBeta;
    side.mu()[site] += links.sumX;
    program.addToHinges(site, segment, links.sumX, side.raise());
  }

  /** Until {@link #finishStep}, the slack steps hold the slacks aimed at if their partners stay. */
  private void finishSiteSides(int site, Variables side) {
    side.weight()[site] = -siteDual(site, side.weight()[site]) - slackStep.weight()[site];
    side.mu()[site] =
        program.isLimited(site)
            ? side.mu()[site] - program.capacity[site] * point.weight()[site] + slackStep.mu()[site]
            : 0;
    for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
      hinges.addToSide(site, e, point, side);
    }
  }

  private Variables finishStep(Variables step) {
    system.solve(step);
    limits.reset(1 / TUNED.toBoundary());
    for (int s = 0; s < program.sites; s++) {
      for (int g = program.segmentStart[s]; g < program.segmentStart[s + 1]; g++) {
        links.complete(s, g, step);
      }
      slackStep.weight()[s] -= slack.weight()[s] * (1 + step.weight()[s] / point.weight()[s]);
      limits.shorten(point.weight()[s], step.weight()[s], slack.weight()[s], slackStep.weight()[s]);
      if (program.isLimited(s)) {
        slackStep.mu()[s] -= slack.mu()[s] * (1 + step.mu()[s] / point.mu()[s]);
        limits.shorten(slack.mu()[s], slackStep.mu()[s], point.mu()[s], step.mu()[s]);
      }
    }
    for (int e = 0; e < program.hinges(); e++) {
      hinges.complete(e, point, step);
    }
    for (int row = program.equalities; row < program.rows(); row++) {
      slackStep.row()[row] -= slack.row()[row] * (1 + step.row()[row] / point.row()[row]);
      limits.shorten(slack.row()[row], slackStep.row()[row], point.row()[row], step.row()[row]);
    }
    return step;
  }

  private static boolean isFinite(Variables step) {
    double sum = 0;
    for (double[] values :
        new double[][] {step.price(), step.weight(), step.mu(), step.raise(), step.row()}) {
      for (double value : values) {
        sum += value;
      }
    }
    return Double.isFinite(sum);
  }

  /** Takes the step and returns the weighted sum of the complementary products. */
  private double advance(Variables step) {
    limits.primal *= TUNED.toBoundary();
    limits.dual *= TUNED.toBoundary();
    addTo(point.price(), limits.dual, step.price());
    addTo(point.mu(), limits.dual, step.mu());
    addTo(point.raise(), limits.dual, step.raise());
    addTo(point.row(), limits.dual, step.row());
    addTo(slack.weight(), limits.dual, slackStep.weight());
    addTo(point.weight(), limits.primal, step.weight());
    addTo(slack.mu(), limits.primal, slackStep.mu());
    addTo(slack.row(), limits.primal, slackStep.row());
    double products = 0;
    for (int s = 0; s < program.sites; s++) {
      for (int g = program.segmentStart[s]; g < program.segmentStart[s + 1]; g++) {
        links.advance(s, g, step);
        products += links.sumProducts;
      }
      products += point.weight()[s] * slack.weight()[s] + point.mu()[s] * slack.mu()[s];
    }
    for (int e = 0; e < program.hinges(); e++) {
      products += hinges.advance(e, point);
    }
    for (int row = program.equalities; row < program.rows(); row++) {
      products += point.row()[row] * slack.row()[row];
    }
    return products;
  }

  private static void addTo(double[] values, double length, double[] step) {
    for (int k = 0; k < values.length; k++) {
      values[k] += length * step[k];
    }
  }
}
