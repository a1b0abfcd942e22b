package org.weberbound.internal.rlt.location;

import org.weberbound.internal.tuning.Tuning;

/**
 * How closely Weber problems are bounded.
 *
 * @param cutTolerance the share by which an objective cut's right side may fall short; it only
 *     supports the dual
 */
record RltLocationParameters(double cutTolerance) {
  static final RltLocationParameters TUNED =
      Tuning.of(new RltLocationParameters(/* cutTolerance= */ 2e-3));
}
