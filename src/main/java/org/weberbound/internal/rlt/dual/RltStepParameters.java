package org.weberbound.internal.rlt.dual;

import org.weberbound.internal.tuning.Tuning;

/**
 * The step sizes of the RLT kernel's ascent. A share is what a family of rows may add to the
 * stiffness that the product rows put on a variable.
 *
 * @param costWeight a product row's step, per cost of its arc's middle amount
 * @param widthWeight the same per typical cost of the arc's uncertain amount
 * @param idleWeight keeps arcs that carry nothing alive for the cuts, as a share of the mean arc's
 *     weight
 * @param supplyShare the share of the supply rows
 * @param momentShare that of their products with x and y
 * @param demandShare that of the demand rows
 * @param quadraticShare that of rows Q
 * @param nodeCutShare that of row O3
 * @param cutShare that of each of rows O1, O2 and G
 * @param sideReserve what the shares together multiply the stiffness of the side and the moments
 *     by; the families pull in different directions, so it is less than their sum
 * @param reserve the same for the other variables
 */
record RltStepParameters(
    double costWeight,
    double widthWeight,
    double idleWeight,
    double supplyShare,
    double momentShare,
    double demandShare,
    double quadraticShare,
    double nodeCutShare,
    double cutShare,
    double sideReserve,
    double reserve) {
  static final RltStepParameters TUNED =
      Tuning.of(
          new RltStepParameters(
              /* costWeight= */ 0.02,
              /* widthWeight= */ 0.1,
              /* idleWeight= */ 0.003,
              /* supplyShare= */ 0.3,
              /* momentShare= */ 0.3,
              /* demandShare= */ 0.3,
              /* quadraticShare= */ 0.05,
              /* nodeCutShare= */ 0.1,
              /* cutShare= */ 0.03,
              /* sideReserve= */ 1.6,
              /* reserve= */ 1.2));
}
