package org.weberbound;

/** Why a search ended. The plan is feasible and the bound valid in every case. */
public enum Status {
  /** The gap asked for is proved. */
  OPTIMAL,
  /** The time ran out first. */
  TIME_LIMIT,
  /** The search was cancelled, or could not go on for lack of memory or of precision. */
  INTERRUPTED
}
