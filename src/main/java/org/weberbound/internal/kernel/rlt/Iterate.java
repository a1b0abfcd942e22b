package org.weberbound.internal.kernel.rlt;

/** A view of one node's variables and multipliers within a job's array. */
public final class Iterate {
  public final RltLayout layout;
  public final float[] values;
  public final int offset;

  public Iterate(RltLayout layout, float[] values, int offset) {
    this.layout = layout;
    this.values = values;
    this.offset = offset;
  }

  /** Returns the index of an arc's first field. */
  public int at(int arc) {
    return offset + layout.iterateOf(arc);
  }

  public float get(int arc, int field) {
    return values[at(arc) + field];
  }

  public float line(int line) {
    return values[offset + layout.iterateLines + line];
  }

  public void setLine(int line, double value) {
    values[offset + layout.iterateLines + line] = (float) value;
  }

  public float siteX(int facility) {
    return line(facility);
  }

  public float siteY(int facility) {
    return line(layout.siteY + facility);
  }

  public void copyTo(Iterate other) {
    System.arraycopy(values, offset, other.values, other.offset, layout.iterateSize);
  }
}
