package org.weberbound.internal.input.problem;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberbound.CustomerTerms;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.PlaceColumns;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.wording.ReadingOption;

/** The columns of the customers' own rates and distance limits. Only an option has them read. */
record CustomerTermColumns(
    Header header, UnitCheck units, Optional<Integer> rate, Optional<Integer> maxDistance) {
  private static final String RATE = "rate";
  private static final String MAX_DISTANCE = "max_distance";

  static CustomerTermColumns of(Header header, PlaceColumns places) {
    UnitCheck units = UnitCheck.of(places.geographic(), header.source().options());
    Optional<Integer> rate = named(header, ReadingOption.RATE_COLUMN);
    Optional<Integer> maxDistance = named(header, ReadingOption.MAX_DISTANCE_COLUMN);
    if (rate.isPresent() && rate.equals(maxDistance)) {
      throw header.error(
          "column " + header.label(rate.get()) + " cannot be both the rate and the distance limit");
    }
    rate.ifPresent(column -> units.checkRateHeading(header, column));
    maxDistance.ifPresent(column -> units.checkDistanceHeading(header, column));
    return new CustomerTermColumns(header, units, rate, maxDistance);
  }

  private static Optional<Integer> named(Header header, ReadingOption option) {
    return header.source().options().text(option).flatMap(name -> header.named(name, option));
  }

  Map<String, Integer> uses() {
    Map<String, Integer> uses = new LinkedHashMap<>();
    rate.ifPresent(column -> uses.put(RATE, column));
    maxDistance.ifPresent(column -> uses.put(MAX_DISTANCE, column));
    return uses;
  }

  Map<Integer, Quantity> quantities() {
    Map<Integer, Quantity> quantities = new HashMap<>();
    rate.ifPresent(column -> quantities.put(column, Quantity.RATE));
    maxDistance.ifPresent(column -> quantities.put(column, Quantity.DISTANCE));
    return quantities;
  }

  /** Refuses a column that has one of these other uses, and points out those that go unread. */
  void checkApartFrom(Collection<Integer> others) {
    uses()
        .forEach(
            (use, column) -> {
              if (others.contains(column)) {
                throw header.error(
                    "column "
                        + header.label(column)
                        + " has another use, so it cannot be the "
                        + use);
              }
            });
    offer(RATE, ReadingOption.RATE_COLUMN, others);
    offer(MAX_DISTANCE, ReadingOption.MAX_DISTANCE_COLUMN, others);
  }

  /** An empty rate is a fault: a silent 1 among the likes of 0.12 would distort the plan. */
  CustomerTerms read(Row row, NumberCells numbers) {
    CustomerTerms terms = CustomerTerms.defaults();
    if (rate.isPresent()) {
      units.checkRate(row, rate.get());
      terms = terms.withRate(numbers.read(row, rate.get()));
    }
    if (maxDistance.isEmpty() || row.cell(maxDistance.get()).isEmpty()) {
      return terms;
    }
    if (row.cell(maxDistance.get()).saysUnlimited()) {
      return terms.withMaxDistance(Double.POSITIVE_INFINITY);
    }
    units.checkDistance(row, maxDistance.get());
    return terms.withMaxDistance(numbers.read(row, maxDistance.get()));
  }

  private void offer(String use, ReadingOption option, Collection<Integer> others) {
    Source source = header.source();
    IntStream.range(0, header.width())
        .filter(column -> source.options().text(option).isEmpty() && !others.contains(column))
        .filter(column -> !uses().containsValue(column))
        .filter(column -> header.heading(column).bare().equals(use.replace("_", "")))
        .findFirst()
        .ifPresent(
            column ->
                source.advise(
                    "column %s is not used; %s reads it"
                        .formatted(header.label(column), option.naming(header.name(column)))));
  }
}
