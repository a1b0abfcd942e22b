package org.weberbound.internal.input.problem;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Coordinates;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.Ids;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.text.Degrees;
import org.weberbound.internal.wording.ReadingOption;

/** Which columns of a table hold the customers' places, demands and names. */
record CustomerColumns(
    Header header, Coordinates coordinates, Optional<Integer> demand, Optional<Integer> id) {
  private static final String NONE = "none";
  private static final String NAME_COORDINATES =
      "name the columns with "
          + ReadingOption.LAT_LON_COLUMNS.with("LAT, LON")
          + " or "
          + ReadingOption.XY_COLUMNS.with("X, Y");
  private static final String NAME_DEMAND =
      "choose with "
          + ReadingOption.DEMAND_COLUMN.with("NAME")
          + ", or give each customer a demand of 1 with "
          + ReadingOption.DEMAND_COLUMN.naming(NONE);

  /** Returns the first row that names the coordinates, if any does. */
  static Optional<Header> findHeader(Table table) {
    ReadSettings options = table.source().options();
    Optional<List<String>> named = options.placeColumns();
    if (named.isEmpty()) {
      return Header.candidates(table).filter(Coordinates::areIn).findFirst();
    }
    return Header.candidates(table)
        .filter(header -> named.get().stream().allMatch(name -> isFilled(header, name)))
        .findFirst()
        .map(header -> isData(header, named.get()) ? Header.absent(table) : header);
  }

  /** Explains why {@link #findHeader} found nothing. */
  static InvalidInputException noHeader(Table table) {
    Optional<Header> widest =
        Header.candidates(table).max(Comparator.comparingInt(header -> header.row().width()));
    if (widest.isEmpty()) {
      return table.source().error("has no rows");
    }
    ReadSettings options = table.source().options();
    String wanted = options.placeColumns().map(Source::quoteAll).orElse("lat and lon, or x and y,");
    return widest
        .get()
        .error(
            "no columns "
                + wanted
                + " among "
                + widest.get().labels()
                + "; "
                + NAME_COORDINATES
                + ", by their names or their numbers from 1");
  }

  static CustomerColumns of(Header header) {
    ReadSettings options = header.table().source().options();
    Coordinates coordinates = coordinates(header, options);
    Optional<Integer> namedId =
        options
            .text(ReadingOption.ID_COLUMN)
            .flatMap(name -> named(header, name, ReadingOption.ID_COLUMN));
    Set<Integer> taken = new HashSet<>(coordinates.quantities().keySet());
    namedId.ifPresent(taken::add);
    Optional<Integer> demand =
        options.text(ReadingOption.DEMAND_COLUMN).isPresent()
            ? named(
                header,
                options.text(ReadingOption.DEMAND_COLUMN).get(),
                ReadingOption.DEMAND_COLUMN)
            : findDemand(header, taken);
    if (demand.isPresent() && coordinates.quantities().containsKey(demand.get())) {
      throw header.error(
          "column " + header.label(demand.get()) + " cannot be both a coordinate and the demand");
    }
    demand.ifPresent(taken::add);
    Optional<Integer> id =
        options.text(ReadingOption.ID_COLUMN).isPresent() ? namedId : Ids.findColumn(header, taken);
    return new CustomerColumns(header, coordinates, demand, id);
  }

  Map<Integer, Quantity> quantities() {
    Map<Integer, Quantity> quantities = new HashMap<>(coordinates.quantities());
    demand.ifPresent(column -> quantities.put(column, Quantity.DEMAND));
    return quantities;
  }

  Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    names.put(coordinates.geographic() ? "lat" : "y", header.name(coordinates.y()));
    names.put(coordinates.geographic() ? "lon" : "x", header.name(coordinates.x()));
    demand.ifPresent(column -> names.put("demand", header.name(column)));
    id.ifPresent(column -> names.put("id", header.name(column)));
    return Collections.unmodifiableMap(names);
  }

  String describe() {
    return coordinates.describe(header)
        + ", demand = "
        + demand.map(header::label).orElse("1 each (no demand column)")
        + id.map(column -> ", id = " + header.label(column)).orElse("");
  }

  private static boolean isFilled(Header header, String name) {
    return header.find(name).filter(column -> !header.row().cell(column).isEmpty()).isPresent();
  }

  private static boolean isData(Header header, List<String> names) {
    return names.stream()
        .map(name -> header.row().cell(header.find(name).orElseThrow()))
        .anyMatch(cell -> cell.isNumber() || Degrees.parse(cell.text(), "NS").isPresent());
  }

  private static Coordinates coordinates(Header header, ReadSettings options) {
    Optional<List<String>> named = options.placeColumns();
    if (named.isEmpty()) {
      return Coordinates.find(header, true, NAME_COORDINATES)
          .or(() -> Coordinates.find(header, false, NAME_COORDINATES))
          .orElseThrow();
    }
    boolean geographic = options.latLonColumns().isPresent();
    ReadingOption option = geographic ? ReadingOption.LAT_LON_COLUMNS : ReadingOption.XY_COLUMNS;
    int first = header.require(named.get().get(0), option);
    int second = header.require(named.get().get(1), option);
    if (first == second) {
      throw header.error(option + " names column " + header.label(first) + " twice");
    }
    return geographic
        ? new Coordinates(true, second, first)
        : new Coordinates(false, first, second);
  }

  private static Optional<Integer> named(Header header, String name, ReadingOption option) {
    return name.equalsIgnoreCase(NONE) && header.find(name).isEmpty()
        ? Optional.empty()
        : Optional.of(header.require(name, option));
  }

  /** Without a usual name, a column is the demand only if nothing else could be. */
  private static Optional<Integer> findDemand(Header header, Set<Integer> taken) {
    Optional<Integer> usual = header.only(ColumnRole.DEMAND, "demand", NAME_DEMAND);
    if (usual.isPresent()) {
      return usual;
    }
    List<Integer> amounts =
        IntStream.range(0, header.width())
            .filter(column -> !taken.contains(column) && mayHoldAmounts(header, column))
            .boxed()
            .toList();
    if (amounts.isEmpty()
        || (amounts.size() == 1 && ColumnRole.AMOUNT.matches(header.heading(amounts.get(0))))) {
      return amounts.stream().findFirst();
    }
    String holders =
        amounts.size() == 1
            ? "column " + header.label(amounts.get(0)) + " holds"
            : header.labels(amounts) + " hold";
    throw header.error(
        "no column is clearly the demand, though " + holders + " numbers; " + NAME_DEMAND);
  }

  private static boolean mayHoldAmounts(Header header, int column) {
    Heading heading = header.heading(column);
    boolean rowIndex = column == 0 && heading.words().isEmpty();
    return header.holdsNumbers(column)
        && !rowIndex
        && !ColumnRole.CODE.matches(heading)
        && Stream.of(
                ColumnRole.ID,
                ColumnRole.X,
                ColumnRole.Y,
                ColumnRole.LATITUDE,
                ColumnRole.LONGITUDE)
            .noneMatch(role -> role.isNamedBy(heading));
  }
}
