package org.weberbound.internal.cells.branching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberbound.Distance;
import org.weberbound.internal.cells.node.BranchingRule;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.testing.TestProblems;

/** The choice against scoring every rule, with made-up gains for the children. */
class StrongBranchingTest {
  private static final int RULES = 6;
  private static final double CUTOFF = 100;

  @Test
  void skippedTrialsNeverHideTheBestRule() {
    Instance instance = Instances.of(TestProblems.clustered(1, Distance.EUCLIDEAN));
    Placements all = Placements.unrestricted(instance);
    int[] trials = {0};
    int seeds = 60;
    for (int seed = 0; seed < seeds; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      TrialSite site = new TrialSite(0, 0.5, 0, 0, Saturation.NONE, 1, random.nextDouble(), 0);
      CellNode node =
          CellNode.root(
              all,
              new Prices(new double[instance.customers.count], new double[0]),
              List.of(site),
              Stabilisation.AT_ROOT);
      List<BranchingRule> rules =
          IntStream.range(0, RULES)
              .<BranchingRule>mapToObj(
                  k -> new CountRule(List.of(0), new Box(-1, k + 1, -1, 1), false, 0))
              .toList();
      Map<BranchingRule, Double> gains = new HashMap<>();
      for (BranchingRule rule : rules) {
        gains.put(rule, 0.01 + 1.9 * Math.pow(random.nextDouble(), 3));
        gains.put(rule.opposite(), 0.01 + 1.9 * Math.pow(random.nextDouble(), 3));
      }
      StrongBranching.Choice choice =
          new StrongBranching(instance)
              .choose(
                  node,
                  rules,
                  0,
                  CUTOFF,
                  false,
                  children -> {
                    trials[0] += children.size();
                    return children.stream()
                        .map(
                            child ->
                                new StrongBranching.Trial(child, CUTOFF * gains.get(ruleOf(child))))
                        .toList();
                  });
      assertThat(choice.rule())
          .isEqualTo(
              Collections.max(
                  rules,
                  Comparator.comparingDouble(
                      rule -> gains.get(rule) * gains.get(rule.opposite()))));
      assertThat(ruleOf(choice.ruleChild())).isEqualTo(choice.rule());
      assertThat(ruleOf(choice.oppositeChild())).isEqualTo(choice.rule().opposite());
    }
    assertThat(trials[0]).isLessThan(seeds * 2 * RULES * 9 / 10);
  }

  private static BranchingRule ruleOf(CellNode child) {
    return child.placements().counts().get(0);
  }
}
