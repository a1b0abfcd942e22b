package org.weberbound.internal.verify;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.ZipException;
import org.weberbound.Facility;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.verify.CertificateReader.Header;
import org.weberbound.internal.verify.Envelope.MalformedException;
import org.weberbound.internal.verify.RejectedException.Reason;

/** Checks that a result's lower bound follows from a certificate. */
public final class CertificateCheck {
  private CertificateCheck() {}

  /**
   * Checks only that the file is a whole certificate for this problem, and states a bound as high
   * as the result's.
   *
   * @throws RejectedException if it is not
   */
  public static void checkIsFor(Problem problem, Result result, Path certificate)
      throws IOException {
    try (CertificateReader reader = new CertificateReader(certificate)) {
      checkHeader(reader.header(), problem, result);
    } catch (MalformedException | EOFException | ZipException e) {
      throw damaged(e);
    }
  }

  /**
   * Shows that no plan costs less than the result's lower bound.
   *
   * @throws RejectedException with the reason, if the certificate does not show it
   * @throws IOException if the file cannot be read at all
   */
  public static ProofSize check(Problem problem, Result result, Path certificate, int threads)
      throws IOException {
    try (CertificateReader reader = new CertificateReader(certificate)) {
      Header header = reader.header();
      checkHeader(header, problem, result);
      if (result.status() == Status.OPTIMAL) {
        PlanCheck.checkGapIsMet(result.cost(), header.bound(), header.gap());
      }
      if (result.lowerBound() <= leastFixedCost(problem)) {
        return new ProofSize(0, 0, 0, 0);
      }
      List<FacilityGroup> groups =
          FacilityGroup.of(
              problem, new Demands(problem), reader.groups(problem.facilities().size()));
      if (groups.isEmpty()) {
        throw new RejectedException(Reason.WRONG_GROUPS, "there are none");
      }
      ExecutorService pool = Executors.newFixedThreadPool(threads, CertificateCheck::daemon);
      try {
        return new TreeCheck(
                reader,
                groups,
                OpenNode.root(problem, groups.size()),
                result.lowerBound(),
                pool,
                threads)
            .run();
      } finally {
        pool.shutdownNow();
      }
    } catch (MalformedException | EOFException | ZipException e) {
      throw damaged(e);
    }
  }

  /** Returns what the facilities that must be open cost at least, which needs no search. */
  private static double leastFixedCost(Problem problem) {
    boolean idle = problem.customers().stream().allMatch(customer -> customer.demand() == 0);
    List<Facility> cheapest = new ArrayList<>(problem.facilities());
    cheapest.sort(
        Comparator.comparing(Facility::isOptional).thenComparingDouble(Facility::fixedCost));
    int vacant = problem.candidates().isEmpty() ? Integer.MAX_VALUE : problem.candidates().size();
    int open = 0;
    Sum cost = new Sum();
    for (Facility facility : cheapest) {
      boolean able =
          (facility.anchor().isPresent() || vacant > 0) && !(idle && facility.minLoad() > 0);
      if (!facility.isOptional() || (able && open < problem.minOpen())) {
        cost.add(facility.fixedCost());
        open++;
        vacant -= facility.anchor().isPresent() ? 0 : 1;
      }
    }
    return cost.lower();
  }

  private static void checkHeader(Header header, Problem problem, Result result) {
    if (!Arrays.equals(header.fingerprint(), Fingerprint.of(problem))) {
      throw new RejectedException(
          Reason.CHANGED_INSTANCE,
          "the certificate is for another instance, or for this file read with other options");
    }
    if (!(result.lowerBound() <= header.bound())) {
      throw new RejectedException(
          Reason.RAISED_BOUND,
          "the result claims the lower bound %s, but the certificate proves only %s"
              .formatted(result.lowerBound(), header.bound()));
    }
  }

  private static RejectedException damaged(IOException fault) {
    String detail =
        fault instanceof MalformedException
            ? String.valueOf(fault.getMessage())
            : "its content ends early or cannot be unpacked";
    return new RejectedException(Reason.DAMAGED_CERTIFICATE, detail);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "weberbound-verify");
    thread.setDaemon(true);
    return thread;
  }
}
