package org.weberbound;

import java.util.Locale;

/** The unit of every great-circle distance in a problem and its results. */
public enum DistanceUnit {
  /** Kilometres. */
  KM(1),
  /** Statute miles. */
  MI(1.609344);

  private final double kilometres;

  DistanceUnit(double kilometres) {
    this.kilometres = kilometres;
  }

  /** Returns the length of one unit in kilometres. */
  public double kilometres() {
    return kilometres;
  }

  /** Returns the name used in files and on the command line: {@code km} or {@code mi}. */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}
