package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifierTest {
  private static final Problem PROBLEM = Towns.with(2);
  private static final Verifier VERIFIER = Verifier.of(PROBLEM).withThreads(1);

  @TempDir Path folder;
  private Path proof;
  private Result result;

  @BeforeEach
  void solve() {
    proof = folder.resolve("proof");
    result = Towns.solve(PROBLEM, Options.defaults().withCertificate(proof));
  }

  @Test
  void verifiesThePlanAndThenTheBound() {
    List<Verification> seen = new ArrayList<>();

    Verification whole = VERIFIER.withCertificate(proof).withProgress(seen::add).verify(result);

    assertThat(seen).singleElement().matches(one -> one.isPlanVerified() && !one.isBoundVerified());
    assertThat(whole.isAccepted() && whole.isPlanVerified() && whole.isBoundVerified()).isTrue();
    assertThat(whole.certificateNodes()).isPositive();
    assertThat(whole.rejection()).isEmpty();
  }

  @Test
  void claimsNothingOfTheBoundWithoutACertificate() {
    Verification verification = VERIFIER.verify(claiming(result.cost(), result.cost()));

    assertThat(verification.isAccepted()).isTrue();
    assertThat(verification.isBoundVerified()).isFalse();
  }

  @Test
  void namesEachFalseClaim() {
    Verifier strict = VERIFIER.withCertificate(proof).withGap(0.01);

    assertRejected(strict.verify(claiming(13, 13)), "raised_bound");
    assertRejected(strict.verify(claiming(11, 11)), "misstated_result");
    assertRejected(strict.verify(claiming(result.cost(), 6)), "misstated_result");
    assertRejected(
        Verifier.of(Towns.customers().facilities(2, 1.5).build()).verify(result),
        "infeasible_plan");
    assertRejected(
        Verifier.of(Towns.with(3)).withCertificate(proof).verify(result), "changed_instance");
  }

  @Test
  void checksTheGapThatAFileStates() throws IOException {
    Path file = folder.resolve("result.json");
    ResultWriter.of(PROBLEM, result).writeJson(file);
    assertThat(VERIFIER.verify(ResultFile.read(file)).isAccepted()).isTrue();

    Files.writeString(file, Files.readString(file).replaceFirst("\"gap\":[^,]+", "\"gap\": 0.5"));

    assertRejected(VERIFIER.verify(ResultFile.read(file)), "misstated_result");
  }

  @Test
  void badSettingsAreBadInputAndNoRejection() {
    assertThatThrownBy(() -> VERIFIER.withCertificate(folder.resolve("absent")).verify(result))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageEndingWith("absent: no such file");
    assertThatThrownBy(() -> VERIFIER.withGap(Double.NaN))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> VERIFIER.withThreads(0)).hasMessageStartingWith("threads must be");
  }

  private Result claiming(double cost, double bound) {
    return new Result(
        Status.OPTIMAL,
        cost,
        bound,
        result.sites(),
        result.shipments(),
        result.statistics(),
        List.of());
  }

  private static void assertRejected(Verification verification, String kind) {
    assertThat(verification.isAccepted() || verification.isBoundVerified()).isFalse();
    assertThat(verification.rejectionKind()).contains(kind);
    assertThat(verification.rejection().orElseThrow()).startsWith(kind.replace('_', ' ') + ": ");
  }
}
