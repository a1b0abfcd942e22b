package org.weberbound.internal.cells.node;

import java.util.Arrays;

/**
 * A site's multipliers t for the node's cuts. With t = 0 it sees the prices of a cut's customers
 * raised by π/r, and with t = 1 it takes a flat bonus instead. Any t from 0 to 1 gives a valid
 * bound. Nobody changes the arrays.
 *
 * @param cuts the positions of the cuts with t above 0, ascending
 * @param shares their t
 */
public record Saturation(int[] cuts, double[] shares) {
  public static final Saturation NONE = new Saturation(new int[0], new double[0]);

  public boolean sameAs(Saturation other) {
    return Arrays.equals(cuts, other.cuts) && Arrays.equals(shares, other.shares);
  }

  /** Returns these for a list in which cut k stands at {@code position[k]}, or is gone if −1. */
  Saturation renumbered(int[] position) {
    int[] newCuts = new int[cuts.length];
    double[] newShares = new double[cuts.length];
    int count = 0;
    for (int k = 0; k < cuts.length; k++) {
      if (position[cuts[k]] >= 0) {
        newCuts[count] = position[cuts[k]];
        newShares[count++] = shares[k];
      }
    }
    return new Saturation(Arrays.copyOf(newCuts, count), Arrays.copyOf(newShares, count));
  }
}
