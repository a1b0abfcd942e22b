package org.weberbound.internal.input.problem;

import java.util.List;
import java.util.Optional;
import org.weberbound.CandidateSite;
import org.weberbound.DistanceUnit;
import org.weberbound.InboundSupplier;
import org.weberbound.Problem;
import org.weberbound.ServiceLevel;
import org.weberbound.internal.input.source.OpenRange;

/** What holds for a problem as a whole, as far as it has been stated. */
record Rules(
    Optional<Double> rate,
    Optional<Double> circuity,
    Optional<DistanceUnit> unit,
    Optional<Double> maxDistance,
    List<ServiceLevel> service,
    boolean singleSource,
    Optional<OpenRange> open,
    boolean candidatesAtCustomers,
    List<CandidateSite> candidates,
    List<InboundSupplier> suppliers) {
  static final Rules NONE =
      new Rules(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          false,
          Optional.empty(),
          false,
          List.of(),
          List.of());

  /** States all but the limits on the count, which go with a list of facilities. */
  void addTo(Problem.Builder builder) {
    rate.ifPresent(builder::rate);
    circuity.ifPresent(builder::circuity);
    unit.ifPresent(builder::unit);
    maxDistance.ifPresent(builder::maxDistance);
    service.forEach(builder::serviceLevel);
    builder.singleSource(singleSource).candidatesAtCustomers(candidatesAtCustomers);
    candidates.forEach(builder::candidate);
    suppliers.forEach(builder::supplier);
  }
}
