package org.weberbound.internal.cells.master;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberbound.internal.cells.node.Stabilisation;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.interior.Variables;

/**
 * A way to solve a {@link SiteProgram} roughly, near given prices. No bound rests on its answer.
 */
interface MasterSolver {
  /**
   * What is asked of one solve.
   *
   * @param priceScale for each customer, how far its price may move compared with a typical one
   * @param trial whether only the value matters, as in strong branching
   */
  record Request(
      Stabilisation stabilisation,
      Tolerances tolerances,
      double[] priceScale,
      boolean trial,
      BooleanSupplier stop) {}

  /**
   * The answer.
   *
   * @param infeasibility the demand that the limit on the prices' step left wrongly served,
   *     weighted by its scale of prices
   * @param pending about what prices that were still on their way would have gained
   */
  record Solution(Variables point, double infeasibility, double pending) {}

  /** Starts from prices to stay near, and a guess at the rest. */
  Solution solve(Variables start, Request request);

  /** Goes on with the last solve for a better answer, if this solver can. */
  Optional<Solution> refine();

  /** Returns the share on each of a site's links in the last solution. */
  double[] shares(int site);

  /** Returns whether a solve gains from starting at the answer of a rougher one. */
  boolean carriesOver();

  /** Judges the round that followed from the last solution. */
  StepControl judge(StepControl.Outcome outcome);

  /** Returns the effort so far, in rough nanoseconds. */
  long work();
}
