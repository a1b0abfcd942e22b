package org.weberbound.internal.descent;

import org.weberbound.internal.tuning.Tuning;

/**
 * How sweeps move. Amounts are in mean loads, and prices in units of the penalty σ.
 *
 * @param sweeps those of a first answer
 * @param maxSweeps they are doubled up to this many while the answer is too rough
 * @param trialSweeps those for a trial of strong branching
 * @param withHinges a program with hinges, whose prices settle more slowly, starts with this many
 *     times as many
 * @param trust how far a price may move in all, as a share of the reach
 * @param penalty how far in one sweep, if nobody serves its customer
 * @param widest a greater reach does not raise the penalty, which would make sweeps unstable
 * @param startBand shares start full or empty once a link gains or loses half this much
 * @param averaged the answer weighs about this last share of the sweeps
 * @param groupPenalty on a group's count, divided by its size
 * @param rulePenalty on the count of a rule
 * @param cutPenalty on a cut's credits, times its r, so that no raise moves faster than a price
 * @param cutTrust how far a cut's price may rise, in loads times the trust
 * @param weightDamping keeps the step of a weight finite where no link is eager, in loads
 * @param muDamping the curvature in μ assumed beyond what is measured, in loads per unit cost
 * @param raiseDamping the same for a hinge's δ
 * @param turning the factor by which such a curvature grows when its price turns round
 * @param calming and else shrinks
 * @param longestStep of a μ or a δ
 * @param rest an empty site is looked at in one sweep out of this many
 * @param lookAhead prices are taken to go on gaining for this many times the second half of the
 *     sweeps
 * @param momentum the share of its mean recent step that a multiplier takes again, to follow
 *     valleys
 * @param memory the newest step's share of that mean
 * @param momentumFrom earlier sweeps, which make the long moves, do not count in it
 * @param blocksPerLane a thread gets no part of a sweep with fewer blocks of links than this
 */
public record SweepsParameters(
    int sweeps,
    int maxSweeps,
    int trialSweeps,
    double withHinges,
    double trust,
    double penalty,
    double widest,
    double startBand,
    double averaged,
    double groupPenalty,
    double rulePenalty,
    double cutPenalty,
    double cutTrust,
    double weightDamping,
    double muDamping,
    double raiseDamping,
    double turning,
    double calming,
    double longestStep,
    int rest,
    double lookAhead,
    double momentum,
    double memory,
    int momentumFrom,
    int blocksPerLane) {
  public static final SweepsParameters TUNED =
      Tuning.of(
          new SweepsParameters(
              60, 480, 50, 1.65, 0.45, 0.3, 1.5, 0.03, 0.25, 1.5, 1, 0.22, 2, 0.05, 4, 1.5, 3, 0.7,
              0.3, 4, 2, 0.8, 0.07, 20, 6_000));
}
