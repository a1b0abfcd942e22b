package org.weberbound.internal.heuristic.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Level;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.model.PlanAudit;
import org.weberbound.testing.PlannerProblems;

class NetworkAllocatorTest {
  @Test
  void splitShipmentsAreTheOptimumOfAnExplicitProgram() {
    int feasible = 0;
    for (int seed = 0; seed < 500; seed++) {
      Instance instance =
          Instances.of(
              PlannerProblems.of(seed, 4, 12).toBuilder()
                  .singleSource(false)
                  .minOpen(4)
                  .maxOpen(4)
                  .build());
      SplittableRandom random = new SplittableRandom(seed);
      Layout layout = Layout.empty(instance);
      for (int i = 0; i < instance.facilityCount; i++) {
        layout.put(i, instance.customers.x[3 * i + 1], instance.customers.y[3 * i + 1]);
        layout.capacityPrice[i] = random.nextDouble(-20, 20);
      }

      Plan plan = new NetworkAllocator(instance).allocate(layout, () -> false);

      PlanAudit audit = new PlanAudit(instance, plan, layout.open);
      Optimisation.Result best = program(instance, layout).minimise();
      assertThat(
              audit.unreached.isEmpty()
                  && audit.overload + audit.underload + Arrays.stream(audit.tooFar).sum() == 0)
          .as("seed %s", seed)
          .isEqualTo(best.getState().isFeasible());
      if (best.getState().isFeasible()) {
        feasible++;
        assertThat(audit.cost() - audit.fixed)
            .as("seed %s", seed)
            .isCloseTo(best.getValue(), within(1e-6 * (1 + best.getValue())));
      }
    }
    assertThat(feasible).isBetween(200, 480);
  }

  private static ExpressionsBasedModel program(Instance instance, Layout layout) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Level> levels = instance.rules.levels();
    List<Expression> far =
        levels.stream()
            .map(level -> model.addExpression().upper(level.allowance() + 1e-9))
            .toList();
    List<Expression> needs =
        Arrays.stream(instance.customers.demand)
            .mapToObj(demand -> model.addExpression().level(demand))
            .toList();
    for (int i = 0; i < instance.facilityCount; i++) {
      FacilityTerms terms = instance.terms(i);
      double[] site = instance.metric.embed(layout.x[i], layout.y[i]);
      Expression load = model.addExpression().lower(terms.minLoad()).upper(terms.capacity() + 1e-9);
      for (int j = 0; j < needs.size(); j++) {
        double distance = instance.distance(site, j);
        boolean allowed =
            Double.isFinite(instance.costs(i)[j]) && distance <= instance.customers.reach(j) + 1e-9;
        Variable amount =
            model
                .addVariable()
                .lower(0)
                .upper(allowed ? instance.customers.demand[j] : 0)
                .weight(
                    allowed
                        ? instance.costs(i)[j] * distance + instance.inboundAndHandling(terms, site)
                        : 0);
        load.set(amount, 1);
        needs.get(j).set(amount, 1);
        for (int level = 0; level < far.size(); level++) {
          far.get(level).set(amount, distance > levels.get(level).distance() + 1e-9 ? 1 : 0);
        }
      }
    }
    return model;
  }
}
