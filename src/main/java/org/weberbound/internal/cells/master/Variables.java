package org.weberbound.internal.cells.master;

/**
 * A value for each unknown of a {@link SiteProgram} apart from the links': a point, a step or a
 * right-hand side.
 *
 * @param price λ, by customer
 * @param weight y, by site
 * @param mu μ, by site
 * @param raise δ, by hinge
 * @param row ν and then π, by row
 */
record Variables(double[] price, double[] weight, double[] mu, double[] raise, double[] row) {
  static Variables zeros(SiteProgram program) {
    return new Variables(
        new double[program.customers],
        new double[program.sites],
        new double[program.sites],
        new double[program.hinges],
        new double[program.rows()]);
  }
}
