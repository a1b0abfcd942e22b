package org.weberbound.internal.interior;

import java.util.Arrays;

/**
 * The interior point's unknowns on each link: the share x with its reduced cost α, and the room u =
 * y − x with its price β. They keep x + u = y and α − β = c + μ − Σδ − λ throughout, and the
 * central path has xα = uβ = κ. Each method handles one segment's links and leaves that segment's
 * sums in the fields.
 */
final class LinkVariables {
  private final ProximalProgram program;
  private final StepLengths limits;

  private double[] x = new double[0];
  private double[] u = new double[0];
  private double[] alpha = new double[0];
  private double[] beta = new double[0];

  /** 1 / (αu + βx). */
  private double[] inverse = new double[0];

  /** The steps of x and β: first their parts that the other unknowns do not affect, then whole. */
  private double[] stepX = new double[0];

  private double[] stepBeta = new double[0];

  // Demand-weighted sums over the last segment's links.
  double sumX;
  double sumBeta;
  double sumProducts;
  double sumFlex;
  double sumFollow;
  double sumStiffness;

  LinkVariables(ProximalProgram program, StepLengths limits) {
    this.program = program;
    this.limits = limits;
  }

  void prepare() {
    if (x.length < program.links()) {
      int room = program.linkCost.length;
      x = new double[room];
      u = new double[room];
      alpha = new double[room];
      beta = new double[room];
      inverse = new double[room];
      stepX = new double[room];
      stepBeta = new double[room];
    }
  }

  double[] shares(int site) {
    return Arrays.copyOfRange(x, program.firstLink(site), program.firstLink(site + 1));
  }

  /** Puts the links on the central path for the site's weight and the prices. */
  void centre(int site, int segment, Variables point, double kappa) {
    double weight = point.weight()[site];
    double mu = point.mu()[site] - program.sumOverHinges(site, segment, point.raise());
    double[] price = point.price();
    double width = kappa / weight;
    double shipped = 0;
    double gains = 0;
    for (int p = program.linkStart[segment]; p < program.linkStart[segment + 1]; p++) {
      int j = program.linkCustomer[p];
      double reduced = program.linkCost[p] + mu - price[j];
      double size = Math.abs(reduced);
      double small =
          width + 2 * width * (width / (size + Math.sqrt(size * size + 4 * width * width)));
      alpha[p] = small + (size + reduced) / 2;
      beta[p] = small + (size - reduced) / 2;
      x[p] = kappa / alpha[p];
      u[p] = kappa / beta[p];
      shipped += program.demand[j] * x[p];
      gains += program.demand[j] * beta[p];
    }
    sumX = shipped;
    sumBeta = gains;
  }

  /**
   * Enters the links into the Newton system, and into the right-hand side of the step that aims at
   * κ = 0. Leaves Σ d(x + fixed step) and Σ d(β + fixed step) in {@link #sumX} and {@link
   * #sumBeta}.
   */
  void linearise(int segment, NewtonSystem system, double[] unserved) {
    double[] flex = system.flex;
    double[] follow = system.follow;
    double[] customerTerm = system.customerTerm;
    double shipped = 0;
    double gains = 0;
    double flexes = 0;
    double follows = 0;
    double stiffness = 0;
    for (int p = program.linkStart[segment]; p < program.linkStart[segment + 1]; p++) {
      int j = program.linkCustomer[p];
      double demand = program.demand[j];
      double scale = 1 / (alpha[p] * u[p] + beta[p] * x[p]);
      double give = x[p] * u[p] * scale;
      double stiff = alpha[p] * beta[p] * scale;
      inverse[p] = scale;
      flex[p] = demand * give;
      follow[p] = demand * beta[p] * x[p] * scale;
      stepX[p] = give * (beta[p] - alpha[p]);
      stepBeta[p] = -stiff * (x[p] + u[p]);
      double amount = demand * (x[p] + stepX[p]);
      customerTerm[j] += flex[p];
      unserved[j] -= amount;
      shipped += amount;
      gains += demand * (beta[p] + stepBeta[p]);
      flexes += flex[p];
      follows += follow[p];
      stiffness += demand * stiff;
    }
    sumX = shipped;
    sumBeta = gains;
    sumFlex = flexes;
    sumFollow = follows;
    sumStiffness = stiffness;
  }

  /** Completes the links' steps from those of the other unknowns, and shortens the step to fit. */
  void complete(int site, int segment, Variables step) {
    double weight = step.weight()[site];
    double mu = step.mu()[site] - program.sumOverHinges(site, segment, step.raise());
    double[] price = step.price();
    double primal = limits.primal;
    double dual = limits.dual;
    for (int p = program.linkStart[segment]; p < program.linkStart[segment + 1]; p++) {
      double gain = price[program.linkCustomer[p]] - mu;
      double dx = stepX[p] + x[p] * inverse[p] * (beta[p] * weight + u[p] * gain);
      double dBeta = stepBeta[p] + beta[p] * inverse[p] * (x[p] * gain - alpha[p] * weight);
      stepX[p] = dx;
      stepBeta[p] = dBeta;
      primal = StepLengths.fit(StepLengths.fit(primal, x[p], dx), u[p], weight - dx);
      dual = StepLengths.fit(StepLengths.fit(dual, beta[p], dBeta), alpha[p], dBeta - gain);
    }
    limits.primal = primal;
    limits.dual = dual;
  }

  /** As the second half of {@link #linearise}, for the step to κ that corrects a predicted one. */
  void correct(
      int site, int segment, Variables predicted, double kappa, double trust, double[] unserved) {
    double weight = predicted.weight()[site];
    double mu = predicted.mu()[site] - program.sumOverHinges(site, segment, predicted.raise());
    double[] price = predicted.price();
    double shipped = 0;
    double gains = 0;
    for (int p = program.linkStart[segment]; p < program.linkStart[segment + 1]; p++) {
      int j = program.linkCustomer[p];
      double shareError =
          kappa - x[p] * alpha[p] - trust * stepX[p] * (stepBeta[p] + mu - price[j]);
      double roomError = kappa - u[p] * beta[p] - trust * (weight - stepX[p]) * stepBeta[p];
      stepX[p] = inverse[p] * (shareError * u[p] - roomError * x[p]);
      stepBeta[p] = inverse[p] * (roomError * alpha[p] + shareError * beta[p]);
      double amount = program.demand[j] * (x[p] + stepX[p]);
      unserved[j] -= amount;
      shipped += amount;
      gains += program.demand[j] * (beta[p] + stepBeta[p]);
    }
    sumX = shipped;
    sumBeta = gains;
  }

  /** Takes the step, and leaves Σ d(xα + uβ) in {@link #sumProducts}. */
  void advance(int site, int segment, Variables step) {
    double weight = step.weight()[site];
    double mu = step.mu()[site] - program.sumOverHinges(site, segment, step.raise());
    double[] price = step.price();
    double primal = limits.primal;
    double dual = limits.dual;
    double products = 0;
    for (int p = program.linkStart[segment]; p < program.linkStart[segment + 1]; p++) {
      int j = program.linkCustomer[p];
      x[p] += primal * stepX[p];
      u[p] += primal * (weight - stepX[p]);
      beta[p] += dual * stepBeta[p];
      alpha[p] += dual * (stepBeta[p] + mu - price[j]);
      products += program.demand[j] * (x[p] * alpha[p] + u[p] * beta[p]);
    }
    sumProducts = products;
  }
}
