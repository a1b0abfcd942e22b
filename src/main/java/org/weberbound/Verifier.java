package org.weberbound;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.output.FileFaults;
import org.weberbound.internal.verify.CertificateCheck;
import org.weberbound.internal.verify.PlanCheck;
import org.weberbound.internal.verify.ProofSize;
import org.weberbound.internal.verify.RejectedException;

/**
 * Checks a result without trusting the solver: its plan and cost and, given its certificate, its
 * lower bound. Immutable; each {@code with} method returns a changed copy.
 */
public final class Verifier {
  private final Problem problem;
  private final @Nullable Path certificate;
  private final OptionalDouble gap;
  private final int threads;
  private final Consumer<Verification> progress;

  private Verifier(
      Problem problem,
      @Nullable Path certificate,
      OptionalDouble gap,
      int threads,
      Consumer<Verification> progress) {
    this.problem = problem;
    this.certificate = certificate;
    this.gap = gap;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns a verifier for results of this problem, which uses all cores. */
  public static Verifier of(Problem problem) {
    return new Verifier(
        Objects.requireNonNull(problem, "problem"),
        null,
        OptionalDouble.empty(),
        Runtime.getRuntime().availableProcessors(),
        sofar -> {});
  }

  /** Checks the lower bound too, against the file that {@link Options#withCertificate} wrote. */
  public Verifier withCertificate(Path file) {
    return new Verifier(problem, Objects.requireNonNull(file, "file"), gap, threads, progress);
  }

  /**
   * Rejects the status {@link Status#OPTIMAL} on a result whose gap is above this.
   *
   * @throws InvalidInputException unless the gap is from 0 to 1
   */
  public Verifier withGap(double gap) {
    OptionalDouble asSolved = OptionalDouble.of(Options.defaults().withGap(gap).gap());
    return new Verifier(problem, certificate, asSolved, threads, progress);
  }

  /**
   * Sets how many threads check a certificate.
   *
   * @throws InvalidInputException unless the count is from 1 to 1024
   */
  public Verifier withThreads(int count) {
    return new Verifier(problem, certificate, gap, Solver.checkCount("threads", count), progress);
  }

  /**
   * Reports what holds so far once the plan has passed, on the calling thread. The check of a
   * certificate, which follows, can take long.
   */
  public Verifier withProgress(Consumer<Verification> listener) {
    return new Verifier(
        problem, certificate, gap, threads, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Checks a result. A false claim is no exception; the verification names it.
   *
   * @throws InvalidInputException if the certificate cannot be read at all
   */
  public Verification verify(Result result) {
    return verify(result, result.gap(), problem.isGeographic());
  }

  /**
   * Checks a stored result, and also the gap and the kind of coordinates that its file states.
   *
   * @throws InvalidInputException if the certificate cannot be read at all
   */
  public Verification verify(ResultFile file) {
    return verify(file.result(), file.statedGap(), file.isGeographic());
  }

  private Verification verify(Result result, double statedGap, boolean geographic) {
    Verification known = Verification.NOTHING;
    try {
      if (certificate != null) {
        // First, since a changed instance would otherwise show as a fault of the plan.
        CertificateCheck.checkIsFor(problem, result, certificate);
      }
      PlanCheck.check(problem, result, statedGap, geographic);
      if (gap.isPresent() && result.status() == Status.OPTIMAL) {
        PlanCheck.checkGapIsMet(result.cost(), result.lowerBound(), gap.getAsDouble());
      }
      known = Verification.PLAN_ONLY;
      progress.accept(known);
      if (certificate == null) {
        return known;
      }
      long start = System.nanoTime();
      ProofSize size = CertificateCheck.check(problem, result, certificate, threads);
      return Verification.whole(size, (System.nanoTime() - start) / 1e9);
    } catch (RejectedException rejection) {
      return known.rejectedFor(rejection);
    } catch (IOException e) {
      throw FileFaults.cannotRead(Objects.requireNonNull(certificate), e);
    }
  }
}
