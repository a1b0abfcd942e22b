package org.weberbound.internal.kernel.sites;

import java.util.BitSet;

/**
 * A cut with a price, as the site kernel knows it: a concave earning on what is shipped into a set.
 */
public interface PricedCut {
  /** Returns the number by which queries and answers name it. */
  int index();

  /** Returns its customers. Nobody changes them. */
  BitSet customers();

  /**
   * Returns what a unit earns a group's member on a segment. The first segment's slope is the full
   * raise, and the same for all groups.
   */
  double slope(int group, int segment);

  /**
   * Returns the length of any segment but the last, or 0 if the group's earning has no such one.
   */
  double length(int group, int segment);
}
