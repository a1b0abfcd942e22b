package org.weberbound.internal.heuristic.annealing;

import org.weberbound.internal.kernel.assignment.AssignmentJob.Cooling;
import org.weberbound.internal.tuning.Tuning;

/**
 * How plans are sought in the assignment kernel. Efforts are in rough nanoseconds of counted work.
 *
 * @param leastCustomers an instance needs this many customers
 * @param leastLinks and this many pairs of a facility and a customer, or exact descents are quick
 *     enough
 * @param heaviest and no customer who needs more than this share of the mean load
 * @param perFacility drafts are compared on customers merged to this many for each facility
 * @param leastPoints but to no fewer than this in all
 * @param finePerFacility the best is then settled on this many
 * @param passes a descent from a guess takes this many passes
 * @param heat and starts this hot
 * @param warmPasses one from a layout that is nearly right takes this many
 * @param warmth and starts this hot
 * @param cold both end at this heat, and the fine one starts there
 * @param starts the guesses that descend side by side on the host
 * @param devicePoints on a device, as many as make this many customers
 * @param perMove a guess makes about one change for this many facilities
 * @param link facilities that overlap by this share of a load, or by a few times that, are in one
 *     region
 * @param leastGain a draft is better if it saves this share of the cost
 * @param realGain the search has succeeded if a plan saves this share
 * @param patience a draft has stalled after so many shakes without that, or half as many as it
 *     gained for
 * @param unsettled a descent has not settled if its shipments cost this share more than it foresaw
 * @param shareWhileFruitful the search gets this share of the bounding's effort while it succeeds
 * @param leastShare and this after that
 * @param longestTurn the effort of its longest turn
 * @param exactShare small gains wait while real shipments have had this share of its effort
 * @param leastRoom a fractional plan is rounded by drafts if the gap is wider than this
 */
record AnnealingParameters(
    int leastCustomers,
    int leastLinks,
    double heaviest,
    int perFacility,
    int leastPoints,
    int finePerFacility,
    int passes,
    double heat,
    int warmPasses,
    double warmth,
    double cold,
    int starts,
    int devicePoints,
    int perMove,
    double link,
    double leastGain,
    double realGain,
    int patience,
    double unsettled,
    double shareWhileFruitful,
    double leastShare,
    long longestTurn,
    double exactShare,
    double leastRoom) {
  static final AnnealingParameters TUNED =
      Tuning.of(
          new AnnealingParameters(
              4000,
              400_000,
              0.1,
              150,
              4000,
              1500,
              60,
              0.7,
              30,
              0.12,
              0.04,
              4,
              300_000,
              15,
              0.05,
              2e-6,
              2e-5,
              4,
              1e-3,
              0.3,
              0.03,
              400_000_000,
              0.05,
              1e-3));

  Cooling hot() {
    return new Cooling(passes, heat, cold);
  }

  Cooling warm() {
    return new Cooling(warmPasses, warmth, cold);
  }

  Cooling fine() {
    return new Cooling(warmPasses, cold, cold / 4);
  }
}
