package org.weberbound;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.verify.ProofSize;
import org.weberbound.internal.verify.RejectedException;

/** What a {@link Verifier} made of a result. Immutable. */
public final class Verification {
  static final Verification NOTHING = new Verification(false, null, 0, null);
  static final Verification PLAN_ONLY = new Verification(true, null, 0, null);

  private final boolean planVerified;
  private final @Nullable ProofSize proof;
  private final double seconds;
  private final @Nullable RejectedException rejection;

  private Verification(
      boolean planVerified,
      @Nullable ProofSize proof,
      double seconds,
      @Nullable RejectedException rejection) {
    this.planVerified = planVerified;
    this.proof = proof;
    this.seconds = seconds;
    this.rejection = rejection;
  }

  static Verification whole(ProofSize proof, double seconds) {
    return new Verification(true, proof, seconds, null);
  }

  Verification rejectedFor(RejectedException cause) {
    return new Verification(planVerified, null, 0, cause);
  }

  /** Returns whether all that was checked holds. Without a certificate that omits the bound. */
  public boolean isAccepted() {
    return rejection == null;
  }

  /** Returns whether the plan was shown to be feasible and to cost what the result says. */
  public boolean isPlanVerified() {
    return planVerified;
  }

  /** Returns whether a certificate showed that no plan costs less than the lower bound. */
  public boolean isBoundVerified() {
    return proof != null;
  }

  /** Returns the first fault, in words that name its place. */
  public Optional<String> rejection() {
    return Optional.ofNullable(rejection).map(Throwable::getMessage);
  }

  /**
   * Returns the kind of that fault: {@code infeasible_plan}, {@code misstated_result}, {@code
   * damaged_certificate}, {@code changed_instance}, {@code raised_bound}, {@code wrong_groups},
   * {@code missing_subtree} or {@code unsupported_node}. Later releases may add kinds.
   */
  public Optional<String> rejectionKind() {
    return Optional.ofNullable(rejection)
        .map(cause -> cause.reason().name().toLowerCase(Locale.ROOT));
  }

  /** Returns the nodes of the certificate's tree, or 0 unless the bound is verified. */
  public long certificateNodes() {
    return proof == null ? 0 : proof.nodes();
  }

  /** Returns the sets of prices that were confirmed, or 0 unless the bound is verified. */
  public long certificateSteps() {
    return proof == null ? 0 : proof.steps();
  }

  /** Returns how long the certificate took to check, or 0 unless the bound is verified. */
  public double certificateSeconds() {
    return seconds;
  }

  @Override
  public String toString() {
    String accepted =
        isBoundVerified() ? "plan and bound verified" : "plan verified, bound not checked";
    return "Verification[" + rejection().map(fault -> "rejected, " + fault).orElse(accepted) + "]";
  }
}
