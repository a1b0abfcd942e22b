package org.weberbound.internal.cells;

/**
 * How boldly prices move, in multiples of the typical cost of a unit.
 *
 * @param step for the interior point: how far a price moves when nobody serves its customer
 * @param reach how much a link may lose and still be offered to the master; sweeps move no price
 *     farther than a share of this
 * @param vigour for sweeps: the share of their full step that they take
 * @param grain weights and shares below this are taken for the master's inexactness
 */
record Pace(double step, double reach, double vigour, double grain) {
  static final double LEAST_REACH = 0.5;
  static final double COARSE = 0.02;
  static final Pace AT_ROOT = new Pace(0.3, LEAST_REACH, 1, COARSE);

  private static final double CHILD_STEP = 10;
  private static final double FASTER = 4;
  private static final double LEAST_VIGOUR = 0.05;
  private static final double REACH_DECAY = 0.75;
  private static final double GREATEST = 1e15;

  /** A new rule may need prices far from the parent's, however little those last moved. */
  Pace forChild() {
    return new Pace(Math.max(CHILD_STEP, step / FASTER), reach, 1, Math.min(COARSE, 2 * grain));
  }

  Pace faster() {
    return new Pace(Math.min(GREATEST, FASTER * step), reach, vigour, grain);
  }

  Pace slower() {
    return new Pace(step / 2, reach, vigour, grain);
  }

  Pace wider() {
    return new Pace(step, Math.min(GREATEST, 2 * reach), vigour, grain);
  }

  Pace narrower() {
    return new Pace(step, Math.max(LEAST_REACH, REACH_DECAY * reach), vigour, grain);
  }

  /** For a node whose gap lies in weights too small to have been noticed. */
  Pace finer() {
    return new Pace(step, reach, vigour, Math.max(1e-9, grain / 8));
  }

  Pace withVigour(double factor) {
    return new Pace(step, reach, Math.max(LEAST_VIGOUR, Math.min(1, vigour * factor)), grain);
  }
}
