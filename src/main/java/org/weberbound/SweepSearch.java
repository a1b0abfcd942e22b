package org.weberbound;

/** A search that a sweep is about to start. Immutable. */
public final class SweepSearch {
  private final int count;
  private final double gap;
  private final boolean repeat;

  SweepSearch(int count, double gap, boolean repeat) {
    this.count = count;
    this.gap = gap;
    this.repeat = repeat;
  }

  /** Returns the number of facilities. */
  public int count() {
    return count;
  }

  /** Returns the gap that the search aims for. */
  public double gap() {
    return gap;
  }

  /** Returns whether the count is searched again, more closely, to settle which is best. */
  public boolean isRepeat() {
    return repeat;
  }

  @Override
  public String toString() {
    return "SweepSearch[count " + count + ", gap " + gap + (repeat ? ", repeat]" : "]");
  }
}
