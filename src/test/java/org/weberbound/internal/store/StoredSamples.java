package org.weberbound.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.ServiceLevel;
import org.weberbound.internal.verify.CertificateFormat;
import org.weberbound.testing.TestProblems;

/**
 * Writes the sample files of the present formats, when run from the project's root. Once a format
 * is released its samples must stay as they are.
 */
public final class StoredSamples {
  static final Path FOLDER = Path.of("src/test/resources/org/weberbound/internal/store");

  private static final long FIRST_CHECKS = 10_000;

  private StoredSamples() {}

  public static void main(String[] args) throws IOException {
    Files.createDirectories(FOLDER);
    Path cells = FOLDER.resolve("cells-" + CheckpointFile.ENVELOPE.version() + ".checkpoint");
    Path proof = FOLDER.resolve("cells-" + CertificateFormat.ENVELOPE.version() + ".certificate");
    Files.deleteIfExists(cells);
    Options certified = Options.defaults().withCertificate(proof);
    // The first stretch is long enough to find a plan.
    Options saved = certified.withCheckpoint(cells);
    Result result = Solving.solveFor(FIRST_CHECKS, problemWithRules(), saved);
    while (result.statistics().nodes() < 2) {
      result = Solving.solveFor(FIRST_CHECKS, problemWithRules(), saved);
    }
    Solving.solve(problemWithRules(), certified);
  }

  /**
   * The samples of format 3, which only the planner's rules need, are bound to this problem, so it
   * must never change.
   */
  static Problem problemWithRules() {
    Problem.Builder builder =
        Problem.inPlane()
            .singleSource(true)
            .maxDistance(70)
            .maxOpen(4)
            .candidatesAtCustomers(true)
            .serviceLevel(ServiceLevel.of(0.72, 22))
            .supplier(InboundSupplier.of("port", new Location(0, 0)).withRate(0.2));
    for (int j = 0; j < 18; j++) {
      builder.customer("c" + j, new Location(37 * j % 101, 59 * j * j % 97), 1.5 + 7 * j % 9);
    }
    for (int i = 0; i < 4; i++) {
      builder.facility(
          Facility.of("f" + i, 31).withOptional(true).withFixedCost(90).withMinLoad(17));
    }
    return builder
        .facility(Facility.of("old", 26).within(25, new Location(50, 50)).withHandlingCost(1))
        .build();
  }

  /** The cell method's samples of format 2 are bound to this problem, so it must never change. */
  static Problem problemWithCuts() {
    return TestProblems.randomCosts(2, 7, 10);
  }

  /** The other samples are bound to this one. */
  static Problem problem() {
    return Problem.inPlane()
        .customer("a", new Location(0, 0), 6)
        .customer("idle", new Location(50, 50), 0)
        .customer("b", new Location(20, 1), 5)
        .customer("c", new Location(9, 17), 1.5)
        .customer("d", new Location(1, 12), 0.5)
        .facility(Facility.of("closed", 0))
        .facility(Facility.of("fixed", 1).fixedAt(new Location(10, 5)))
        .facilities(3, 4)
        .build();
  }
}
