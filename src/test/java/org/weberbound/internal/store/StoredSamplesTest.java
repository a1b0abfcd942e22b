package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.weberbound.internal.verify.Rejections.claiming;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.verify.CertificateCheck;
import org.weberbound.internal.verify.CertificateFormat;
import org.weberbound.internal.verify.ProofSize;
import org.weberbound.testing.PlanChecks;

/** What any release wrote must open in this one. A new format adds its samples to the lists. */
class StoredSamplesTest {
  /** By enumeration. */
  private static final double OPTIMUM = 45.64420299617217;

  /** By the release that wrote format 1, which had no cuts, to a gap of 1e-9. */
  private static final double OPTIMUM_WITH_CUTS = 382.3974557;

  /** By the release that wrote format 3, to a gap of 1e-9. */
  private static final double OPTIMUM_WITH_RULES = 3486.66167;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cells-1.checkpoint, CELLS, false",
    "rlt-1.checkpoint, RLT, false",
    "cells-2.checkpoint, CELLS, true",
    "rlt-2.checkpoint, RLT, false"
  })
  void aStoredCheckpointResumesToTheOptimum(String name, Method method, boolean cuts)
      throws IOException {
    Problem problem = cuts ? StoredSamples.problemWithCuts() : StoredSamples.problem();
    Path copy = Files.copy(StoredSamples.FOLDER.resolve(name), folder.resolve(name));
    Options options = Options.defaults().withMethod(method).withCheckpoint(copy);
    Path proof = folder.resolve("proof");

    Result saved = Solving.solveFor(0, problem, options);
    Result result =
        Solving.solve(problem, method == Method.CELLS ? options.withCertificate(proof) : options);

    assertThat(saved.statistics().nodes()).isPositive();
    assertThat(saved.status()).isEqualTo(Status.INTERRUPTED);
    PlanChecks.assertProves(problem, result, cuts ? OPTIMUM_WITH_CUTS : OPTIMUM, 1e-4);
    if (method == Method.CELLS) {
      assertThat(Solving.verify(problem, result, proof).nodes()).isGreaterThan(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"cells-1.certificate, false", "cells-2.certificate, true"})
  void aStoredCertificateStillProvesItsBound(String name, boolean cuts) throws IOException {
    Problem problem = cuts ? StoredSamples.problemWithCuts() : StoredSamples.problem();
    Result claim = claiming((cuts ? OPTIMUM_WITH_CUTS : OPTIMUM) * (1 - 1e-4));

    ProofSize size = CertificateCheck.check(problem, claim, StoredSamples.FOLDER.resolve(name), 2);

    assertThat(size.nodes()).isGreaterThan(1);
    assertThat(size.cuts() > 0).isEqualTo(cuts);
  }

  @Test
  void theSamplesWithThePlannersRulesResumeAndVerify() throws IOException {
    Problem problem = StoredSamples.problemWithRules();
    Path copy =
        Files.copy(StoredSamples.FOLDER.resolve("cells-3.checkpoint"), folder.resolve("search"));
    Path proof = folder.resolve("proof");
    Options options = Options.defaults().withCheckpoint(copy);

    Result saved = Solving.solveFor(0, problem, options);
    Result result = Solving.solve(problem, options.withCertificate(proof));

    assertThat(saved.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(result.cost()).isCloseTo(OPTIMUM_WITH_RULES, within(1e-4 * OPTIMUM_WITH_RULES));
    assertThat(Solving.verify(problem, result, proof).nodes()).isGreaterThan(1);
    Result claim = claiming(OPTIMUM_WITH_RULES * (1 - 1e-4));
    assertThat(
            CertificateCheck.check(
                    problem, claim, StoredSamples.FOLDER.resolve("cells-3.certificate"), 2)
                .nodes())
        .isGreaterThan(1);
  }

  @Test
  void aSearchOfTheBasicModelIsStillWrittenInFormatTwo() throws IOException {
    Solving.solve(
        StoredSamples.problem(),
        Options.defaults()
            .withCheckpoint(folder.resolve("search"))
            .withCertificate(folder.resolve("proof")));

    assertThat(Files.readString(folder.resolve("search"), StandardCharsets.ISO_8859_1))
        .startsWith("weberbound checkpoint 2\n");
    assertThat(Files.readString(folder.resolve("proof"), StandardCharsets.ISO_8859_1))
        .startsWith("weberbound certificate 2\n");
  }

  @Test
  void thePresentFormatsHaveSamples() {
    assertThat(StoredSamples.FOLDER)
        .isDirectoryContaining("glob:**/cells-" + CheckpointFile.ENVELOPE.version() + ".checkpoint")
        .isDirectoryContaining("glob:**-" + CertificateFormat.ENVELOPE.version() + ".certificate");
  }
}
