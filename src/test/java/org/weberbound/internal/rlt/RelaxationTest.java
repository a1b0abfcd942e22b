package org.weberbound.internal.rlt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.internal.bench.rlt.RandomNodes;
import org.weberbound.internal.bench.rlt.ReferenceNode;
import org.weberbound.internal.bench.rlt.SimplexModel;
import org.weberbound.internal.bench.rlt.SimplexRace;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.heuristic.FirstPlan;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.kernel.rlt.RltLayout;
import org.weberbound.internal.kernel.rlt.RltSamples;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.rlt.dual.AscentBatch;
import org.weberbound.internal.rlt.dual.ColdAscent;
import org.weberbound.internal.rlt.dual.DiagonalPreconditioner;
import org.weberbound.internal.rlt.dual.RltLagrangian;
import org.weberbound.internal.rlt.dual.WarmStart;
import org.weberbound.internal.rlt.location.LocationBounds;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.ObjectiveCut;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;
import org.weberbound.internal.rlt.relaxation.SurrogateConstraint;
import org.weberbound.testing.Requirements;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the kernels and the closed form against the relaxation's optimum from other solvers. */
class RelaxationTest {
  private static final int MANY_ROUNDS = 600;

  /** A box around a plan, with every cut. */
  private record Case(
      Plan plan, List<ObjectiveCut> cuts, SurrogateConstraint root, NodeRelaxation program) {
    static Case of(String distance, long seed) {
      Instance instance =
          Instances.of(RandomNodes.problem(Distance.parse(distance), 3, 4, seed, seed % 2 == 0));
      RltRelaxation relaxation = new RltRelaxation(instance);
      Plan plan = FirstPlan.of(instance, List.of(), seed, () -> false);
      ShipmentBox box = RandomNodes.box(relaxation, plan, seed);
      LocationBounds bounds = new LocationBounds(relaxation);
      List<ObjectiveCut> cuts =
          List.of(bounds.incumbentCut(plan), bounds.unitCut(), bounds.nodeCut(box));
      NodeRelaxation whole = NodeRelaxation.withoutCuts(relaxation, relaxation.amounts.wholeBox());
      SurrogateConstraint root =
          SurrogateConstraint.of(relaxation, whole.box, ascend(Rig.VECTOR, whole, 10));
      return new Case(plan, cuts, root, new NodeRelaxation(relaxation, box, cuts, root));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"VECTOR", "OPENCL"})
  void approachesTheReferenceOptimaFromBelow(Rig rig) {
    Path file = Requirements.shared("rlt-nodes.json");
    JsonNode entries = JsonMapper.shared().readTree(file);
    List<ReferenceNode> nodes = ReferenceNode.read(file, Rig::sharedProblem);
    assertThat(nodes).isNotEmpty();
    for (int k = 0; k < nodes.size(); k++) {
      double optimum = entries.get(k).get("with_quadratic").doubleValue();
      double printed = optimum + 1e-4;
      NodeRelaxation program = nodes.get(k).program;
      assertThat(bound(rig, program, 3)).isLessThanOrEqualTo(printed);
      assertThat(bound(rig, program, MANY_ROUNDS)).isBetween(0.98 * optimum, printed);
    }
  }

  @Test
  void theSimplexModelGivesTheReferenceOptima() {
    Path file = Requirements.shared("rlt-nodes.json");
    JsonNode entries = JsonMapper.shared().readTree(file);
    List<ReferenceNode> nodes = ReferenceNode.read(file, Rig::sharedProblem);
    for (int k = 0; k < 5; k++) {
      NodeRelaxation program = nodes.get(k).program;
      SimplexModel model = new SimplexModel(program.relaxation, program.box);
      assertThat(model.linearOptimum())
          .isCloseTo(entries.get(k).get("without_quadratic").doubleValue(), within(1e-3));
      assertThat(model.quadraticOptimum())
          .isCloseTo(entries.get(k).get("with_quadratic").doubleValue(), within(0.1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "lp:1.5", "lp:3"})
  void convergesToTheSimplexOptimumWithEveryCut(String distance) {
    for (int seed = 1; seed <= 4; seed++) {
      Case sample = Case.of(distance, seed);
      SimplexModel model = new SimplexModel(sample.program().relaxation, sample.program().box);
      sample.cuts().forEach(model::add);
      double optimum = model.quadraticOptimum();
      double slack = 1e-3 * sample.plan().cost;
      assertThat(optimum).isLessThanOrEqualTo(sample.plan().cost * (1 + 1e-7));
      assertThat(bound(Rig.VECTOR, sample.program(), MANY_ROUNDS))
          .isBetween(0.99 * optimum - slack, optimum + slack);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {RltLayout.INCUMBENT_CUT, RltLayout.UNIT_CUT, RltLayout.NODE_CUT})
  void eachObjectiveCutClosesTheGapThatEightDirectionsLeave(int slot) {
    RltRelaxation relaxation =
        new RltRelaxation(Instances.of(RandomNodes.problem(Distance.EUCLIDEAN, 1, 9, 1, false)));
    long[] demand = relaxation.amounts.demand;
    ShipmentBox point = new ShipmentBox(demand, demand);
    LocationBounds bounds = new LocationBounds(relaxation);
    double optimum = bounds.exact(point, new double[1], new double[1]);
    List<ObjectiveCut> cuts =
        new ArrayList<>(Collections.nCopies(3, ObjectiveCut.none(relaxation.layout)));
    cuts.set(slot, bounds.nodeCut(point));
    NodeRelaxation cut =
        new NodeRelaxation(relaxation, point, cuts, SurrogateConstraint.none(relaxation.amounts));
    assertThat(bound(Rig.VECTOR, NodeRelaxation.withoutCuts(relaxation, point), MANY_ROUNDS))
        .isLessThan(0.99 * optimum);
    assertThat(bound(Rig.VECTOR, cut, 10 * MANY_ROUNDS)).isBetween(0.997 * optimum, optimum);
  }

  @Property(tries = 40, seed = "3")
  void noMultipliersLiftTheBoundAboveAPlanInTheBox(@ForAll long seed) {
    Case sample = Case.of("euclidean", seed);
    NodeRelaxation program = sample.program();
    Iterate iterate = ascend(Rig.VECTOR, program, 20);
    Random random = new Random(seed);
    float[] spoilers = {-1, 0, 2, 1e30f, Float.NaN, Float.POSITIVE_INFINITY};
    for (int trial = 0; trial < 100; trial++) {
      int at = iterate.offset + random.nextInt(iterate.layout.iterateSize);
      float old = iterate.values[at];
      iterate.values[at] = spoilers[trial % spoilers.length] * (old + 0.01f);
      assertThat(new RltLagrangian(program.relaxation).bound(program, iterate))
          .isLessThanOrEqualTo(sample.plan().cost);
      iterate.values[at] = old;
    }
  }

  @ParameterizedTest
  @EnumSource
  void theKernelsValueIsTheClosedForm(Rig rig) {
    Case sample = Case.of("euclidean", 2);
    NodeRelaxation program = sample.program();
    RltRelaxation relaxation = program.relaxation;
    AscentBatch job = new AscentBatch(relaxation, new DiagonalPreconditioner(relaxation), 1);
    job.set(0, program, new AscentBatch.Limits(Double.POSITIVE_INFINITY, 2, 0));
    job.run(rig.engine());
    assertThat(job.estimate(0))
        .isCloseTo(
            new RltLagrangian(relaxation).bound(program, job.result(0)),
            within(1e-4 * sample.plan().cost));
  }

  @Property(tries = 20, seed = "4")
  void aChildStartsAtItsParentsBound(@ForAll long seed) {
    Case sample = Case.of("euclidean", seed);
    RltRelaxation relaxation = sample.program().relaxation;
    NodeRelaxation parent =
        new NodeRelaxation(relaxation, relaxation.amounts.wholeBox(), sample.cuts(), sample.root());
    Iterate end = ascend(Rig.VECTOR, parent, 50);
    Iterate start = new Iterate(end.layout, new float[end.layout.iterateSize], 0);
    new WarmStart(parent.box.pack(), end).restore(relaxation, sample.program().box, start);
    RltLagrangian lagrangian = new RltLagrangian(relaxation);
    assertThat(lagrangian.bound(sample.program(), start))
        .isGreaterThan(lagrangian.bound(parent, end) - 0.05 * sample.plan().cost);
  }

  @ParameterizedTest
  @EnumSource(names = {"VECTOR", "OPENCL"})
  void everyKernelAgreesWithTheScalarOne(Rig rig) {
    List<KernelJob> expected = RltSamples.jobs();
    List<KernelJob> actual = RltSamples.jobs();
    for (int k = 0; k < expected.size(); k++) {
      Rig.SCALAR.engine().run(expected.get(k));
      assertThat(RltSamples.agrees(expected.get(k), actual.get(k))).isFalse();
      rig.engine().run(actual.get(k));
      assertThat(RltSamples.agrees(expected.get(k), actual.get(k))).isTrue();
    }
  }

  @Test
  void theBenchmarkReachesItsShareOfTheSimplex() {
    SimplexRace.Comparison comparison =
        SimplexRace.againstSimplex(Rig.VECTOR.engine(), ReferenceNode.generate(3, 6, 1), 0);
    assertThat(comparison.share()).isBetween(SimplexRace.SHARE, 1.01);
  }

  private static double bound(Rig rig, NodeRelaxation program, int rounds) {
    return new RltLagrangian(program.relaxation).bound(program, ascend(rig, program, rounds));
  }

  private static Iterate ascend(Rig rig, NodeRelaxation program, int rounds) {
    return ColdAscent.run(program, rig.engine(), Double.POSITIVE_INFINITY, rounds, () -> false);
  }
}
