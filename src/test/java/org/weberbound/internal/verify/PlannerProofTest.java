package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.weberbound.Backend;
import org.weberbound.CandidateSite;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.ServiceLevel;
import org.weberbound.Solver;

/**
 * A true proof, passed off as that of a problem with one rule eased, is a false one. The checker
 * must notice, whichever rule the proof leant on.
 */
class PlannerProofTest {
  private static final Solver SOLVER = Solver.builder().backend(Backend.JAVA).threads(2).build();

  @TempDir Path folder;

  @AfterAll
  static void closeSolver() {
    SOLVER.close();
  }

  static Stream<Arguments> rules() {
    Facility free = Facility.of("f", 14);
    Facility optional = free.withOptional(true);
    InboundSupplier port = InboundSupplier.of("port", new Location(-20, 130));
    InboundSupplier plant = InboundSupplier.of("plant", new Location(90, 10));
    CandidateSite centre = CandidateSite.of("centre", new Location(10, 10));
    return Stream.of(
        eased("distance limit", three(free).maxDistance(33), three(free).maxDistance(40)),
        eased(
            "service share",
            three(free).serviceLevel(ServiceLevel.of(0.88, 22)),
            three(free).serviceLevel(ServiceLevel.of(0.6, 22))),
        eased(
            "service distance",
            three(free).serviceLevel(ServiceLevel.of(0.88, 22)),
            three(free).serviceLevel(ServiceLevel.of(0.88, 30))),
        eased(
            "single source",
            three(Facility.of("f", 11)).singleSource(true),
            three(Facility.of("f", 11))),
        eased("minimum load", three(free.withMinLoad(10)), three(free.withMinLoad(8))),
        eased("fixed cost", three(optional.withFixedCost(50)), three(optional.withFixedCost(45))),
        eased(
            "closing",
            three(Facility.of("f", 20).withFixedCost(900)),
            three(Facility.of("f", 20).withFixedCost(900).withOptional(true))),
        eased("handling", three(free.withHandlingCost(2)), three(free.withHandlingCost(1.9))),
        eased(
            "most open",
            three(Facility.of("f", 40).withOptional(true)).maxOpen(1),
            three(Facility.of("f", 40).withOptional(true)).maxOpen(2)),
        eased(
            "least open",
            three(Facility.of("f", 40).withOptional(true).withFixedCost(900)).minOpen(3),
            three(Facility.of("f", 40).withOptional(true).withFixedCost(900)).minOpen(2)),
        eased(
            "supplier's rate",
            three(free).supplier(port.withRate(0.5)),
            three(free).supplier(port.withRate(0.49))),
        eased(
            "cheapest supplier",
            three(free).supplier(port.withShare(1)).supplier(plant.withShare(1)),
            three(free).supplier(port).supplier(plant)),
        eased("circuity", three(free).circuity(1.2), three(free).circuity(1.19)),
        eased(
            "a candidate each",
            remote(three(Facility.of("f", 11)).candidate(centre)),
            remote(three(Facility.of("f", 11)).candidate(centre))
                .candidate(CandidateSite.of("twin", centre.location()))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void aProofDoesNotCarryOverToAnEasedRule(String rule, Problem strict, Problem eased)
      throws IOException {
    Path proof = folder.resolve("proof");
    Result result = SOLVER.solve(strict, Options.defaults().withCertificate(proof));
    assertThat(SOLVER.solve(eased).cost()).as("the rule must bind").isLessThan(result.lowerBound());
    assertThat(CertificateCheck.check(strict, result, proof, 2).steps()).isPositive();

    Path forged = CertificateText.seal(contentFor(eased, proof), folder.resolve("forged"));

    assertThatThrownBy(() -> CertificateCheck.check(eased, result, forged, 2))
        .isInstanceOf(RejectedException.class)
        .hasMessageNotContaining("changed instance");
  }

  private static byte[] contentFor(Problem problem, Path proof) {
    try (InputStream in = new InflaterInputStream(CertificateFormat.ENVELOPE.open(proof))) {
      byte[] content = in.readAllBytes();
      System.arraycopy(Fingerprint.of(problem), 0, content, 0, Fingerprint.BYTES);
      return content;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Arguments eased(String rule, Problem.Builder strict, Problem.Builder eased) {
    return Arguments.of(rule, strict.build(), eased.build());
  }

  private static Problem.Builder remote(Problem.Builder builder) {
    return builder
        .candidate(CandidateSite.of("north", new Location(0, 400)))
        .candidate(CandidateSite.of("east", new Location(400, 0)));
  }

  private static Problem.Builder three(Facility like) {
    Problem.Builder builder =
        Problem.inPlane()
            .customer("a", new Location(0, 0), 9)
            .customer("b", new Location(40, 10), 4)
            .customer("c", new Location(95, 5), 6)
            .customer("d", new Location(80, 60), 3)
            .customer("e", new Location(10, 90), 7)
            .customer("f", new Location(50, 95), 2);
    for (int i = 0; i < 3; i++) {
      builder.facility(
          Facility.of("f" + i, like.capacity())
              .withOptional(like.isOptional())
              .withFixedCost(like.fixedCost())
              .withHandlingCost(like.handlingCost())
              .withMinLoad(like.minLoad()));
    }
    return builder;
  }
}
