package org.weberbound.internal.cells.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.weberbound.Distance;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.testing.TestProblems;

/** Values and floors with cuts, at random prices, against an explicit linear program. */
class CutPricingTest {
  private static final Workers WORKERS = new Workers(1);

  @AfterAll
  static void closeWorkers() {
    WORKERS.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan", "squared", "lp:3", "great-circle"})
  void sitesAreValuedExactlyAndFloorsLieBelowThem(String name) {
    for (int seed = 0; seed < 6; seed++) {
      Instance instance =
          Instances.of(TestProblems.inParts(TestProblems.clustered(seed, Distance.parse(name)), 2));
      NodeInstance nodeInstance = new NodeInstance(instance);
      SplittableRandom random = new SplittableRandom(seed);
      double unitCost = instance.metric.distance(0, 0, 20, 0);
      double cost = unitCost * instance.customers.totalDemand;
      Prices prices = randomPrices(instance, unitCost, random);
      Placements all = Placements.unrestricted(instance);
      Valuers valuers = new Valuers(nodeInstance, JavaEngine.scalar(WORKERS), WORKERS);
      valuers.own().setPrices(prices);
      List<TrialSite> sites = new ArrayList<>();
      for (int k = 0; k < 6; k++) {
        int j = random.nextInt(instance.customers.count);
        TrialSite site =
            TrialSite.at(
                k % instance.groups().size(),
                instance.customers.x[j],
                instance.customers.y[j],
                random.nextDouble(unitCost),
                Saturation.NONE);
        sites.add(site);
        assertThat(valuers.own().value(site, all, unitCost / 50).value())
            .isCloseTo(explicitValue(instance, prices, site), within(1e-7 * cost));
      }

      Tolerances fine =
          new Tolerances(0, 0, 1e-5 * cost, 1e-5 * cost, cost, unitCost, instance.facilityCount);
      SitePool first = new SitePool(nodeInstance, valuers, all, prices, sites, fine);
      Tolerances exact =
          new Tolerances(
              first.estimate(),
              0,
              1e-5 * cost,
              1e-5 * cost,
              cost,
              unitCost,
              instance.facilityCount);
      SitePool pool = new SitePool(nodeInstance, valuers, all, prices, sites, exact);
      double[] floors =
          new Pricing(nodeInstance, valuers, JavaEngine.scalar(WORKERS), new Cells())
              .floors(all, pool, exact, () -> false);

      Box box = instance.customers.box();
      for (int k = 0; k < 12; k++) {
        TrialSite site =
            k < sites.size()
                ? sites.get(k)
                : sites
                    .get(k % 6)
                    .movedTo(
                        random.nextDouble(box.x0(), box.x1()),
                        random.nextDouble(box.y0(), box.y1()));
        assertThat(floors[site.group()])
            .as("seed %d", seed)
            .isBetween(-20 * cost, explicitValue(instance, pool.prices(), site));
      }
    }
  }

  private static Prices randomPrices(Instance instance, double unitCost, SplittableRandom random) {
    List<RoundingCut> cuts = new ArrayList<>();
    while (cuts.size() < 4) {
      BitSet customers =
          BitSet.valueOf(new long[] {random.nextLong(1L << instance.customers.count)});
      RoundingCut.of(customers, instance.terms(0).capacity(), instance.customers.demand)
          .ifPresent(cuts::add);
    }
    return new Prices(
        random.doubles(instance.customers.count, -unitCost / 2, unitCost).toArray(),
        new double[0],
        cuts,
        cuts.stream().mapToDouble(cut -> random.nextDouble(unitCost * cut.remainder())).toArray());
  }

  /** Each credit is at most a mixture of the step function's values at a fine list of amounts. */
  private static double explicitValue(Instance instance, Prices prices, TrialSite site) {
    FacilityTerms terms = instance.groups().get(site.group()).terms();
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Expression load = model.addExpression().upper(terms.capacity());
    List<Variable> amounts = new ArrayList<>();
    for (int j = 0; j < instance.customers.count; j++) {
      double cost =
          instance.costRows[terms.costRow()][j]
              * instance.metric.distance(
                  site.x(), site.y(), instance.customers.x[j], instance.customers.y[j]);
      amounts.add(
          model
              .addVariable()
              .lower(0)
              .upper(instance.customers.demand[j])
              .weight(cost - prices.customer()[j]));
      load.set(amounts.get(j), 1);
    }
    for (int k = 0; k < prices.cuts().size(); k++) {
      RoundingCut cut = prices.cuts().get(k);
      Expression shipped = model.addExpression().lower(0);
      cut.customers().stream().forEach(j -> shipped.set(amounts.get(j), 1));
      Expression mixture = model.addExpression().upper(1);
      for (int whole = 0; whole < cut.count(); whole++) {
        double amount = Math.min(terms.capacity(), whole * cut.unit() + cut.remainder());
        double wholes = Math.floor(amount / cut.unit());
        double credit = wholes + Math.min(1, (amount - wholes * cut.unit()) / cut.remainder());
        Variable share = model.addVariable().lower(0).weight(-prices.cut()[k] * credit);
        mixture.set(share, 1);
        shipped.set(share, -amount);
      }
    }
    return model.minimise().getValue();
  }
}
