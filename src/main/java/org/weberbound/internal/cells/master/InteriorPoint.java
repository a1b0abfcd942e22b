package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Solves a {@link SiteProgram} roughly, by Mehrotra's predictor and corrector. The prices pay a
 * quadratic penalty for leaving their starting values, which keeps them sensible where the few
 * sites say nothing, and makes every program feasible. No bound rests on the answer.
 */
public final class InteriorPoint {
  private static final int MAX_ITERATIONS = 60;
  private static final double TO_BOUNDARY = 0.95;

  /** The share of the starting infeasibility that may remain. */
  private static final double RESIDUAL = 0.05;

  /** The weight that an unused site starts with. */
  private static final double LEAST_WEIGHT = 0.1;

  private static final double LEAST_CENTRING = 0.03;

  /** How much more freely a count row's price moves than the prices of one load would. */
  public static final double ROW_FREEDOM = 3;

  /** A first step shorter than this shows a start too near the boundary, so κ is raised. */
  private static final double BLOCKED = 0.1;

  private static final int MAX_RESTARTS = 3;
  private static final double RESTART_FACTOR = 20;

  private static final int WORK_PER_LINK = 14;

  private final SiteProgram program;
  private final NewtonSystem bySites;
  private final NewtonSystem byCustomers;
  private final StepLengths limits = new StepLengths();
  private final LinkVariables links;

  private NewtonSystem system;
  private Variables point;
  private Variables anchor;

  /** The slack of each site's dual row and capacity row, and of each count row; no prices. */
  private Variables slack;

  private Variables slackStep;
  private double stepSize;
  private double meanLoad;
  private long work;

  public InteriorPoint(SiteProgram program) {
    this.program = program;
    bySites = new SiteSpaceSystem(program);
    byCustomers = new CustomerSpaceSystem(program);
    links = new LinkVariables(program, limits);
    system = bySites;
    point = Variables.zeros(program);
    anchor = point;
    slack = point;
    slackStep = point;
  }

  /** Returns the effort so far, in rough nanoseconds. */
  public long work() {
    return work;
  }

  /**
   * Returns the program's solution.
   *
   * @param start the prices to stay near and a guess at the rest; its ν are ignored
   * @param step how far a price moves when its customer is not served at all
   * @param startGap about how far the start is from optimal, in cost
   * @param endGap how far the answer may be
   */
  public Variables solve(
      Variables start, double step, double startGap, double endGap, BooleanSupplier stop) {
    stepSize = step;
    double mass = prepare();
    double kappa = startGap / mass;
    for (int restarts = 0;
        !followPath(start, kappa, endGap / mass, mass, restarts < MAX_RESTARTS, stop);
        restarts++) {
      kappa *= RESTART_FACTOR;
    }
    return point;
  }

  /** Iterates from one κ to the other. Returns false if it may give up at the start, and does. */
  private boolean followPath(
      Variables start,
      double startKappa,
      double endKappa,
      double mass,
      boolean mayGiveUp,
      BooleanSupplier stop) {
    begin(start, startKappa);
    double kappa = startKappa;
    double residual = 1;
    for (int iteration = 0; iteration < MAX_ITERATIONS && !stop.getAsBoolean(); iteration++) {
      Variables predicted = predict();
      double shortfall = 1 - Math.min(1, (limits.primal + limits.dual) / 2);
      double target =
          Math.max(kappa * Math.max(LEAST_CENTRING, shortfall * shortfall), 0.7 * endKappa);
      Variables corrected =
          correct(predicted, target, Math.min(1, 4 * limits.primal * limits.dual));
      work += system.work() + (long) WORK_PER_LINK * program.links + 100L * program.sites;
      if (!isFinite(corrected)) {
        break;
      }
      if (mayGiveUp && iteration < 2 && Math.min(limits.primal, limits.dual) < BLOCKED) {
        return false;
      }
      kappa = advance(corrected) / mass;
      residual *= 1 - Math.min(limits.primal, limits.dual);
      if (kappa <= endKappa && residual <= RESIDUAL) {
        break;
      }
    }
    return true;
  }

  /** Returns the share on each of a site's links in the last solution. */
  public double[] shares(int site) {
    return links.shares(site);
  }

  /** Sizes everything, and returns the total weight of the complementary pairs. */
  private double prepare() {
    system = program.customers < 2 * program.sites ? byCustomers : bySites;
    system.prepare();
    links.prepare();
    meanLoad = Arrays.stream(program.load).sum() / program.sites;
    double mass = meanLoad * (program.rows() - program.equalities);
    for (int s = 0; s < program.sites; s++) {
      mass += program.load[s] * (program.isLimited(s) ? 2 : 1);
    }
    for (int p = 0; p < program.links; p++) {
      mass += 2 * program.demand[program.linkCustomer[p]];
    }
    return mass;
  }

  private void begin(Variables start, double kappa) {
    anchor = start;
    point =
        new Variables(
            start.price().clone(),
            new double[program.sites],
            new double[program.sites],
            start.row().clone());
    slack = Variables.zeros(program);
    slackStep = Variables.zeros(program);
    for (int row = program.equalities; row < program.rows(); row++) {
      point.row()[row] = Math.max(point.row()[row], 3 * kappa * meanLoad);
      slack.row()[row] = kappa * meanLoad / point.row()[row];
    }
    // Each ν starts where the dual rows of its sites are met on average.
    double[] weights = new double[program.equalities];
    Arrays.fill(point.row(), 0, program.equalities, 0);
    for (int s = 0; s < program.sites; s++) {
      double weight = start.weight()[s] * (1 - LEAST_WEIGHT) + LEAST_WEIGHT;
      double product = kappa * program.load[s];
      point.weight()[s] = weight;
      slack.weight()[s] = product / weight;
      if (program.isLimited(s)) {
        point.mu()[s] = Math.max(start.mu()[s], 3 * kappa / weight);
        slack.mu()[s] = product / point.mu()[s];
      }
      links.centre(s, point, kappa);
      int group = program.siteRows[s][0];
      double rest = siteDual(s, links.sumBeta) - point.row()[group] + slack.weight()[s];
      weights[group] += weight;
      point.row()[group] += (-rest - point.row()[group]) * weight / weights[group];
    }
  }

  /** Returns the site's dual row without its slack, which should come to minus that slack. */
  private double siteDual(int site, double gains) {
    double sum = gains + (program.isLimited(site) ? program.capacity[site] * point.mu()[site] : 0);
    for (int row : program.siteRows[site]) {
      sum += program.rowCoefficient[row] * point.row()[row];
    }
    return sum;
  }

  private Variables predict() {
    Variables side = customerAndRowSides();
    for (int j = 0; j < program.customers; j++) {
      system.customerTerm[j] = program.demand[j] / stepSize;
    }
    Arrays.fill(slackStep.weight(), 0);
    Arrays.fill(slackStep.mu(), 0);
    Arrays.fill(slackStep.row(), 0);
    for (int s = 0; s < program.sites; s++) {
      links.linearise(s, system, side.price());
      boolean limited = program.isLimited(s);
      system.weightTerm[s] = links.sumStiffness + slack.weight()[s] / point.weight()[s];
      system.crossTerm[s] = limited ? program.capacity[s] - links.sumFollow : 0;
      system.muTerm[s] = limited ? links.sumFlex + slack.mu()[s] / point.mu()[s] : 1;
      setSiteSides(s, side);
    }
    for (int row = program.equalities; row < program.rows(); row++) {
      system.rowTerm[row] = slack.row()[row] / point.row()[row] + 1 / rowStepSize();
    }
    system.factor();
    return finishStep(side);
  }

  /**
   * Returns the step towards κ.
   *
   * @param trust how much of the predicted step's second-order error to make up for
   */
  private Variables correct(Variables predicted, double kappa, double trust) {
    Variables side = customerAndRowSides();
    for (int s = 0; s < program.sites; s++) {
      links.correct(s, predicted, kappa, trust, side.price());
      double product = kappa * program.load[s];
      slackStep.weight()[s] =
          (product - trust * predicted.weight()[s] * slackStep.weight()[s]) / point.weight()[s];
      if (program.isLimited(s)) {
        slackStep.mu()[s] =
            (product - trust * predicted.mu()[s] * slackStep.mu()[s]) / point.mu()[s];
      }
      setSiteSides(s, side);
    }
    for (int row = program.equalities; row < program.rows(); row++) {
      slackStep.row()[row] =
          (kappa * meanLoad - trust * predicted.row()[row] * slackStep.row()[row])
              / point.row()[row];
      side.row()[row] += slackStep.row()[row];
    }
    return finishStep(side);
  }

  private double rowStepSize() {
    return ROW_FREEDOM * stepSize * meanLoad;
  }

  private Variables customerAndRowSides() {
    Variables side = Variables.zeros(program);
    for (int j = 0; j < program.customers; j++) {
      side.price()[j] = program.demand[j] * (1 - (point.price()[j] - anchor.price()[j]) / stepSize);
    }
    for (int row = 0; row < program.rows(); row++) {
      double drift = row < program.equalities ? 0 : point.row()[row] - anchor.row()[row];
      side.row()[row] = program.rowTarget[row] - drift / rowStepSize();
    }
    for (int s = 0; s < program.sites; s++) {
      for (int row : program.siteRows[s]) {
        side.row()[row] -= program.rowCoefficient[row] * point.weight()[s];
      }
    }
    return side;
  }

  /** Until {@link #finishStep}, the slack steps hold the slacks aimed at if their partners stay. */
  private void setSiteSides(int site, Variables side) {
    side.weight()[site] = -siteDual(site, links.sumBeta) - slackStep.weight()[site];
    if (program.isLimited(site)) {
      side.mu()[site] =
          links.sumX - program.capacity[site] * point.weight()[site] + slackStep.mu()[site];
    }
  }

  private Variables finishStep(Variables step) {
    system.solve(step);
    limits.reset(1 / TO_BOUNDARY);
    for (int s = 0; s < program.sites; s++) {
      links.complete(s, step);
      slackStep.weight()[s] -= slack.weight()[s] * (1 + step.weight()[s] / point.weight()[s]);
      limit(point.weight()[s], step.weight()[s], slack.weight()[s], slackStep.weight()[s]);
      if (program.isLimited(s)) {
        slackStep.mu()[s] -= slack.mu()[s] * (1 + step.mu()[s] / point.mu()[s]);
        limit(slack.mu()[s], slackStep.mu()[s], point.mu()[s], step.mu()[s]);
      }
    }
    for (int row = program.equalities; row < program.rows(); row++) {
      slackStep.row()[row] -= slack.row()[row] * (1 + step.row()[row] / point.row()[row]);
      limit(slack.row()[row], slackStep.row()[row], point.row()[row], step.row()[row]);
    }
    return step;
  }

  private void limit(double primal, double primalStep, double dual, double dualStep) {
    limits.primal = StepLengths.fit(limits.primal, primal, primalStep);
    limits.dual = StepLengths.fit(limits.dual, dual, dualStep);
  }

  private static boolean isFinite(Variables step) {
    double sum = 0;
    for (double[] values : new double[][] {step.price(), step.weight(), step.mu(), step.row()}) {
      for (double value : values) {
        sum += value;
      }
    }
    return Double.isFinite(sum);
  }

  /** Takes the step and returns the weighted sum of the complementary products. */
  private double advance(Variables step) {
    limits.primal *= TO_BOUNDARY;
    limits.dual *= TO_BOUNDARY;
    addTo(point.price(), limits.dual, step.price());
    addTo(point.mu(), limits.dual, step.mu());
    addTo(point.row(), limits.dual, step.row());
    addTo(slack.weight(), limits.dual, slackStep.weight());
    addTo(point.weight(), limits.primal, step.weight());
    addTo(slack.mu(), limits.primal, slackStep.mu());
    addTo(slack.row(), limits.primal, slackStep.row());
    double products = 0;
    for (int s = 0; s < program.sites; s++) {
      links.advance(s, step);
      products +=
          links.sumProducts + point.weight()[s] * slack.weight()[s] + point.mu()[s] * slack.mu()[s];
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
