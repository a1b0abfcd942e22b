package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.weberbound.internal.verify.Rejections.claiming;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.ProofLog.Step;
import org.weberbound.internal.cells.node.ShareRule;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.verify.CertificateCheck;
import org.weberbound.internal.verify.Fingerprint;
import org.weberbound.internal.verify.ProofSize;

/** From a log written by hand to a certificate. */
class ProofTest {
  /** The solver leaves out the first customer and facility, and reorders the other customers. */
  private static final Problem PROBLEM =
      Problem.inPlane()
          .customer("idle", new Location(3, 3), 0)
          .customer("b", new Location(10, 0), 1)
          .customer("a", new Location(0, 0), 4)
          .facility(Facility.of("closed", 0))
          .facilities(1, Facility.UNLIMITED)
          .build();

  private static final Instance INSTANCE = Instances.of(PROBLEM);
  private static final Box LEFT = new Box(-1, 5, -1, 1);

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void writesWhatTheBoundNeedsInTheProblemsOrder() throws IOException {
    assertThat(INSTANCE.customers.source).containsExactly(2, 1);
    try (Proof proof = new Proof(INSTANCE, folder, warnings::add)) {
      proof.bounded(0, step(2.7, -4.4, 1.1, 2.7));
      proof.branched(0, new ShareRule(List.of(0), LEFT, false, 0, 1), 71, 72);
      proof.bounded(71, step(15, -45, 20, 0, 0));
      proof.branched(71, new CountRule(List.of(0), LEFT, true, 1), 73, 74);
      proof.bounded(72, step(0, 0, 0, 0, 0));
      proof.bounded(72, step(10, -130, 20, 20, 60));

      assertThat(certify(proof, 9.9)).extracting("nodes", "steps").containsExactly(3L, 2L);
      assertThat(certify(proof, 2)).extracting("nodes", "steps").containsExactly(1L, 1L);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aProofThatTheDiskRefusesIsLostWithOneWarning() {
    double[] prices = new double[1 << 20];
    Arrays.fill(prices, 0.1);
    try (Proof proof = new Proof(INSTANCE, folder.resolve("missing"), warnings::add)) {
      for (int k = 0; k < 6; k++) {
        proof.bounded(0, step(0, 0, prices));
      }

      assertThat(warnings).singleElement().asString().contains("will have no certificate");
      assertThatIOException().isThrownBy(() -> certify(proof, 1));
    }
  }

  private ProofSize certify(Proof proof, double bound) throws IOException {
    Path file = folder.resolve("proof");
    try (OutputStream out = Files.newOutputStream(file)) {
      proof.writeCertificate(Fingerprint.of(PROBLEM), new Proof.Claim(bound, 1, false, true), out);
    }
    return CertificateCheck.check(PROBLEM, claiming(bound), file, 1);
  }

  private static Step step(double bound, double floor, double... prices) {
    return new Step(new Prices(prices, new double[0]), new double[] {floor}, bound, null);
  }
}
