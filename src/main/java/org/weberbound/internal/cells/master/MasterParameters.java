package org.weberbound.internal.cells.master;

import org.weberbound.internal.tuning.Tuning;

/**
 * How the restricted master is built, and which solver gets it.
 *
 * @param fewCustomers below this many, the interior point is the cheaper whatever the accuracy
 * @param fewLinks it is also tried for a master with fewer links than this
 * @param littleWork if an iteration takes no more than this many nanoseconds, roughly
 * @param leastCutPrice a lower price on a cut, in rooms per facility, is taken as 0
 * @param manyLinks up to this many, the interior point takes over from sweeps that have stalled
 * @param mostWork if an iteration takes no more than this
 * @param patience the rounds after which sweeps count as stalled
 * @param rootPatience the same at the root
 * @param denseCustomers up to this many, leaving links out saves nothing
 * @param linksPerServed a site gets at most this many links for each customer that it can serve
 * @param alwaysLinks or else this many
 * @param firmShare a link that gains or loses this share of the reach is taken to stay as it is, in
 *     judging whether a site's credit from a cut is beyond doubt
 * @param idleShare a site gets no credit from a cut whose links all lose this share of the reach
 * @param drop prices that prove this many rooms less than the last show that the program lacked
 *     something
 * @param retries how often it is then completed and solved again
 * @param rough a solve goes on while its prices are this many rooms short of its optimum
 * @param held with this infeasibility, the limit on the step keeps them from it
 */
record MasterParameters(
    int fewCustomers,
    int fewLinks,
    long littleWork,
    double leastCutPrice,
    double manyLinks,
    long mostWork,
    int patience,
    int rootPatience,
    int denseCustomers,
    int linksPerServed,
    int alwaysLinks,
    double firmShare,
    double idleShare,
    double drop,
    int retries,
    double rough,
    double held) {
  static final MasterParameters TUNED =
      Tuning.of(
          new MasterParameters(
              40,
              20_000,
              350_000,
              0.03,
              500_000,
              12_000_000,
              8,
              25,
              24,
              8,
              1500,
              0.15,
              0.6,
              0.15,
              3,
              0.25,
              0.005));
}
