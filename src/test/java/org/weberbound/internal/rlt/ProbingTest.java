package org.weberbound.internal.rlt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.internal.bench.rlt.RandomNodes;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.rlt.dual.ColdAscent;
import org.weberbound.internal.rlt.dual.RltLagrangian;
import org.weberbound.internal.rlt.location.LocationBounds;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.polytope.TransportationPolytope;
import org.weberbound.internal.rlt.probing.HullVertices;
import org.weberbound.internal.rlt.probing.Probing;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.ObjectiveCut;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;
import org.weberbound.internal.rlt.relaxation.SurrogateConstraint;

class ProbingTest {
  private static final int SAMPLES = 150;

  /** The cutoff lies just above a known allocation, so probing is as sharp as it may be. */
  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "lp:1.5", "lp:3"})
  void neverRulesOutAnAllocationBelowTheCutoff(String distance) {
    int sharp = 0;
    int raised = 0;
    for (int seed = 0; seed < SAMPLES; seed++) {
      Random random = new Random(31L * seed + distance.hashCode());
      Instance instance =
          Instances.of(
              RandomNodes.problem(Distance.parse(distance), 3, 2 + seed % 4, seed, seed % 3 == 0));
      RltRelaxation relaxation = new RltRelaxation(instance);
      long[] vertex = BoxTest.vertex(relaxation.amounts, random);
      ShipmentBox point = new ShipmentBox(vertex, vertex);
      if (!point.liesWithin(relaxation.amounts.wholeBox())) {
        continue;
      }
      LocationBounds locations = new LocationBounds(relaxation);
      double cutoff = locations.exact(point, new double[3], new double[3]) * (1 + 1e-8) + 1e-9;
      ShipmentBox box = around(point, relaxation.amounts, random);
      List<ObjectiveCut> cuts =
          List.of(locations.nodeCut(point), locations.unitCut(), locations.nodeCut(box));
      NodeRelaxation program =
          new NodeRelaxation(
              relaxation, box.copy(), cuts, SurrogateConstraint.none(relaxation.amounts));
      Iterate iterate =
          ColdAscent.run(program, Rig.VECTOR.engine(), cutoff, 1 + random.nextInt(12), () -> false);

      RltLagrangian lagrangian = new RltLagrangian(relaxation);
      Probing probing = new Probing(relaxation, new HullVertices(relaxation.geometry));
      double dual = lagrangian.bound(program, iterate);
      double bound = dual + probing.gain(lagrangian, box);
      assertThat(bound).isLessThan(cutoff);
      raised += bound > dual ? 1 : 0;
      sharp += probing.trim(lagrangian, box, cutoff - bound) ? 1 : 0;
      assertThat(point.liesWithin(box)).isTrue();
      for (int arc = 0; arc < vertex.length; arc++) {
        assertThat(
                vertex[arc] > probing.holeStart(box, arc)
                    && vertex[arc] < probing.holeEnd(box, arc))
            .isFalse();
      }
    }
    assertThat(sharp).isGreaterThan(SAMPLES / 4);
    assertThat(raised).isGreaterThan(SAMPLES / 4);
  }

  private static ShipmentBox around(
      ShipmentBox point, TransportationPolytope amounts, Random random) {
    ShipmentBox box = amounts.wholeBox();
    int reach = 1 + random.nextInt(8);
    Arrays.setAll(box.lower, arc -> Math.max(0, point.lower[arc] - random.nextInt(reach + 1)));
    Arrays.setAll(
        box.upper, arc -> Math.min(box.upper[arc], point.upper[arc] + random.nextInt(reach + 1)));
    return box;
  }
}
