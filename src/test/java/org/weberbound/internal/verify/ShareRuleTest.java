package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.verify.Rejections.assertRejected;
import static org.weberbound.internal.verify.Rejections.claiming;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.verify.Bans.Reach;
import org.weberbound.internal.verify.RejectedException.Reason;

/** Branching on shipments, worked out on paper. */
class ShareRuleTest {
  private static final double[] NONE = {};

  /** One facility serves demands of 4 at x = 0 and 1 at x = 10, at best from 0 for a cost of 10. */
  private static final Problem PROBLEM =
      Problem.inPlane()
          .customer("a", new Location(0, 0), 4)
          .customer("b", new Location(10, 0), 1)
          .facilities(1, Facility.UNLIMITED)
          .build();

  @TempDir Path folder;

  @Test
  void bansMakeFloorsTrueThatAreFalseWithoutThem() throws IOException {
    assertThat(check(10 - 1e-9, tree(1, -130)).nodes()).isEqualTo(3);
  }

  @Test
  void rejectsAFloorThatOverlooksThePlacesWithNoBan() {
    assertRejected(Reason.UNSUPPORTED_NODE, "node 2", () -> check(10.01, tree(1, -129.98)));
  }

  @Test
  void rejectsPricesThatNeedTheOtherChildsBan() {
    CertificateText swapped =
        branched(1)
            .close(1, new double[] {20, 20, 20}, NONE, -90)
            .close(2, new double[] {20, 0, 0}, NONE, -45);

    assertRejected(Reason.UNSUPPORTED_NODE, "node 2", () -> check(9, swapped));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 4, 5})
  void rejectsAShareThatIsNoPartOfTheDemand(double amount) {
    assertRejected(Reason.DAMAGED_CERTIFICATE, "share", () -> check(9, tree(amount, -130)));
  }

  @Test
  void aPartOfAPartInheritsItsBansAndNeverNeedsTooMuch() {
    Cell left = new Cell(0, 5, 0, 1);
    Cell right = new Cell(5, 10, 0, 1);
    BitSet only = BitSet.valueOf(new long[] {1});
    Demands demands = new Demands(PROBLEM);
    FacilityGroup group = FacilityGroup.of(PROBLEM, demands, List.of(only)).get(0);

    NodeDemands nodeDemands =
        new NodeDemands(
            demands,
            List.of(
                new Rule.Share(only, left, true, 0, 1),
                new Rule.Share(new BitSet(), left, false, 2, 1e-30)));

    assertThat(nodeDemands.amount).containsExactly(3, 1, Math.nextDown(1.0), 1e-30);
    assertThat(nodeDemands.bansOn(group).reach(0, right)).isEqualTo(Reach.NONE);
    assertThat(nodeDemands.bansOn(group).reach(2, left)).isEqualTo(Reach.NONE);
    assertThat(nodeDemands.bansOn(group).reach(3, right)).isEqualTo(Reach.ALL);
    assertThat(nodeDemands.bansOn(group).reach(3, new Cell(4, 6, 0, 1))).isEqualTo(Reach.PART);
  }

  /**
   * Node 1 may serve the 3 that are left of a only from x ≥ 5, which is worth 3 (5 − 20) at best.
   * Node 2 may serve the new customer only from x < 5; its best place is 0, worth 10 − 140.
   */
  private static CertificateText tree(double amount, double secondFloor) {
    return branched(amount)
        .close(1, new double[] {20, 0, 0}, NONE, -45)
        .close(2, new double[] {20, 20, 60}, NONE, secondFloor);
  }

  private static CertificateText branched(double amount) {
    return new CertificateText(PROBLEM, 99, 1, new int[] {0}).shareLeftOf(0, 0, 5, 0, amount);
  }

  private ProofSize check(double bound, CertificateText proof) throws IOException {
    return CertificateCheck.check(
        PROBLEM, claiming(bound), proof.writeTo(folder.resolve("proof")), 1);
  }
}
