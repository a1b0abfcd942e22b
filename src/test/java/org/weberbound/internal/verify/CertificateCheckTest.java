package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.weberbound.internal.verify.Rejections.assertRejected;
import static org.weberbound.internal.verify.Rejections.claiming;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.verify.RejectedException.Reason;
import org.weberbound.testing.Enumeration;

/** Certificates worked out on paper, for customers on the x axis. */
class CertificateCheckTest {
  private static final double[] NONE = {};
  private static final double EMPTY = Double.POSITIVE_INFINITY;
  private static final int[] FIRST = {0};
  private static final int[] BOTH = {0, 1};
  private static final int[] ALL = {0, 1, 2};

  /** One facility; the best site is x = 4, at a cost of 10. */
  private static final Problem ONE = line(0, 4, 10).facilities(1, 3).build();

  /** With these prices it serves everyone, so that v(z) = cost(z) − 60. */
  private static final double[] HIGH = {20, 20, 20};

  /**
   * Three facilities of capacity 2, for demands of 3 at x = 0 and x = 10: one must serve both, at a
   * cost of 10. No prices alone prove more than 0, as one and a half could stand at each customer.
   */
  private static final Problem THREE =
      Problem.inPlane()
          .customer("a", new Location(0, 0), 3)
          .customer("b", new Location(10, 0), 3)
          .facilities(3, 2)
          .build();

  @TempDir Path folder;

  @Test
  void acceptsOneStepThatProvesTheOptimum() throws IOException {
    assertThat(Enumeration.optimum(ONE)).isBetween(10 - 1e-7, 10 + 1e-7);

    ProofSize size = check(ONE, 10 - 1e-9, one(10).close(0, HIGH, NONE, -50));

    assertThat(size.nodes()).isEqualTo(1);
    assertThat(size.steps()).isEqualTo(1);
  }

  /** Each customer needs two facilities, of which one ships 1. Each facility then earns 10. */
  @Test
  void acceptsCutsThatProveWhatNoPricesAloneCan() throws IOException {
    assertThat(check(THREE, 10 - 1e-9, withCuts(2, -10, 0, 1)).cuts()).isEqualTo(2);
    assertRejected(
        Reason.UNSUPPORTED_NODE, "the root", () -> check(THREE, 10 + 1e-6, withCuts(2, -10, 0, 1)));
  }

  @Test
  void rejectsCutsThatAreFalse() {
    // These facilities cannot be counted as if they were of size 1.4, which would make K 3.
    assertRejected(
        Reason.UNSUPPORTED_NODE,
        "do not rule out",
        () -> check(THREE, 20, withCuts(1.4, -10, 0, 1)));
    // One of size 3.5 would do, so K is 1.
    assertRejected(
        Reason.UNSUPPORTED_NODE, "short of", () -> check(THREE, 9, withCuts(3.5, -10, 0, 1)));
    // A facility at that customer earns both credits.
    assertRejected(
        Reason.UNSUPPORTED_NODE, "do not rule out", () -> check(THREE, 9, withCuts(2, -10, 0, 0)));
    assertRejected(
        Reason.DAMAGED_CERTIFICATE,
        "a customer that the instance lacks",
        () -> check(THREE, 9, withCuts(2, -10, 0, 2)));
    assertRejected(
        Reason.DAMAGED_CERTIFICATE,
        "a cut of the size 0.0",
        () -> check(THREE, 9, withCuts(0, -10, 0, 1)));
  }

  private static CertificateText withCuts(double unit, double floor, int... customers) {
    return new CertificateText(THREE, 100, 1, ALL)
        .closeWithCuts(10, unit, customers, new double[2], floor);
  }

  @Test
  void seesBetweenTheDoublesFarFromTheOrigin() throws IOException {
    // Doubles are 0.125 apart here. The best site is halfway between two, at a cost of 2 / 16².
    Problem far = line(1e15, 1e15 + 0.125).distance(Distance.SQUARED).facilities(1, 2).build();
    double optimum = 2.0 / 256;
    CertificateText proof =
        new CertificateText(far, 1, 1, FIRST).close(0, new double[] {1, 1}, NONE, -1);

    assertThat(check(far, optimum - 1e-9, proof).steps()).isEqualTo(1);
    assertRejected(Reason.UNSUPPORTED_NODE, "the root", () -> check(far, optimum + 1e-9, proof));
  }

  @Test
  void spendsTheSurplusOfAStep() throws IOException {
    CertificateText proof = one(10).close(0, HIGH, NONE, -50);

    assertThat(check(ONE, 5, proof).cells()).isLessThan(check(ONE, 10 - 1e-9, proof).cells() / 4);
  }

  @Test
  void rejectsABoundAboveTheCertificates() {
    assertRejected(
        Reason.RAISED_BOUND,
        "proves only 9.0",
        () -> check(ONE, 9.5, one(9).close(0, HIGH, NONE, -50)));
  }

  @Test
  void rejectsABoundRaisedInTheCertificateToo() {
    assertRejected(
        Reason.UNSUPPORTED_NODE,
        "short of the lower bound 10.001",
        () -> check(ONE, 10.001, one(10.001).close(0, HIGH, NONE, -50)));
  }

  @Test
  void rejectsAFloorRaisedByAHair() {
    assertRejected(
        Reason.UNSUPPORTED_NODE,
        "facility \"f1\" near (3.99999",
        () -> check(ONE, 10 + 1e-9, one(11).close(0, HIGH, NONE, -50 + 2e-9)));
  }

  @Test
  void rejectsPricesThatDoNotSupportTheirFloor() {
    assertRejected(
        Reason.UNSUPPORTED_NODE,
        "the root",
        () -> check(ONE, 9, one(9).close(0, new double[] {58, 1, 1}, NONE, -50)));
  }

  @Test
  void followsADropping() throws IOException {
    // Outside [3, 5) the cost is at least 11.
    CertificateText proof = one(10).keepBetween(3, 5, HIGH, -51, 2).close(0, HIGH, NONE, -50);

    assertThat(check(ONE, 9.9, proof).steps()).isEqualTo(2);
  }

  @Test
  void rejectsADroppingOfTheBestSite() {
    CertificateText proof = one(11).keepBetween(5, 7, HIGH, -51, 2).close(0, HIGH, NONE, -49);

    assertRejected(Reason.UNSUPPORTED_NODE, "the root", () -> check(ONE, 10.5, proof));
  }

  @Test
  void acceptsAGroupWithNoPlaceLeftOnlyIfItHasNone() throws IOException {
    CertificateText proof =
        one(10)
            .keepBetween(3, 5, HIGH, -51, 2)
            .branchLeftOf(0, 0, 6, false, 0)
            .close(1, HIGH, new double[] {0}, EMPTY)
            .close(2, HIGH, new double[] {0}, -50);
    assertThat(check(ONE, 9.9, proof).nodes()).isEqualTo(3);

    assertRejected(
        Reason.UNSUPPORTED_NODE,
        "the root",
        () -> check(ONE, 99, one(99).close(0, HIGH, NONE, EMPTY)));
  }

  @Test
  void acceptsATreeWithMultipliers() throws IOException {
    assertThat(Enumeration.optimum(THREE)).isBetween(10 - 1e-7, 10 + 1e-7);

    assertThat(check(THREE, 5 - 1e-9, tree(5, 10)).nodes()).isEqualTo(3);
  }

  @Test
  void rejectsATreeWhoseMultiplierIsMissing() {
    assertRejected(Reason.UNSUPPORTED_NODE, "node 2", () -> check(THREE, 4, tree(5, 0)));
  }

  @Test
  void rejectsANegativeMultiplier() {
    assertRejected(Reason.DAMAGED_CERTIFICATE, "multiplier", () -> check(THREE, 4, tree(5, -1)));
  }

  @Test
  void rejectsAMissingSubtree() {
    assertRejected(Reason.MISSING_SUBTREE, "node 2 (depth 1)", () -> check(THREE, 4, halfTree(5)));
    assertRejected(Reason.MISSING_SUBTREE, "the root", () -> check(ONE, 9, one(9)));
  }

  @Test
  void rejectsOneChildGivenTwice() {
    CertificateText proof = halfTree(5).close(1, new double[] {0, 5}, new double[] {10}, -10);

    assertRejected(Reason.MISSING_SUBTREE, "node 1", () -> check(THREE, 4, proof));
  }

  @Test
  void rejectsAChangedInstanceButNotARenamedOne() throws IOException {
    CertificateText proof = one(10).close(0, HIGH, NONE, -50);
    Problem moved = line(0, 4, Math.nextUp(10.0)).facilities(1, 3).build();
    Problem larger = line(0, 4, 10).facilities(1, 4).build();
    Problem renamed = line(0, 4, 10).name("other").facility(Facility.of("depot", 3)).build();

    assertRejected(Reason.CHANGED_INSTANCE, "another instance", () -> check(moved, 9, proof));
    assertRejected(Reason.CHANGED_INSTANCE, "another instance", () -> check(larger, 9, proof));
    assertThat(check(renamed, 9, proof).steps()).isEqualTo(1);
  }

  @Test
  void rejectsGroupsOfFacilitiesThatDiffer() {
    Facility first = Facility.of("f", 2).within(1, new Location(0, 0));
    Facility twin = Facility.of("g", 2).within(1, new Location(0, 0));
    List<Problem.Builder> differing =
        List.of(
            line(0, 4, 10).facility(first).facility(Facility.of("g", 2)),
            line(0, 4, 10).facility(first).facility(twin.within(2, new Location(0, 0))),
            line(0, 4, 10).facility(first).facility(twin.within(1, new Location(0, 1))),
            line(0, 4, 10).facility(Facility.of("f", 2)).facility(Facility.of("g", 1)),
            line(0, 4, 10).facilities(2, 2).costs(new double[][] {{1, 1, 1}, {1, 0.5, 1}}));
    for (Problem.Builder builder : differing) {
      Problem problem = builder.build();
      assertRejected(
          Reason.WRONG_GROUPS,
          "not interchangeable",
          () -> check(problem, 1, new CertificateText(problem, 1, 0, BOTH)));
    }
  }

  @Test
  void rejectsGroupsThatLeaveOutOrRepeatAFacility() {
    assertRejected(
        Reason.WRONG_GROUPS,
        "\"f2\" is in no group",
        () -> check(THREE, 1, new CertificateText(THREE, 1, 0, FIRST)));
    assertRejected(
        Reason.WRONG_GROUPS,
        "repeats",
        () -> check(THREE, 1, new CertificateText(THREE, 1, 0, ALL, FIRST)));
  }

  @Test
  void rejectsTheStatusOptimalIfTheGapAskedForIsNotMet() throws IOException {
    Path file = one(9).close(0, HIGH, NONE, -50).writeTo(folder.resolve("proof"));
    Result optimal =
        new Result(Status.OPTIMAL, 10, 9, List.of(), List.of(), Rejections.STATISTICS, List.of());

    assertRejected(
        Reason.MISSTATED_RESULT, "optimal", () -> CertificateCheck.check(ONE, optimal, file, 1));
  }

  @Test
  void rejectsEveryChangedByteAndEveryTruncation() throws IOException {
    Path file = tree(5, 10).writeTo(folder.resolve("proof"));
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 0x40;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
        Files.write(file, damaged);
        assertRejected(
            Reason.DAMAGED_CERTIFICATE,
            "damaged certificate: it",
            () -> CertificateCheck.check(THREE, claiming(4), file, 1));
      }
    }
  }

  @Test
  void refusesALaterFormat() throws IOException {
    Path file = Files.writeString(folder.resolve("proof"), "weberbound certificate 4\nnew things");

    assertThatThrownBy(() -> CertificateCheck.check(THREE, claiming(4), file, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("use a newer Weberbound");
  }

  @Test
  void noContentProvesMoreThanTheOptimum() throws IOException {
    Random random = new Random(1);
    byte[] content = tree(20, 10).content();
    for (int round = 0; round < 1_000; round++) {
      byte[] changed = Arrays.copyOf(content, content.length - random.nextInt(20) / 19 * 30);
      for (int k = random.nextInt(3); k >= 0; k--) {
        int at = Fingerprint.BYTES + random.nextInt(changed.length - Fingerprint.BYTES);
        changed[at] = (byte) (random.nextBoolean() ? random.nextInt() : changed[at] + 1);
      }
      Path file = CertificateText.seal(changed, folder.resolve("proof"));

      assertThatThrownBy(() -> CertificateCheck.check(THREE, claiming(10.001), file, 1))
          .isInstanceOf(RejectedException.class);
    }
  }

  /** With two facilities left of x = 5, or two from there on, half a load must travel 5 or more. */
  private static CertificateText tree(double statedBound, double multiplier) {
    return halfTree(statedBound).close(2, new double[] {5, 0}, new double[] {multiplier}, 0);
  }

  private static CertificateText halfTree(double statedBound) {
    return new CertificateText(THREE, statedBound, 0, ALL)
        .branchLeftOf(0, 0, 5, true, 2)
        .close(1, new double[] {0, 5}, new double[] {10}, -10);
  }

  private static CertificateText one(double bound) {
    return new CertificateText(ONE, bound, 1e-4, FIRST);
  }

  private ProofSize check(Problem problem, double bound, CertificateText proof) throws IOException {
    return CertificateCheck.check(
        problem, claiming(bound), proof.writeTo(folder.resolve("proof")), 2);
  }

  private static Problem.Builder line(double... xs) {
    Problem.Builder builder = Problem.inPlane();
    for (double x : xs) {
      builder.customer("at " + x, new Location(x, 0), 1);
    }
    return builder;
  }
}
