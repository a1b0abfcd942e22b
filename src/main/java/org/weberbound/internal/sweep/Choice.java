package org.weberbound.internal.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberbound.internal.sweep.CountOutcome.Infeasible;
import org.weberbound.internal.sweep.CountOutcome.Solved;

/**
 * The count whose plan is cheapest once each facility has a fixed cost, and the counts that might
 * still beat it. Sums are exact, so that rounding decides no proof.
 */
public final class Choice {
  private final double fixedCost;
  private final Solved best;
  private final List<CountOutcome> rivals = new ArrayList<>();

  /** Chooses among outcomes in ascending order, of which at least one is solved. */
  Choice(List<CountOutcome> outcomes, double fixedCost) {
    this.fixedCost = fixedCost;
    best =
        SweepResult.solved(outcomes).stream()
            .min(Comparator.comparing(this::exactTotal).thenComparingInt(Solved::count))
            .orElseThrow();
    for (CountOutcome other : outcomes) {
      boolean competes = other.count() != best.count() && !(other instanceof Infeasible);
      if (competes && exactFloor(other).compareTo(exactTotal(best)) < 0) {
        rivals.add(other);
      }
    }
  }

  public double fixedCost() {
    return fixedCost;
  }

  /** Returns the cheapest; of equals, the one with the fewest facilities. */
  public Solved best() {
    return best;
  }

  /** Returns whether no plan with any other count of the sweep has a lower total. */
  public boolean isProven() {
    return rivals.isEmpty();
  }

  /** Returns the counts whose lower bound plus fixed cost is below the best total. */
  public List<CountOutcome> rivals() {
    return List.copyOf(rivals);
  }

  /** Returns the most by which another count could beat the best total; 0 when proven. */
  public double possibleSaving() {
    return rivals.stream()
        .mapToDouble(rival -> -roundedDown(exactFloor(rival).subtract(exactTotal(best))))
        .max()
        .orElse(0);
  }

  /** Returns a plan's cost plus the fixed cost of its facilities. */
  public double total(Solved outcome) {
    return exactTotal(outcome).doubleValue();
  }

  /** Returns a total that no plan with this count goes below. */
  public double floor(CountOutcome outcome) {
    return roundedDown(exactFloor(outcome));
  }

  private BigDecimal exactTotal(Solved outcome) {
    return withFixedCost(outcome.result().cost(), outcome.count());
  }

  private BigDecimal exactFloor(CountOutcome outcome) {
    return withFixedCost(outcome.lowerBound(), outcome.count());
  }

  private BigDecimal withFixedCost(double shipping, int count) {
    return new BigDecimal(fixedCost).multiply(new BigDecimal(count)).add(new BigDecimal(shipping));
  }

  private static double roundedDown(BigDecimal exact) {
    double nearest = exact.doubleValue();
    return new BigDecimal(nearest).compareTo(exact) > 0 ? Math.nextDown(nearest) : nearest;
  }
}
