package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.verify.Rejections.claiming;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.verify.CertificateCheck;
import org.weberbound.internal.verify.CertificateFormat;
import org.weberbound.testing.PlanChecks;

/** What any release wrote must open in this one. A new format adds its samples to the lists. */
class StoredSamplesTest {
  private static final Problem PROBLEM = StoredSamples.problem();

  /** By enumeration. */
  private static final double OPTIMUM = 45.64420299617217;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"cells-1.checkpoint, CELLS", "rlt-1.checkpoint, RLT"})
  void aStoredCheckpointResumesToTheOptimum(String name, Method method) throws IOException {
    Path copy = Files.copy(StoredSamples.FOLDER.resolve(name), folder.resolve(name));
    Options options = Options.defaults().withMethod(method).withCheckpoint(copy);
    Path proof = folder.resolve("proof");

    Result saved = Solving.solveFor(0, PROBLEM, options);
    Result result =
        Solving.solve(PROBLEM, method == Method.CELLS ? options.withCertificate(proof) : options);

    assertThat(saved.statistics().nodes()).isPositive();
    assertThat(saved.status()).isEqualTo(Status.INTERRUPTED);
    PlanChecks.assertProves(PROBLEM, result, OPTIMUM, 1e-4);
    if (method == Method.CELLS) {
      assertThat(Solving.verify(PROBLEM, result, proof).nodes()).isGreaterThan(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = "cells-1.certificate")
  void aStoredCertificateStillProvesItsBound(String name) throws IOException {
    Result claim = claiming(OPTIMUM * (1 - 1e-4));

    assertThat(
            CertificateCheck.check(PROBLEM, claim, StoredSamples.FOLDER.resolve(name), 2).nodes())
        .isGreaterThan(1);
  }

  @Test
  void thePresentFormatsHaveSamples() {
    assertThat(StoredSamples.FOLDER)
        .isDirectoryContaining("glob:**/cells-" + CheckpointFile.ENVELOPE.version() + ".checkpoint")
        .isDirectoryContaining("glob:**/rlt-" + CheckpointFile.ENVELOPE.version() + ".checkpoint")
        .isDirectoryContaining("glob:**-" + CertificateFormat.ENVELOPE.version() + ".certificate");
  }
}
