package org.weberbound.internal.interior;

/**
 * The interior point's unknowns on each hinge: the deficit p with its price τ = slope · π − δ, and
 * the surplus q with its price δ. At a solution, shipments + p − q = threshold · y.
 */
final class HingeVariables {
  private final ProximalProgram program;
  private final StepLengths limits;
  private double[] deficit = {};
  private double[] surplus = {};

  /** First the values aimed at if their prices stay, then the whole steps. */
  private double[] deficitStep = {};

  private double[] surplusStep = {};

  HingeVariables(ProximalProgram program, StepLengths limits) {
    this.program = program;
    this.limits = limits;
  }

  void prepare() {
    deficit = new double[program.hinges()];
    surplus = new double[program.hinges()];
    deficitStep = new double[program.hinges()];
    surplusStep = new double[program.hinges()];
  }

  /** Returns the weight of each of a hinge's two complementary pairs. */
  private double mass(int hinge) {
    return program.threshold[hinge];
  }

  private double tau(int hinge, Variables values) {
    return program.slope[hinge] * values.row()[program.hingeRow[hinge]] - values.raise()[hinge];
  }

  /** Moves δ at least a margin from its limits, and puts p and q on the central path. */
  void centre(int hinge, Variables point, double margin, double kappa) {
    double most = program.slope[hinge] * point.row()[program.hingeRow[hinge]];
    double least = Math.min(most / 2, margin);
    point.raise()[hinge] = Math.max(least, Math.min(most - least, point.raise()[hinge]));
    if (!(tau(hinge, point) > 0)) {
      point.raise()[hinge] = most * (1 - 1e-9);
    }
    deficit[hinge] = kappa * mass(hinge) / tau(hinge, point);
    surplus[hinge] = kappa * mass(hinge) / point.raise()[hinge];
  }

  /** Enters a hinge into the Newton system, for the step that aims at κ = 0. */
  void linearise(int site, int hinge, Variables point, NewtonSystem system) {
    double give = deficit[hinge] / tau(hinge, point);
    int at = 1 + hinge - program.hingeStart[site];
    system.addToBlock(site, at, at, give + surplus[hinge] / point.raise()[hinge]);
    system.addToBlock(site, system.weightIndex(site), at, program.threshold[hinge]);
    system.hingeTerm[hinge] = give * program.slope[hinge];
    system.rowTerm[program.hingeRow[hinge]] += give * program.slope[hinge] * program.slope[hinge];
    deficitStep[hinge] = 0;
    surplusStep[hinge] = 0;
  }

  /** Aims at κ instead, making up for a share of the predicted step's second-order error. */
  void correct(int hinge, Variables point, Variables predicted, double kappa, double trust) {
    double product = kappa * mass(hinge);
    deficitStep[hinge] =
        (product - trust * tau(hinge, predicted) * deficitStep[hinge]) / tau(hinge, point);
    surplusStep[hinge] =
        (product - trust * predicted.raise()[hinge] * surplusStep[hinge]) / point.raise()[hinge];
  }

  /** Completes the right-hand side, which holds the hinge's shipments. */
  void addToSide(int site, int hinge, Variables point, Variables side) {
    side.raise()[hinge] +=
        deficitStep[hinge] - surplusStep[hinge] - program.threshold[hinge] * point.weight()[site];
    side.row()[program.hingeRow[hinge]] += program.slope[hinge] * deficitStep[hinge];
  }

  /** Completes the steps of p and q, and shortens the step to fit. */
  void complete(int hinge, Variables point, Variables step) {
    deficitStep[hinge] -= deficit[hinge] * (1 + tau(hinge, step) / tau(hinge, point));
    surplusStep[hinge] -= surplus[hinge] * (1 + step.raise()[hinge] / point.raise()[hinge]);
    limits.shorten(deficit[hinge], deficitStep[hinge], tau(hinge, point), tau(hinge, step));
    limits.shorten(surplus[hinge], surplusStep[hinge], point.raise()[hinge], step.raise()[hinge]);
  }

  /** Takes the step that the point has taken, and returns pτ + qδ. */
  double advance(int hinge, Variables point) {
    deficit[hinge] += limits.primal * deficitStep[hinge];
    surplus[hinge] += limits.primal * surplusStep[hinge];
    return deficit[hinge] * tau(hinge, point) + surplus[hinge] * point.raise()[hinge];
  }
}
