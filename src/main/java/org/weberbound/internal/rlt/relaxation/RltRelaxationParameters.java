package org.weberbound.internal.rlt.relaxation;

import org.weberbound.internal.tuning.Tuning;

/**
 * Which constraint factors the RLT relaxation has.
 *
 * @param facets the most facets of the customers' hull; each costs two rows on every arc, so only
 *     the longest are kept
 * @param reachWeight the steps of rows B, which seldom bind, relative to those of the other product
 *     rows
 */
record RltRelaxationParameters(int facets, double reachWeight) {
  static final RltRelaxationParameters TUNED =
      Tuning.of(new RltRelaxationParameters(/* facets= */ 24, /* reachWeight= */ 0.5));
}
