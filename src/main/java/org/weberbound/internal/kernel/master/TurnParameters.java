package org.weberbound.internal.kernel.master;

import org.weberbound.internal.tuning.Tuning;

/**
 * How the master kernel's sweeps differ from the host's.
 *
 * @param turns a sweep has so many
 * @param overlap a site gives way to this share of the others that serve its customers in its turn
 * @param rowOverlap and of the others in each of its rows
 * @param stretch the kernel makes this many sweeps for one of the host's
 * @param penalty with this share of their σ
 * @param leastLinks a master with fewer links stays on the host, which solves it before that many
 *     launches could return. Below the root several nodes share them, and less is asked
 * @param mostLinks so does one with more, which would not fit in what a small card allows a job
 */
public record TurnParameters(
    int turns,
    double overlap,
    double rowOverlap,
    double stretch,
    double penalty,
    int leastLinks,
    int mostLinks) {
  public static final TurnParameters TUNED =
      Tuning.of(new TurnParameters(4, 0.5, 0.5, 2, 0.35, 100_000, 20_000_000));
}
