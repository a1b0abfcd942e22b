package org.weberbound.internal.rlt;

/** A view of one node's variables and multipliers within a job's array. */
final class Iterate {
  final RltLayout layout;
  final float[] values;
  final int offset;

  Iterate(RltLayout layout, float[] values, int offset) {
    this.layout = layout;
    this.values = values;
    this.offset = offset;
  }

  /** Returns the index of an arc's first field. */
  int at(int arc) {
    return offset + layout.iterateOf(arc);
  }

  float get(int arc, int field) {
    return values[at(arc) + field];
  }

  float line(int line) {
    return values[offset + layout.iterateLines + line];
  }

  void setLine(int line, double value) {
    values[offset + layout.iterateLines + line] = (float) value;
  }

  float siteX(int facility) {
    return line(facility);
  }

  float siteY(int facility) {
    return line(layout.siteY + facility);
  }

  void copyTo(Iterate other) {
    System.arraycopy(values, offset, other.values, other.offset, layout.iterateSize);
  }
}
