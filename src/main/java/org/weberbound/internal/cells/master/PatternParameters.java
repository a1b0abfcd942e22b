package org.weberbound.internal.cells.master;

import org.weberbound.internal.tuning.Tuning;

/**
 * How the master over sets of whole customers is solved. A room is the node's distance from the
 * cutoff.
 *
 * @param customersPerFacility it is used with at most so many customers for each open facility
 * @param mostCustomers and so many in all
 * @param solves the most programs solved in a round
 * @param trialSolves the same in a trial of strong branching
 * @param freedom a price moves by this share of itself when nobody serves its customer
 * @param growth the factor by which that grows while it alone holds the prices back
 * @param startGap a program starts this many rooms from its optimum
 * @param endGap and ends within this share of one
 * @param widestGap and within this share of the cost
 * @param held with more than this many loads wrongly served, the prices have been held back
 * @param settled a round ends once new patterns and longer steps could gain no more than this share
 *     of one
 * @param unmet and serving what is left over would add no more than this share
 * @param patternsPerRow so many patterns are kept for each row of the program
 */
record PatternParameters(
    int customersPerFacility,
    int mostCustomers,
    int solves,
    int trialSolves,
    double freedom,
    double growth,
    double startGap,
    double endGap,
    double widestGap,
    double held,
    double settled,
    double unmet,
    double patternsPerRow) {
  static final PatternParameters TUNED =
      Tuning.of(new PatternParameters(30, 800, 8, 2, 0.3, 3, 5, 0.05, 3e-4, 0.004, 0.1, 0.2, 5));
}
