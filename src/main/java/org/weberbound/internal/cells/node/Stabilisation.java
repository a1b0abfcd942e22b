package org.weberbound.internal.cells.node;

/**
 * How boldly prices move, in multiples of the typical cost of a unit.
 *
 * @param step for the interior point: how far a price moves when nobody serves its customer
 * @param reach how much a link may lose and still be offered to the master; sweeps move no price
 *     farther than a share of this
 * @param relaxation for sweeps: the share of their full step that they take
 * @param integrality weights and shares below this are taken for the master's inexactness
 */
public record Stabilisation(double step, double reach, double relaxation, double integrality) {
  private static final StabilisationParameters TUNED = StabilisationParameters.TUNED;

  public static final double COARSE = 0.02;
  public static final Stabilisation AT_ROOT =
      new Stabilisation(TUNED.rootStep(), TUNED.rootReach(), 1, COARSE);

  private static final double GREATEST = 1e15;

  /** A new rule may need prices far from the parent's, however little those last moved. */
  public Stabilisation forChild() {
    return new Stabilisation(
        Math.max(TUNED.childStep(), step / TUNED.faster()),
        reach,
        1,
        Math.min(COARSE, 2 * integrality));
  }

  public Stabilisation faster() {
    return new Stabilisation(
        Math.min(GREATEST, TUNED.faster() * step), reach, relaxation, integrality);
  }

  public Stabilisation withStep(double newStep) {
    return new Stabilisation(Math.min(GREATEST, newStep), reach, relaxation, integrality);
  }

  public Stabilisation slower() {
    return new Stabilisation(step / 2, reach, relaxation, integrality);
  }

  public Stabilisation wider() {
    return new Stabilisation(step, Math.min(GREATEST, 2 * reach), relaxation, integrality);
  }

  public Stabilisation narrower() {
    return new Stabilisation(
        step, Math.max(TUNED.leastReach(), TUNED.reachDecay() * reach), relaxation, integrality);
  }

  /** For a node whose gap lies in weights too small to have been noticed. */
  public Stabilisation finer() {
    return new Stabilisation(step, reach, relaxation, Math.max(1e-9, integrality / 8));
  }

  public Stabilisation noFinerThan(double least) {
    return new Stabilisation(step, reach, relaxation, Math.max(least, integrality));
  }

  /**
   * Prices that can already close their node need not go far, and so may go much more gently. So
   * may those of many customers, which move smoothly and suffer most from the sweeps' noise.
   */
  public Stabilisation withRelaxation(double factor, boolean closing, double customersPerFacility) {
    double least =
        Math.min(
            closing ? TUNED.closingRelaxation() : TUNED.leastRelaxation(),
            TUNED.noisyCustomers() / customersPerFacility);
    return new Stabilisation(
        step, reach, Math.max(least, Math.min(1, relaxation * factor)), integrality);
  }
}
