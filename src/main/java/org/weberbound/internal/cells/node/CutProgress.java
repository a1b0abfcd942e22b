package org.weberbound.internal.cells.node;

/**
 * How cutting has gone at a node.
 *
 * @param passes how often cuts were added
 * @param ceiling about the most that the prices could prove before the last pass
 * @param idlePasses how many passes in a row have gained little
 */
public record CutProgress(int passes, double ceiling, int idlePasses) {
  public static final CutProgress NONE = new CutProgress(0, Double.NEGATIVE_INFINITY, 0);

  /** The node gets no more cuts. */
  public static final CutProgress DONE = new CutProgress(0, Double.POSITIVE_INFINITY, 0);
}
