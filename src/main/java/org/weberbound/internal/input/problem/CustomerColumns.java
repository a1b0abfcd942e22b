package org.weberbound.internal.input.problem;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.AmountColumns;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Ids;
import org.weberbound.internal.input.table.PlaceColumns;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.wording.ReadingOption;

/**
 * Which columns of a table hold the customers' places, demands and ids.
 *
 * @param demandSheet where the demands are if they are not in this table
 */
record CustomerColumns(
    Header header,
    PlaceColumns places,
    Optional<Integer> demand,
    Optional<DemandSheet> demandSheet,
    Optional<Integer> id,
    CustomerTermColumns terms) {

  /** Takes the customers' header, and all the sheets of their file. */
  static CustomerColumns of(Header header, List<Table> tables) {
    ReadSettings options = header.source().options();
    PlaceColumns places = PlaceFinder.ofCustomers(header);
    Optional<String> idName = options.text(ReadingOption.ID_COLUMN);
    Optional<Integer> namedId = idName.flatMap(name -> header.named(name, ReadingOption.ID_COLUMN));
    Set<Integer> taken = new HashSet<>(places.columns());
    namedId.ifPresent(taken::add);
    CustomerTermColumns terms = CustomerTermColumns.of(header, places);
    taken.addAll(terms.uses().values());

    Optional<String> demandName = options.text(ReadingOption.DEMAND_COLUMN);
    Optional<Integer> demand =
        demandName.isEmpty() ? DemandColumn.find(header, taken) : Optional.empty();
    boolean elsewhere =
        demandName
            .map(name -> header.find(name).isEmpty() && !name.equalsIgnoreCase(Header.NO_COLUMN))
            .orElse(demand.isEmpty());
    Optional<DemandSheet> sheet =
        elsewhere
            ? DemandSheet.find(
                header,
                tables.stream().filter(table -> !Sheets.isClaimed(table)).toList(),
                demandName)
            : Optional.empty();
    if (demandName.isPresent() && sheet.isEmpty()) {
      demand = header.named(demandName.get(), ReadingOption.DEMAND_COLUMN);
    }
    if (demand.isPresent() && places.columns().contains(demand.get())) {
      throw header.error(
          "column " + header.label(demand.get()) + " cannot be both a coordinate and the demand");
    }
    demand.ifPresent(taken::add);

    Optional<Integer> id = namedId;
    if (idName.isEmpty()) {
      boolean orderLines = options.isOn(ReadingOption.SUM_ROWS) && sheet.isEmpty();
      id =
          orderLines ? OrderLines.findCustomerColumn(header, taken) : Ids.findColumn(header, taken);
    }
    terms.checkApartFrom(
        Stream.concat(places.columns().stream(), Stream.concat(demand.stream(), id.stream()))
            .toList());
    return new CustomerColumns(header, places, demand, sheet, id, terms);
  }

  Map<Integer, Quantity> quantities() {
    Map<Integer, Quantity> quantities = new HashMap<>(places.quantities());
    demand.ifPresent(
        column -> quantities.put(column, Quantity.ofDemand(header.source().options())));
    quantities.putAll(terms.quantities());
    return quantities;
  }

  boolean hasDemand() {
    return demand.isPresent() || demandSheet.isPresent();
  }

  /** Returns the unit in which the demands are stated, or nothing. */
  String demandUnit() {
    return demand
        .map(column -> AmountColumns.statedUnit(header, column))
        .or(
            () ->
                demandSheet.map(sheet -> AmountColumns.statedUnit(sheet.header(), sheet.amount())))
        .orElse("");
  }

  /** Returns the name of each column by its use. */
  Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    places.uses().forEach((use, column) -> names.put(use, header.name(column)));
    demand.ifPresent(column -> names.put("demand", header.name(column)));
    demandSheet.ifPresent(sheet -> names.put("demand", sheet.header().name(sheet.amount())));
    id.ifPresent(column -> names.put("id", header.name(column)));
    terms.uses().forEach((use, column) -> names.put(use, header.name(column)));
    return Collections.unmodifiableMap(names);
  }

  String describe() {
    return header.describe(places.uses())
        + ", demand = "
        + demand
            .map(header::label)
            .or(() -> demandSheet.map(this::describe))
            .orElse("1 each (no demand column)")
        + id.map(column -> ", id = " + header.label(column)).orElse("")
        + (terms.uses().isEmpty() ? "" : ", " + header.describe(terms.uses()));
  }

  private String describe(DemandSheet sheet) {
    return sheet.header().label(sheet.amount())
        + " on sheet "
        + Source.quote(sheet.header().table().title())
        + " (by "
        + header.label(sheet.customerKey())
        + ")";
  }
}
