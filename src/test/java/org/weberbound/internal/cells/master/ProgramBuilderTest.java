package org.weberbound.internal.cells.master;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.Valuers;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;

class ProgramBuilderTest {
  private static final int CUSTOMERS = 3000;
  private static final int SITES = 90;

  /** How many threads write depends on which happen to be idle, so it must not show. */
  @Test
  void aProgramIsTheSameHoweverManyThreadsWriteIt() {
    SiteProgram alone = built(1);
    assertThat(alone.hinges).isPositive();
    assertThat(contents(built(4))).usingRecursiveComparison().isEqualTo(contents(alone));
  }

  private static List<Object> contents(SiteProgram program) {
    return List.of(
        program.segmentStart,
        program.hingeStart,
        program.siteX,
        program.siteY,
        program.capacity,
        program.load,
        program.siteRows,
        program.siteCoefficients,
        Arrays.copyOf(program.linkStart, program.segments + 1),
        Arrays.copyOf(program.segmentHinges, program.segments),
        Arrays.hashCode(Arrays.copyOf(program.linkCustomer, program.links)),
        Arrays.hashCode(Arrays.copyOf(program.linkCost, program.links)),
        Arrays.copyOf(program.hingeRow, program.hinges),
        Arrays.copyOf(program.threshold, program.hinges),
        Arrays.copyOf(program.slope, program.hinges),
        Arrays.copyOf(program.startingRaise, program.hinges));
  }

  private static SiteProgram built(int threads) {
    SplittableRandom random = new SplittableRandom(1);
    Problem.Builder problem = Problem.inPlane();
    IntStream.range(0, CUSTOMERS)
        .forEach(
            j ->
                problem.customer(
                    "c" + j, new Location(random.nextDouble(), random.nextDouble()), 1));
    IntStream.range(0, 4).forEach(i -> problem.facility(Facility.of("f" + i, 800)));
    Instance instance = Instances.of(problem.build());
    BitSet third = new BitSet();
    third.set(0, CUSTOMERS / 3);
    RoundingCut cut = RoundingCut.of(third, 800, instance.customers.demand).orElseThrow();
    Prices prices =
        new Prices(
            random.doubles(CUSTOMERS, 0.3, 0.32).toArray(),
            new double[0],
            List.of(cut),
            new double[] {5});
    List<TrialSite> sites =
        Stream.generate(
                () -> TrialSite.at(0, random.nextDouble(), random.nextDouble(), 0, Saturation.NONE))
            .limit(SITES)
            .toList();
    CellNode node =
        CellNode.root(Placements.unrestricted(instance), prices, sites, Stabilisation.AT_ROOT);
    double[] scales = DoubleStream.generate(() -> 1).limit(CUSTOMERS).toArray();
    var request =
        new MasterSolver.Request(
            node.stabilisation(),
            new Tolerances(600, 6, 6, 0, 600, 0.2, 4),
            scales,
            false,
            () -> false);
    NodeInstance nodeInstance = new NodeInstance(instance);
    SiteProgram program = new SiteProgram(instance.customers.demand);
    try (Workers workers = new Workers(threads);
        Workers one = new Workers(1)) {
      new ProgramBuilder(
              nodeInstance,
              new Valuers(nodeInstance, JavaEngine.scalar(one), one),
              program,
              workers)
          .build(
              node,
              sites,
              new CountRows(instance, node),
              Stream.generate(BitSet::new).limit(SITES).toList(),
              request);
    }
    return program;
  }
}
