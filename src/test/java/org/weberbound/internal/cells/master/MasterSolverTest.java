package org.weberbound.internal.cells.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.engine.DeviceForm;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.interior.Variables;
import org.weberbound.internal.kernel.interior.InteriorLayout;
import org.weberbound.testing.WatchedEngine;

/** Each solver against ojAlgo's simplex on the same program. */
class MasterSolverTest {
  private static final int FACILITIES = 4;

  private final Workers caller = new Workers(1);
  private final Engine host = JavaEngine.fastest(caller);
  private int jobs;

  @AfterEach
  void close() {
    caller.close();
  }

  /** The interior point eliminates the sites in the first and the customers in the second shape. */
  @ParameterizedTest
  @CsvSource({"12, 14, 0", "12, 14, 3", "45, 6, 0", "45, 6, 2"})
  void theInteriorPointReachesTheOptimum(int customers, int sites, int cuts) {
    assertReaches(program -> new InteriorSolver(program, host), customers, sites, cuts, 1e-4);
  }

  @Test
  void theInteriorKernelReachesTheOptimum() {
    Engine engine = offloading(job -> {});
    assertReaches(program -> new InteriorSolver(program, engine), 12, 14, 3, 1e-4);
    assertThat(jobs).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"12, 1e-2, 1", "12, 1e-7, 0", "81, 1e-2, 0"})
  void theHostKeepsWhatIsTooFineOrTooLargeForTheKernel(int customers, double room, int launches) {
    Engine engine = offloading(job -> {});
    solveOnce(engine, customers, room);
    assertThat(jobs).isEqualTo(launches);
  }

  /** The kernel did not arrive, or its first price is too large for floats. */
  @ParameterizedTest
  @CsvSource({InteriorLayout.OUTPUT_ARRIVED + ", 0", InteriorLayout.OUTPUT_HEADER + ", 1e9"})
  void theHostRedoesWhatTheKernelFailsAt(int at, float spoilt) {
    Engine engine = offloading(job -> job.output()[at] = spoilt);
    assertThat(solveOnce(engine, 12, 0.01)).isDeepEqualTo(solveOnce(host, 12, 0.01));
    assertThat(jobs).isOne();
  }

  /** Returns the prices and the first site's shares. */
  private static double[][] solveOnce(Engine engine, int customers, double room) {
    SiteProgram program = randomProgram(new SplittableRandom(1), customers, 6, 2);
    double[] scales = new double[customers];
    Arrays.fill(scales, 1);
    double cost = 10.0 * customers;
    var tolerances = new Tolerances(cost, room * cost, room * cost, 0, cost, 5, FACILITIES);
    MasterSolver solver = new InteriorSolver(program, engine);
    Variables point =
        solver
            .solve(
                Variables.zeros(customers, program.sites, program.hinges, program.rows()),
                new MasterSolver.Request(
                    Stabilisation.AT_ROOT, tolerances, scales, false, () -> false))
            .point();
    return new double[][] {point.price(), solver.shares(0)};
  }

  private Engine offloading(Consumer<KernelJob> watcher) {
    return new WatchedEngine(new DeviceForm(host), watcher.andThen(job -> jobs++));
  }

  /** Sweeps are used from 40 customers on. */
  @ParameterizedTest
  @CsvSource({"45, 9, 0", "45, 9, 3", "60, 6, 0", "45, 6, 2"})
  void sweepsReachTheOptimum(int customers, int sites, int cuts) {
    try (Workers workers = new Workers(1)) {
      assertReaches(
          program -> new SiteSweeps(program, SiteSweeps.Form.onHost(program, workers), workers),
          customers,
          sites,
          cuts,
          3e-3);
    }
  }

  @ParameterizedTest
  @CsvSource({"45, 9, 0", "45, 9, 3", "45, 6, 2"})
  void theKernelsSweepsReachTheOptimum(int customers, int sites, int cuts) {
    try (Workers workers = new Workers(1)) {
      Engine engine = JavaEngine.fastest(workers);
      assertReaches(
          program -> new SiteSweeps(program, SiteSweeps.Form.inKernel(program, engine), workers),
          customers,
          sites,
          cuts,
          3e-3);
    }
  }

  private static void assertReaches(
      Function<SiteProgram, MasterSolver> solvers,
      int customers,
      int sites,
      int cuts,
      double tolerance) {
    double cutPrices = 0;
    for (int seed = 0; seed < 3; seed++) {
      SiteProgram program = randomProgram(new SplittableRandom(seed), customers, sites, cuts);
      double optimum = simplex(program, null);
      MasterSolver solver = solvers.apply(program);
      Variables point = settle(solver, program, optimum, tolerance);

      assertThat(simplex(program, point))
          .as("the bound from the prices, seed %d", seed)
          .isBetween(optimum * (1 - tolerance), optimum * (1 + 1e-7));
      assertServesAllAt(program, solver, optimum, 10 * tolerance);
      cutPrices += Arrays.stream(point.row(), program.firstCutRow, program.rows()).sum() / optimum;
    }
    assertThat(cutPrices > 0.01).as("cuts bind").isEqualTo(cuts > 0);
  }

  /**
   * Solves again and again from the last prices, as the rounds of a node do, until they prove
   * enough.
   */
  private static Variables settle(
      MasterSolver solver, SiteProgram program, double cost, double tolerance) {
    double[] scales = new double[program.customers];
    Arrays.fill(scales, 1);
    Variables point =
        Variables.zeros(program.customers, program.sites, program.hinges, program.rows());
    for (int round = 0;
        round < 10 || (round < 30 && simplex(program, point) < cost * (1 - tolerance));
        round++) {
      double room = cost * Math.max(1e-5, Math.pow(0.1, round));
      var tolerances =
          new Tolerances(cost, room, room, 0, cost, cost / Arrays.stream(program.demand).sum(), 1);
      // Late rounds vary the reach, as a node's do, since sweeps can circle at any one.
      double reach = round < 10 ? Math.max(0.4, 2 - 0.3 * round) : 0.2 * (1 + round % 5);
      var stabilisation = new Stabilisation(100, reach, 1, Stabilisation.COARSE / 50);
      var request = new MasterSolver.Request(stabilisation, tolerances, scales, false, () -> false);
      point = solver.solve(point, request).point();
      for (var finer = solver.refine(); finer.isPresent(); finer = solver.refine()) {
        point = finer.get().point();
      }
    }
    return point;
  }

  private static void assertServesAllAt(
      SiteProgram program, MasterSolver solver, double optimum, double tolerance) {
    double cost = 0;
    double[] served = new double[program.customers];
    for (int s = 0; s < program.sites; s++) {
      double[] shares = solver.shares(s);
      for (int k = 0; k < shares.length; k++) {
        int link = program.firstLink(s) + k;
        served[program.linkCustomer[link]] += shares[k];
        cost += shares[k] * program.linkCost[link] * program.demand[program.linkCustomer[link]];
      }
    }
    assertThat(cost).isCloseTo(optimum, within(tolerance * optimum));
    assertThat(Arrays.stream(served).map(share -> Math.abs(share - 1)).max().orElseThrow())
        .isLessThan(3 * tolerance);
  }

  /** Three clusters on a line, one rule on a count, and cuts on the clusters and a pair of them. */
  private static SiteProgram randomProgram(
      SplittableRandom random, int customers, int sites, int cuts) {
    double[] demand = random.doubles(customers, 1, 3).toArray();
    double[] place =
        IntStream.range(0, customers).mapToDouble(j -> j % 3 * 10 + random.nextDouble(4)).toArray();
    double capacity = 1.1 * Arrays.stream(demand).sum() / FACILITIES;
    List<IntPredicate> sets =
        List.<IntPredicate>of(j -> j % 3 == 0, j -> j % 3 < 2, j -> j % 3 == 2).subList(0, cuts);
    double[] totals =
        sets.stream()
            .mapToDouble(
                set -> IntStream.range(0, customers).filter(set).mapToDouble(j -> demand[j]).sum())
            .toArray();
    double[] targets =
        DoubleStream.concat(
                DoubleStream.of(FACILITIES, -1),
                Arrays.stream(totals).map(total -> Math.ceil(total / capacity)))
            .toArray();
    SiteProgram program = new SiteProgram(demand);
    program.reset(
        sites, targets, 1, Arrays.stream(totals).map(total -> total % capacity).toArray());
    for (int s = 0; s < sites; s++) {
      double at = s % 3 * 10 + random.nextDouble(4);
      for (int k = 0; k < cuts; k++) {
        double remainder = totals[k] % capacity;
        program.addHinge(2 + k, remainder, 1 / remainder, 0);
      }
      for (int cluster = 0; cluster < 3; cluster++) {
        int first = cluster;
        long hinges =
            IntStream.range(0, cuts)
                .filter(k -> sets.get(k).test(first))
                .mapToLong(k -> 1L << k)
                .sum();
        int link = program.addSegment(hinges, customers / 3);
        for (int j = cluster; j < customers; j += 3) {
          program.linkCustomer[link] = j;
          program.linkCost[link++] = 1 + Math.abs(at - place[j]);
        }
      }
      int[] rows = IntStream.range(0, targets.length).filter(row -> row != 1 || at > 19).toArray();
      program.endSite(
          capacity,
          capacity,
          0,
          rows,
          Arrays.stream(rows).mapToDouble(row -> row == 1 ? -1 : 1).toArray());
    }
    return program;
  }

  /** Returns the optimum, or with prices the bound from them with only the group's row kept. */
  private static double simplex(SiteProgram program, Variables prices) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Expression cost = model.addExpression().weight(1);
    double constant = 0;
    List<Term> needs = new ArrayList<>();
    for (int j = 0; j < program.customers; j++) {
      double price = prices == null ? 0 : prices.price()[j] * program.demand[j];
      needs.add(
          prices == null
              ? model.addExpression().level(1)::add
              : (x, factor) -> cost.add(x, -factor * price));
      constant += price;
    }
    List<Term> rows = new ArrayList<>(List.<Term>of(model.addExpression().level(FACILITIES)::add));
    for (int row = 1; row < program.rows(); row++) {
      double price = prices == null ? 0 : prices.row()[row];
      rows.add(
          prices == null
              ? model.addExpression().lower(program.rowTarget[row])::add
              : (y, factor) -> cost.add(y, -factor * price));
      constant += price * program.rowTarget[row];
    }
    for (int s = 0; s < program.sites; s++) {
      addSite(model, program, s, cost, needs, rows);
    }
    Optimisation.Result result = model.minimise();
    assertThat(result.getState().isOptimal()).isTrue();
    return constant + result.getValue();
  }

  private interface Term {
    void add(Variable variable, double factor);
  }

  private static void addSite(
      ExpressionsBasedModel model,
      SiteProgram program,
      int site,
      Expression cost,
      List<Term> needs,
      List<Term> rows) {
    Variable weight = model.addVariable().lower(0);
    for (int k = 0; k < program.siteRows[site].length; k++) {
      rows.get(program.siteRows[site][k]).add(weight, program.siteCoefficients[site][k]);
    }
    Expression load = model.addExpression().upper(0).set(weight, -program.capacity[site]);
    List<Expression> hinges = new ArrayList<>();
    for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
      Variable deficit = model.addVariable().lower(0);
      rows.get(program.hingeRow[e]).add(deficit, -program.slope[e]);
      hinges.add(model.addExpression().lower(0).set(deficit, 1).set(weight, -program.threshold[e]));
    }
    for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
      for (int p = program.linkStart[g]; p < program.linkStart[g + 1]; p++) {
        double demand = program.demand[program.linkCustomer[p]];
        Variable share = model.addVariable().lower(0);
        cost.add(share, demand * program.linkCost[p]);
        needs.get(program.linkCustomer[p]).add(share, 1);
        model.addExpression().upper(0).set(share, 1).set(weight, -1);
        load.set(share, demand);
        BitSet.valueOf(new long[] {program.segmentHinges[g]}).stream()
            .forEach(e -> hinges.get(e).set(share, demand));
      }
    }
  }
}
