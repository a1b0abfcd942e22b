package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.testing.TestProblems;

/** The checker confirms what the cell method writes. */
class CertifiedSearchTest {
  /** Enough to prove most of these problems; a certificate must hold for the others too. */
  private static final long WORK = 3_000;

  @TempDir Path folder;

  private Path proof;
  private Options certified;

  @BeforeEach
  void nameTheFile() {
    proof = folder.resolve("proof");
    certified = Options.defaults().withCertificate(proof);
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "lp:1.5", "lp:3", "great-circle"})
  void everyDistanceAndModelOptionVerifies(String name) {
    long steps = 0;
    for (int seed = 0; seed < 15; seed++) {
      Problem problem = TestProblems.tiny(seed + name.hashCode(), Distance.parse(name), true);

      Result result =
          Solving.solveFor(WORK, problem, certified.withGap(seed % 5 == 0 ? 1e-7 : 1e-4));

      steps += Solving.verify(problem, result, proof).steps();
    }
    assertThat(steps).isPositive();
  }

  @Test
  void treesVerify() {
    for (Problem problem :
        new Problem[] {TestProblems.randomCosts(3, 6, 10), StoredSamples.problemWithCuts()}) {
      Result result = Solving.solveFor(WORK, problem, certified);

      assertThat(Solving.verify(problem, result, proof).nodes()).isGreaterThan(1);
    }
  }

  /** Its value is exactly 0, so there is no surplus to cover an allowance for far customers. */
  @Test
  void aFixedFacilityThatServesNobodyVerifies() {
    for (int seed = 0; seed < 10; seed++) {
      Problem.Builder builder =
          Problem.inPlane()
              .facilities(2, Facility.UNLIMITED)
              .facility(Facility.of("far", Facility.UNLIMITED).fixedAt(new Location(1e10, 0)));
      TestProblems.uniform(seed, 1, 5).customers().forEach(builder::customer);
      Problem problem = builder.build();

      Result result = Solving.solve(problem, certified);

      assertThat(Solving.verify(problem, result, proof).cells()).isPositive();
    }
  }

  @Test
  void aStepOfManyCustomersIsSharedAmongThreads() {
    Problem problem = TestProblems.uniform(1, 4, 300);

    Result result = Solving.solveFor(WORK, problem, certified.withGap(0.01));

    assertThat(Solving.verify(problem, result, proof).cells()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"1e9, 1", "0, 1e-9", "0, 1e12"})
  void farOriginsAndOddScalesVerify(double origin, double scale) {
    Problem.Builder builder = Problem.inPlane().facilities(2, 7);
    double[][] places = {{0, 0, 5}, {3, 1, 2}, {1, 4, 3}, {5, 5, 1}, {2, 2, 2}};
    for (double[] place : places) {
      Location at = new Location(origin + scale * place[0], origin + scale * place[1]);
      builder.customer("at " + at, at, place[2]);
    }
    Problem problem = builder.build();

    Result result = Solving.solveFor(WORK, problem, certified);

    assertThat(Solving.verify(problem, result, proof).steps()).isPositive();
  }

  @Test
  void aSearchWithNoTimeHasACertificate() {
    Problem problem = TestProblems.randomCosts(1, 5, 12);

    Result result = Solving.solveFor(WORK, problem, certified.withTimeLimit(Duration.ZERO));

    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(Solving.verify(problem, result, proof).steps()).isZero();
  }

  @Test
  void aProblemWithNoDemandHasACertificate() {
    Problem problem =
        Problem.inPlane().customer("a", new Location(0, 0), 0).facilities(1, 1).build();

    Result result = Solving.solveFor(WORK, problem, certified);

    assertThat(Solving.verify(problem, result, proof).steps()).isZero();
  }

  @Test
  void rltIsRefused() {
    assertRefused(certified.withMethod(Method.RLT), "rlt writes no certificate");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFileThatCannotBeWrittenIsRefused() {
    assertRefused(certified.withCertificate(folder), "it is a folder");
    assertRefused(certified.withCertificate(folder.resolve("no/proof")), "does not exist");
    assertRefused(certified.withCheckpoint(folder.resolve("no/saved")), "does not exist");
  }

  @Test
  void aCertificateNeverReplacesACheckpoint() throws IOException {
    assertRefused(
        certified.withCheckpoint(folder.resolve("./proof")), "would replace a checkpoint");

    Solving.solveFor(1, StoredSamples.problem(), Options.defaults().withCheckpoint(proof));
    byte[] saved = Files.readAllBytes(proof);
    assertRefused(certified, "would replace a checkpoint");
    assertThat(proof).hasBinaryContent(saved);
  }

  private static void assertRefused(Options options, String cause) {
    Options watched =
        options.withProgress(
            progress -> {
              throw new AssertionError("the search began");
            });
    assertThatThrownBy(() -> Solving.solve(StoredSamples.problem(), watched))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
