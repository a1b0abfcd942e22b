package org.weberbound.internal.cells.node;

import java.util.List;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * Adds up L = Σ λ d − Σ π σ count + Σ π K − refund + Σ size · floor so that rounding can only lower
 * it.
 */
public final class LagrangianSum {
  /** The share of the terms' size that is given up; see {@link ProofLog.Step}. */
  private static final double MARGIN = 2e-12;

  private LagrangianSum() {}

  /** Returns the part of L that no site affects. */
  public static double constant(Instance instance, Placements placements, Prices prices) {
    double sum = 0;
    double size = 0;
    double lost = 0;
    for (int j = 0; j < instance.customers.count; j++) {
      double term = instance.customers.demand[j] * prices.customer()[j];
      double total = sum + (term - lost);
      lost = total - sum - (term - lost);
      sum = total;
      size += Math.abs(term);
    }
    for (int r = 0; r < placements.counts().size(); r++) {
      CountRule rule = placements.counts().get(r);
      sum -= prices.rule()[r] * rule.sign() * rule.count();
      size += prices.rule()[r] * rule.count();
    }
    for (int k = 0; k < prices.cuts().size(); k++) {
      sum += prices.cut()[k] * prices.cuts().get(k).count();
      size += prices.cut()[k] * prices.cuts().get(k).count();
    }
    double refund = prices.network().refund(instance);
    return sum - refund - MARGIN * (size + refund);
  }

  /** Returns more than rounding can add to a cell's value through the rules' and cuts' terms. */
  public static double termError(Prices prices) {
    double size = 0;
    for (double multiplier : prices.rule()) {
      size += multiplier;
    }
    for (int k = 0; k < prices.cuts().size(); k++) {
      size += prices.cut()[k] * (prices.cuts().get(k).count() + 1);
    }
    for (double multiplier : prices.network().place().values()) {
      size += multiplier;
    }
    return MARGIN * size;
  }

  /** Returns a cell's value less what adding those terms may have rounded it up by. */
  public static double lowered(double value, double termError) {
    return Double.isInfinite(value) ? value : value - MARGIN * Math.abs(value) - termError;
  }

  public static double total(
      Instance instance, Placements placements, Prices prices, double[] floors) {
    List<Group> groups = instance.groups();
    double sum = constant(instance, placements, prices);
    for (int g = 0; g < floors.length; g++) {
      sum += groups.get(g).size() * floors[g] * (floors[g] < 0 ? 1 + MARGIN : 1 - MARGIN);
    }
    return sum;
  }
}
