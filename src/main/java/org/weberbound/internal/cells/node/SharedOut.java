package org.weberbound.internal.cells.node;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.internal.model.Instance;

/**
 * What a node's share rules make of the customers: the parts that they cut off, and who may serve
 * each.
 */
final class SharedOut {
  /** By customer of the node: the one of the instance that it is part of. */
  final int[] original;

  final double[] demand;
  final double[] reach;

  /** A bit for each rule that bans some facilities from it. */
  final long[] bannedBy;

  /** A bit for each service level that counts it as served from too far. */
  final int[] writtenOff;

  SharedOut(Instance instance, List<ShareRule> rules) {
    int count = instance.customers.count;
    original =
        IntStream.range(0, count + (instance.rules.singleSource() ? 0 : rules.size())).toArray();
    demand = Arrays.copyOf(instance.customers.demand, original.length);
    reach =
        Arrays.copyOf(
            IntStream.range(0, count).mapToDouble(instance.customers::reach).toArray(),
            original.length);
    bannedBy = new long[original.length];
    writtenOff = new int[original.length];
    for (int r = 0; r < rules.size(); r++) {
      ShareRule rule = rules.get(r);
      if (!rule.isWhole()) {
        cutOff(count + r, rule);
      }
      int bound = rule.atLeast() && !rule.isWhole() ? count + r : rule.customer();
      if (!rule.isOnLevel()) {
        bannedBy[bound] |= 1L << r;
      } else if (rule.atLeast()) {
        reach[bound] = Math.min(reach[bound], instance.rules.levels().get(rule.level()).distance());
      } else {
        writtenOff[bound] |= 1 << rule.level();
      }
    }
  }

  private void cutOff(int part, ShareRule rule) {
    int from = rule.customer();
    original[part] = original[from];
    demand[part] = rule.amount();
    demand[from] -= rule.amount();
    reach[part] = reach[from];
    bannedBy[part] = bannedBy[from];
    writtenOff[part] = writtenOff[from];
  }
}
