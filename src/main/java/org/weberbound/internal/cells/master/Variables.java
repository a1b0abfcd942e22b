package org.weberbound.internal.cells.master;

/**
 * A value for each unknown of a {@link SiteProgram} apart from the links': a point, a step or a
 * right-hand side.
 *
 * @param price λ, by customer
 * @param weight y, by site
 * @param mu μ, by site
 * @param row ν and then π, by count row
 */
public record Variables(double[] price, double[] weight, double[] mu, double[] row) {
  static Variables zeros(SiteProgram program) {
    return new Variables(
        new double[program.customers],
        new double[program.sites],
        new double[program.sites],
        new double[program.rows()]);
  }
}
