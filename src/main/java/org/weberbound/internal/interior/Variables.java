package org.weberbound.internal.interior;

/**
 * A value for each unknown of a {@link ProximalProgram} apart from the links': a point, a step or a
 * right-hand side.
 *
 * @param price λ, by customer
 * @param weight y, by site
 * @param mu μ, by site
 * @param raise δ, by hinge
 * @param row ν and then π, by row
 */
public record Variables(
    double[] price, double[] weight, double[] mu, double[] raise, double[] row) {
  public static Variables zeros(int customers, int sites, int hinges, int rows) {
    return new Variables(
        new double[customers],
        new double[sites],
        new double[sites],
        new double[hinges],
        new double[rows]);
  }
}
