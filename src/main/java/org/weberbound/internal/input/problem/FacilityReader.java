package org.weberbound.internal.input.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.Facility;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.AmountColumns;
import org.weberbound.internal.input.table.BadRowException;
import org.weberbound.internal.input.table.BadRows;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.Ids;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.PlaceChecks;
import org.weberbound.internal.input.table.PlaceColumns;
import org.weberbound.internal.input.table.PointColumn;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.StackedHeader;
import org.weberbound.internal.input.table.SummaryRows;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.text.WrittenPlace;
import org.weberbound.internal.wording.ReadingOption;

/** Reads facilities from a table, in which every column is optional and any cell may be empty. */
final class FacilityReader {
  private static final String RENAME = "rename the others";

  private static final Pattern NOT_KILOMETRES = Pattern.compile("\\b(mi|miles?|m|met(er|re)s?)\\b");

  private final Header header;
  private final Source source;
  private final Optional<PlaceColumns> places;
  private final Optional<Integer> capacity;
  private final Optional<Integer> radius;
  private final Optional<Integer> id;
  private final TermColumns terms;
  private final NumberCells numbers;
  private final Optional<PlaceChecks> checks;

  private FacilityReader(Header header, boolean geographic, boolean existing) {
    this.header = header;
    source = header.source();
    places = PlaceFinder.ofFacilities(header, geographic);
    if (places.isEmpty()) {
      checkForUnreadPlaces(header, geographic, existing);
    }
    Set<Integer> taken = new HashSet<>(placeColumns());
    terms = new TermColumns(header);
    taken.addAll(terms.columns());
    radius = header.onlySpelt(ColumnRole.RADIUS, "radius", RENAME);
    radius.ifPresent(taken::add);
    capacity = CapacityColumn.find(header, taken);
    capacity.ifPresent(taken::add);
    id = Ids.findColumn(header, taken);
    id.ifPresent(taken::add);
    terms.remark(taken);
    Map<Integer, Quantity> quantities = new HashMap<>(terms.quantities());
    capacity.ifPresent(column -> quantities.put(column, Quantity.CAPACITY));
    radius.ifPresent(column -> quantities.put(column, Quantity.RADIUS));
    places.ifPresent(columns -> quantities.putAll(columns.quantities()));
    NumberCells cells = new NumberCells(header, quantities);
    numbers = cells;
    checks = places.map(columns -> new PlaceChecks(header, columns, cells));
  }

  /**
   * Reads facilities whose places, if they have any, are of the customers' kind.
   *
   * @param existing whether they stand somewhere already, so that a missing place is suspect
   */
  static List<ListedFacility> read(
      List<Table> tables, FacilityContext context, UnitCheck units, boolean existing) {
    FacilityReader reader =
        new FacilityReader(
            Sheets.forFacilities(tables, context, existing), context.geographic(), existing);
    List<ListedFacility> facilities = reader.readRows();
    reader.warnOfAmountUnits(context);
    reader.radius.ifPresent(column -> reader.checkRadiusUnit(column, context, units));
    List<String> free =
        facilities.stream()
            .filter(listed -> !listed.isPlaced())
            .map(listed -> listed.site().id())
            .toList();
    if (existing && !free.isEmpty()) {
      reader.source.warn(
          "gives no place for "
              + Source.quoteAll(free)
              + ", so the plan may put "
              + (free.size() == 1 ? "it" : "them")
              + " anywhere",
          "");
    }
    return facilities;
  }

  /** Returns the row that names the most of the known columns, or else heads a column of places. */
  static Optional<Header> findHeader(Table table) {
    return Header.candidates(table)
        .filter(header -> knownColumns(header) > 0)
        .max(Comparator.comparingInt(FacilityReader::knownColumns))
        .or(() -> PointColumn.findHeader(table))
        .map(StackedHeader::around);
  }

  /** Whole names count for more, so that a title such as "Depot capacity" loses to the header. */
  private static int knownColumns(Header header) {
    if (header.row().cells().stream()
        .anyMatch(cell -> cell.isNumber() || WrittenPlace.parse(cell.text()).isPresent())) {
      return 0;
    }
    List<ColumnRole> roles =
        List.of(
            ColumnRole.ID,
            ColumnRole.CAPACITY,
            ColumnRole.RADIUS,
            ColumnRole.LATITUDE,
            ColumnRole.LONGITUDE,
            ColumnRole.X,
            ColumnRole.Y,
            ColumnRole.PLACE);
    boolean named =
        PlaceFinder.hasNamedColumns(header, true)
            || PlaceFinder.hasNamedColumns(header, false)
            || header
                .source()
                .options()
                .text(ReadingOption.CAPACITY_COLUMN)
                .filter(header::hasName)
                .isPresent();
    int score = named ? 2 : 0;
    for (int column = 0; column < header.width(); column++) {
      Heading heading = header.heading(column);
      score +=
          CapacityColumn.namesLimit(heading)
                  || TermColumns.isNamedBy(heading)
                  || roles.stream().anyMatch(role -> role.matches(heading))
              ? 1
              : 0;
      score += roles.stream().anyMatch(role -> role.isNamedBy(heading)) ? 1 : 0;
    }
    return score;
  }

  /**
   * Sites that the table ties to a place must not be set free because the place was not understood.
   */
  private static void checkForUnreadPlaces(Header header, boolean geographic, boolean existing) {
    List<Integer> filled =
        IntStream.range(0, header.width())
            .filter(column -> !header.sample(column).isEmpty())
            .boxed()
            .toList();
    List<Integer> decimals =
        AmountColumns.in(header, List.of()).stream()
            .filter(column -> !TermColumns.isNamedBy(header.heading(column)))
            .filter(
                column ->
                    Stream.of(ColumnRole.CAPACITY, ColumnRole.RADIUS, ColumnRole.COST)
                        .noneMatch(role -> role.matches(header.heading(column))))
            .filter(
                column -> header.mostly(column, cell -> cell.text().matches("-?\\d++[.,]\\d++")))
            .toList();
    List<Integer> unread =
        decimals.size() > 1
            ? decimals
            : filled.stream()
                .filter(column -> ColumnRole.PLACE.matches(header.heading(column)))
                .filter(
                    column ->
                        header.mostly(
                            column,
                            cell ->
                                cell.text()
                                    .matches(
                                        "(?s).*\\d[.,]\\d.*|\\W*+[A-Z]+ ?\\(.*|an? (list|object)")))
                .toList();
    List<Integer> addresses =
        filled.stream()
            .filter(
                column ->
                    Stream.of(ColumnRole.PLACE, ColumnRole.ADDRESS, ColumnRole.CITY)
                        .anyMatch(role -> role.matches(header.heading(column))))
            .toList();
    List<Integer> suspects = unread.isEmpty() ? addresses : unread;
    if (suspects.isEmpty()) {
      return;
    }
    String fact =
        "has no coordinates that can be read, though "
            + Source.quoteAll(suspects.stream().map(header::name).toList())
            + " may say where the facilities are";
    String cure =
        "give them columns called "
            + PlaceColumns.kind(geographic)
            + ", empty for those that may stand anywhere";
    if (existing || !unread.isEmpty()) {
      throw header.error(fact + "; " + cure);
    }
    header.source().warn(fact + "; the plan may put them anywhere", cure);
  }

  private List<ListedFacility> readRows() {
    List<Row> rows = new ArrayList<>();
    new SummaryRows(header, numbers, placeColumns(), capacity)
        .forEachDataRow(
            row -> {
              source.checkLimit("facilities", rows.size() + 1L, Problem.MAX_FACILITIES);
              rows.add(row);
            });
    if (rows.isEmpty()) {
      throw header.error("there are no facilities below the header");
    }
    dropClosed(rows);
    rows.sort(Comparator.comparingInt(Row::number));
    List<String> names =
        rows.stream().map(row -> id.map(column -> row.cell(column).name()).orElse("")).toList();
    Iterator<String> ids = Ids.assign(names, "f", source).iterator();
    List<ListedFacility> facilities = new ArrayList<>();
    BadRows bad = new BadRows(header);
    for (Row row : rows) {
      String name = ids.next();
      bad.attempt(row, () -> facilities.add(listed(name, row)));
    }
    bad.finish(!facilities.isEmpty());
    source.note(describe(facilities.size()));
    checks.ifPresent(PlaceChecks::warnOfOrigin);
    return facilities;
  }

  /** A result lists its closed facilities too, which are no part of its network. */
  private void dropClosed(List<Row> rows) {
    Optional<Integer> open = header.find("open").filter(column -> header.hasName("load"));
    int listed = rows.size();
    open.ifPresent(column -> rows.removeIf(row -> row.cell(column).key().equals("false")));
    if (rows.isEmpty()) {
      throw header.error("each facility is closed");
    }
    if (rows.size() < listed) {
      source.note("left out " + Source.count(listed - rows.size(), "closed site"));
    }
  }

  private ListedFacility listed(String name, Row row) {
    ListedFacility listed = terms.read(facility(name, row), row, numbers);
    double least = listed.terms().getOrDefault(FacilityTerm.MIN_LOAD, 0.0);
    if (least > listed.site().capacity()) {
      throw header.error(
          row,
          terms.column(FacilityTerm.MIN_LOAD.key()).orElseThrow(),
          "the minimum load %s is above the capacity %s"
              .formatted(Source.digits(least), Source.digits(listed.site().capacity())));
    }
    return listed;
  }

  private Facility facility(String name, Row row) {
    double limit =
        filled(capacity, row)
            .filter(column -> !row.cell(column).saysUnlimited())
            .map(column -> numbers.read(row, column))
            .orElse(Facility.UNLIMITED);
    double reach = filled(radius, row).map(column -> numbers.read(row, column)).orElse(0.0);
    Facility free = Facility.of(name, limit);
    if (places.isPresent() && !places.get().areEmpty(row)) {
      return free.within(reach, checks.orElseThrow().read(row));
    }
    if (filled(radius, row).isPresent()) {
      throw new BadRowException(
          radius.orElseThrow(), "a radius needs coordinates to be measured from");
    }
    return free;
  }

  private void warnOfAmountUnits(FacilityContext context) {
    capacity.ifPresent(column -> warnOfUnit(column, "capacities", context));
    terms
        .column(FacilityTerm.MIN_LOAD.key())
        .ifPresent(column -> warnOfUnit(column, "minimum loads", context));
  }

  private void warnOfUnit(int column, String amounts, FacilityContext context) {
    String unit = AmountColumns.statedUnit(header, column);
    if (!unit.isEmpty() && !context.demandUnit().isEmpty() && !unit.equals(context.demandUnit())) {
      source.warn(
          "the %s are in %s and the demands in %s, but neither was converted"
              .formatted(amounts, Source.quote(unit), Source.quote(context.demandUnit())),
          "state both in one unit");
    }
  }

  /** Beside kilometres another unit has always been a warning, and scripts may rely on that. */
  private void checkRadiusUnit(int column, FacilityContext context, UnitCheck units) {
    if (units.isMiles()) {
      units.checkDistanceHeading(header, column);
    } else if (context.geographic()
        && NOT_KILOMETRES.matcher(header.heading(column).phrase()).find()) {
      source.warn(
          "column "
              + header.label(column)
              + " was not converted, though distances on the globe are in km",
          "state it in km, or for miles give " + ReadingOption.UNIT.with("DistanceUnit.MI"));
    }
  }

  private Collection<Integer> placeColumns() {
    return places.map(PlaceColumns::columns).orElse(List.of());
  }

  private static Optional<Integer> filled(Optional<Integer> column, Row row) {
    return column.filter(index -> !row.cell(index).isEmpty());
  }

  private String describe(int count) {
    StringJoiner parts =
        new StringJoiner(", ", count + (count == 1 ? " facility; " : " facilities; "), "");
    parts.add(places.map(columns -> header.describe(columns.uses())).orElse("no coordinates"));
    parts.add(
        capacity.map(column -> "capacity = " + header.label(column)).orElse("no capacity column"));
    radius.ifPresent(column -> parts.add("radius = " + header.label(column)));
    id.ifPresent(column -> parts.add("id = " + header.label(column)));
    return parts.toString();
  }
}
