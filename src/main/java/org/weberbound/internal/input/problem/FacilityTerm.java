package org.weberbound.internal.input.problem;

import java.util.Locale;
import org.weberbound.Facility;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.wording.ReadingOption;

/** A number that a facility may state for itself, and otherwise takes from an option. */
enum FacilityTerm {
  FIXED_COST(ReadingOption.FIXED_COST, Quantity.FIXED_COST),
  HANDLING_COST(ReadingOption.HANDLING_COST, Quantity.HANDLING_COST),
  MIN_LOAD(ReadingOption.MIN_LOAD, Quantity.MIN_LOAD);

  private final ReadingOption option;
  private final Quantity quantity;

  FacilityTerm(ReadingOption option, Quantity quantity) {
    this.option = option;
    this.quantity = quantity;
  }

  /** Returns its key in JSON, which is also the name of its column. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  ReadingOption option() {
    return option;
  }

  Quantity quantity() {
    return quantity;
  }

  Facility set(Facility facility, double value) {
    return switch (this) {
      case FIXED_COST -> facility.withFixedCost(value);
      case HANDLING_COST -> facility.withHandlingCost(value);
      case MIN_LOAD -> facility.withMinLoad(value);
    };
  }
}
