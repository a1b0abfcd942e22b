package org.weberbound.internal.descent;

/**
 * What follows one sweep.
 *
 * @param step 1 if the multipliers move, and else 0
 * @param newness the state's share in the means
 * @param memory the newest move's share in the momentum
 * @param snapshot whether the means are first kept, to tell later how far they went on
 * @param sampled whether the shares go into their sums
 */
public record SweepTerms(
    float step, float newness, float memory, boolean snapshot, boolean sampled) {
  private static final SweepsParameters TUNED = SweepsParameters.TUNED;

  /** Sweeps that only settle the shares, before prices move. */
  private static final int SETTLING_SWEEPS = 2;

  /** The shares are averaged over so many of the later sweeps. */
  private static final int SHARE_SAMPLES = 12;

  /** Returns the terms of a sweep, counted from 1, on the way to the last. */
  public static SweepTerms of(int sweep, int last, boolean wantsShares) {
    int apart = Math.max(1, (int) (2 * TUNED.averaged() * last / SHARE_SAMPLES));
    return new SweepTerms(
        sweep > SETTLING_SWEEPS ? 1 : 0,
        (float) Math.min(1, 1 / (TUNED.averaged() * sweep)),
        sweep > TUNED.momentumFrom() ? (float) TUNED.memory() : 0,
        sweep == last / 2 + 1 || sweep == 3 * last / 4 + 1,
        wantsShares && (last - sweep) % apart == 0 && last - sweep < SHARE_SAMPLES * apart);
  }
}
