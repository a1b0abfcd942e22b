package org.weberbound.internal.rlt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;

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
              RltSamples.problem(Distance.parse(distance), 3, 2 + seed % 4, seed, seed % 3 == 0));
      Relaxation relaxation = new Relaxation(instance);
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
      NodeProgram program =
          new NodeProgram(relaxation, box.copy(), cuts, Surrogate.none(relaxation.amounts));
      Iterate iterate =
          Ascents.run(program, Rig.VECTOR.engine(), cutoff, 1 + random.nextInt(12), () -> false);

      Lagrangian lagrangian = new Lagrangian(relaxation);
      Probing probing = new Probing(relaxation, new Corners(relaxation.geometry));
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

  private static ShipmentBox around(ShipmentBox point, Amounts amounts, Random random) {
    ShipmentBox box = amounts.wholeBox();
    int reach = 1 + random.nextInt(8);
    Arrays.setAll(box.lower, arc -> Math.max(0, point.lower[arc] - random.nextInt(reach + 1)));
    Arrays.setAll(
        box.upper, arc -> Math.min(box.upper[arc], point.upper[arc] + random.nextInt(reach + 1)));
    return box;
  }
}
