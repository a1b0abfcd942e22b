package org.weberbound.internal.rlt.polytope;

import org.weberbound.internal.tuning.Tuning;

/**
 * How long bound tightening goes on.
 *
 * @param extraPasses the passes allowed beyond one for each facility and column
 */
record RltTighteningParameters(int extraPasses) {
  static final RltTighteningParameters TUNED =
      Tuning.of(new RltTighteningParameters(/* extraPasses= */ 8));
}
