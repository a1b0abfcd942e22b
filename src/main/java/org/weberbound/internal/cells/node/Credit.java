package org.weberbound.internal.cells.node;

import java.util.Arrays;

/**
 * The concave envelope of a {@link RoundingCut}'s credit, up to one facility's capacity: the line
 * from the origin through these corners, and level after the last. Nobody changes the arrays.
 *
 * @param amount what is shipped into the cut's customers at each corner, ascending
 * @param credit what that earns
 */
public record Credit(double[] amount, double[] credit) {
  public static Credit of(double capacity, double unit, int count, double remainder) {
    if (capacity <= unit) {
      return new Credit(new double[] {remainder}, new double[] {1});
    }
    double[] amounts = {remainder, 0, 0};
    double[] credits = {1, 0, 0};
    int corners = 1;
    double wholes = Math.min(count - 1, Math.floor((capacity - remainder) / unit));
    if (wholes > 0) {
      amounts[corners] = wholes * unit + remainder;
      credits[corners++] = wholes + 1;
    }
    double beyond = Math.fma(-wholes - 1, unit, capacity);
    if (wholes < count - 1 && beyond > 0) {
      amounts[corners] = capacity;
      credits[corners++] = wholes + 1 + beyond / remainder;
    }
    return new Credit(Arrays.copyOf(amounts, corners), Arrays.copyOf(credits, corners));
  }

  public int corners() {
    return amount.length;
  }

  /** Returns the slope up to a corner, which is 0 past the last. */
  public double slopeTo(int corner) {
    if (corner == 0) {
      return credit[0] / amount[0];
    }
    return corner == corners() ? 0 : (credit[corner] - credit[corner - 1]) / lengthTo(corner);
  }

  public double lengthTo(int corner) {
    return corner == 0 ? amount[0] : amount[corner] - amount[corner - 1];
  }

  public double at(double shipped) {
    for (int corner = 0; corner < corners(); corner++) {
      if (shipped < amount[corner]) {
        return credit[corner] - slopeTo(corner) * (amount[corner] - shipped);
      }
    }
    return credit[corners() - 1];
  }

  /** Returns the least b with price · credit(a) ≤ b + raise · a for every amount a. */
  public double bonus(double price, double raise) {
    double most = 0;
    for (int corner = 0; corner < corners(); corner++) {
      most = Math.max(most, price * credit[corner] - raise * amount[corner]);
    }
    return most;
  }
}
