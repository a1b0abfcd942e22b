package org.weberbound.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.internal.verify.CertificateFormat;
import org.weberbound.testing.TestProblems;

/**
 * Writes the sample files of the present formats, when run from the project's root. Once a format
 * is released its samples must stay as they are.
 */
public final class StoredSamples {
  static final Path FOLDER = Path.of("src/test/resources/org/weberbound/internal/store");

  private StoredSamples() {}

  public static void main(String[] args) throws IOException {
    Files.createDirectories(FOLDER);
    int version = CheckpointFile.ENVELOPE.version();
    Path cells = FOLDER.resolve("cells-" + version + ".checkpoint");
    Path rlt = FOLDER.resolve("rlt-" + version + ".checkpoint");
    Path proof = FOLDER.resolve("cells-" + CertificateFormat.ENVELOPE.version() + ".certificate");
    Files.deleteIfExists(cells);
    Files.deleteIfExists(rlt);
    Options certified = Options.defaults().withCertificate(proof);
    Solving.solveIntoTheTree(problemWithCuts(), certified.withCheckpoint(cells));
    // Stops as early as it can, or this small tree would be finished.
    Options stepwise = Options.defaults().withMethod(Method.RLT).withCheckpoint(rlt);
    for (int checks = 1;
        Solving.solveFor(checks, problem(), stepwise).statistics().nodes() == 0;
        checks++) {
      Files.delete(rlt);
    }
    Solving.solve(problemWithCuts(), certified);
  }

  /**
   * The cell method's samples from format 2 on are bound to this problem, so it must never change.
   */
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
