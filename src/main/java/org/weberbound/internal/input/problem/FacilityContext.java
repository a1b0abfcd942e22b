package org.weberbound.internal.input.problem;

/**
 * What a table of facilities must agree with.
 *
 * @param customerSheet the title of the sheet that holds the customers, or nothing
 * @param demandUnit the unit in which the demands are stated, or nothing
 */
record FacilityContext(boolean geographic, String customerSheet, String demandUnit) {
  static FacilityContext of(boolean geographic) {
    return new FacilityContext(geographic, "", "");
  }

  /** Returns the context for a table that is not in the customers' workbook. */
  FacilityContext inOtherFile() {
    return new FacilityContext(geographic, "", demandUnit);
  }
}
