package org.weberbound.internal.rlt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.rlt.polytope.BoundTightening;
import org.weberbound.internal.rlt.polytope.FeasibilityRepair;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.polytope.TransportationPolytope;
import org.weberbound.testing.TestProblems;

/** Whole units, the tightening of boxes, and their stored form. */
class BoxTest {
  /** Bound 1.5, depth 3, and the ranges 2..200, 0..100, 0..0 and 0..1. */
  private static final String VERSION_1 = "013ff8000000000000000000030000000902c601006400000001";

  @Test
  void countsDecimalsExactly() {
    TransportationPolytope amounts = amounts(new double[] {0.3, 1.8}, 0.1, 0.2, 0.7, 1.1);
    assertThat(amounts.unit).isEqualTo(0.1);
    assertThat(amounts.supply).containsExactly(3, 18);
    assertThat(amounts.demand).containsExactlyInAnyOrder(1, 2, 7, 11);
  }

  @Test
  void givesSpareCapacityAColumn() {
    TransportationPolytope amounts = amounts(new double[] {Facility.UNLIMITED, 2e9}, 4e9, 6e9);
    assertThat(amounts.supply).containsExactly(5, 1);
    assertThat(amounts.demand).hasSize(3).endsWith(1);
  }

  @Test
  void coversWhatRoundingTookFromCapacities() {
    TransportationPolytope amounts = amounts(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, 0.5, 0.5);
    assertThat(Arrays.stream(amounts.supply).sum()).isEqualTo(Arrays.stream(amounts.demand).sum());
    assertThat(new BoundTightening(amounts).tighten(amounts.wholeBox())).isTrue();
  }

  @Test
  void raisesOnlyTheSupplyThatForbiddenLinksMakeShort() {
    long[] supply = {5, 5, 9};
    FeasibilityRepair.cover(
        supply, new long[] {5, 6, 1}, (i, j) -> j == 0 ? i < 2 : i == 2 * (j - 1));
    assertThat(supply).containsExactly(6, 5, 9);
  }

  @Property(tries = 400, seed = "1")
  void tighteningKeepsEveryVertex(@ForAll long seed) {
    Random random = new Random(seed);
    TransportationPolytope amounts =
        new TransportationPolytope(Instances.of(TestProblems.uniform(seed, 4, 5)));
    long[] vertex = vertex(amounts, random);
    ShipmentBox point = new ShipmentBox(vertex, vertex);
    ShipmentBox box = amounts.wholeBox();
    BoundTightening tightener = new BoundTightening(amounts);
    while (!box.isPoint()) {
      int arc = random.nextInt(vertex.length);
      if (random.nextBoolean()) {
        box.lower[arc] = random.nextLong(box.lower[arc], vertex[arc] + 1);
      } else {
        box.upper[arc] = random.nextLong(vertex[arc], box.upper[arc] + 1);
      }
      assertThat(tightener.tighten(box) && point.liesWithin(box)).isTrue();
    }
  }

  @Property(tries = 100, seed = "2")
  void knowingThePositiveArcsFixesTheAmounts(@ForAll long seed) {
    TransportationPolytope amounts =
        new TransportationPolytope(Instances.of(TestProblems.uniform(seed, 4, 7)));
    long[] vertex = vertex(amounts, new Random(seed));
    ShipmentBox box = amounts.wholeBox();
    Arrays.setAll(box.lower, arc -> Math.min(1, vertex[arc]));
    Arrays.setAll(box.upper, arc -> vertex[arc] == 0 ? 0 : box.upper[arc]);
    assertThat(new BoundTightening(amounts).tighten(box)).isTrue();
    assertThat(box.lower).isEqualTo(vertex).isEqualTo(box.upper);
  }

  @Test
  void forbidsCycles() {
    TransportationPolytope amounts = amounts(new double[] {10, 10}, 7, 7, 6);
    int[] full = IntStream.range(0, 3).filter(j -> amounts.demand[j] == 7).toArray();
    ShipmentBox box = amounts.wholeBox();
    box.lower[full[0]] = 1;
    box.lower[full[1]] = 1;
    box.lower[3 + full[0]] = 1;
    ShipmentBox cycle = box.copy();
    cycle.lower[3 + full[1]] = 1;
    assertThat(new BoundTightening(amounts).tighten(cycle)).isFalse();
    assertThat(new BoundTightening(amounts).tighten(box)).isTrue();
    assertThat(box.upper[3 + full[1]]).isZero();
  }

  @Test
  void readsAndWritesVersionOne() throws IOException {
    RltNode node = read(VERSION_1);
    assertThat(node.bound()).isEqualTo(1.5);
    assertThat(node.depth()).isEqualTo(3);
    assertThat(ShipmentBox.unpack(node.box, 4).lower).containsExactly(2, 0, 0, 0);
    assertThat(ShipmentBox.unpack(node.box, 4).upper).containsExactly(200, 100, 0, 1);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    codec().write(node, new DataOutputStream(bytes));
    assertThat(HexFormat.of().formatHex(bytes.toByteArray())).isEqualTo(VERSION_1);
  }

  @Test
  void refusesOtherVersionsAndForeignBoxes() {
    assertThatThrownBy(() -> read("02" + VERSION_1.substring(2))).hasMessageContaining("version 2");
    for (String box : List.of("02c67f006400000001", "02c601006400000081", "000000000000000000")) {
      assertThatThrownBy(() -> read(VERSION_1.substring(0, 34) + box))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("does not fit");
    }
  }

  private static RltNode read(String hex) throws IOException {
    return codec()
        .read(new DataInputStream(new ByteArrayInputStream(HexFormat.of().parseHex(hex))));
  }

  private static RltNodeCodec codec() {
    return new RltNodeCodec(amounts(new double[] {301, 299}, 300, 300));
  }

  /** Fills arcs to the brim in a random order, which always ends at a vertex. */
  static long[] vertex(TransportationPolytope amounts, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, amounts.arcs()).boxed().toList());
    Collections.shuffle(order, random);
    long[] supply = amounts.supply.clone();
    long[] demand = amounts.demand.clone();
    long[] shipped = new long[amounts.arcs()];
    for (int arc : order) {
      shipped[arc] = Math.min(supply[arc / amounts.columns], demand[arc % amounts.columns]);
      supply[arc / amounts.columns] -= shipped[arc];
      demand[arc % amounts.columns] -= shipped[arc];
    }
    return shipped;
  }

  private static TransportationPolytope amounts(double[] capacities, double... demands) {
    Problem.Builder builder = Problem.inPlane();
    for (int i = 0; i < capacities.length; i++) {
      builder.facility(Facility.of("f" + i, capacities[i]));
    }
    for (int j = 0; j < demands.length; j++) {
      builder.customer("c" + j, new Location(j, 0), demands[j]);
    }
    return new TransportationPolytope(Instances.of(builder.build()));
  }
}
