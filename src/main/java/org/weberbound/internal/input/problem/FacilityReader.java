package org.weberbound.internal.input.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.Facility;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Coordinates;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.Ids;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.SummaryRows;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.input.text.Spelling;

/** Reads facilities from a table, in which every column is optional and any cell may be empty. */
final class FacilityReader {
  private static final String RENAME = "rename the others";
  private static final Pattern NO_LIMIT = Pattern.compile("(?i)unlimited|no limit|inf|infinity|∞");

  private final Header header;
  private final Optional<Coordinates> coordinates;
  private final Optional<Integer> capacity;
  private final Optional<Integer> radius;
  private final Optional<Integer> id;
  private final NumberCells numbers;

  private FacilityReader(Header header, boolean geographic) {
    this.header = header;
    coordinates = findCoordinates(header, geographic);
    capacity = findColumn(header, ColumnRole.CAPACITY, "capacity");
    radius = findColumn(header, ColumnRole.RADIUS, "radius");
    Map<Integer, Quantity> quantities = new HashMap<>();
    capacity.ifPresent(column -> quantities.put(column, Quantity.CAPACITY));
    radius.ifPresent(column -> quantities.put(column, Quantity.RADIUS));
    coordinates.ifPresent(columns -> quantities.putAll(columns.quantities()));
    id = Ids.findColumn(header, quantities.keySet());
    numbers = new NumberCells(header, quantities);
  }

  /** Reads facilities whose places, if they have any, are of the customers' kind. */
  static List<Facility> read(List<Table> tables, boolean geographic) {
    return new FacilityReader(Sheets.forFacilities(tables), geographic).readRows();
  }

  /** Returns the row that names the most of the known columns. */
  static Optional<Header> findHeader(Table table) {
    return Header.candidates(table)
        .filter(header -> knownColumns(header) > 0)
        .max(Comparator.comparingInt(FacilityReader::knownColumns));
  }

  /** Whole names count for more, so that a title such as "Depot capacity" loses to the header. */
  private static int knownColumns(Header header) {
    if (header.row().cells().stream().anyMatch(TableCell::isNumber)) {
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
            ColumnRole.Y);
    int score = 0;
    for (int column = 0; column < header.width(); column++) {
      Heading heading = header.heading(column);
      score += roles.stream().anyMatch(role -> role.matches(heading)) ? 1 : 0;
      score += roles.stream().anyMatch(role -> role.isNamedBy(heading)) ? 1 : 0;
    }
    return score;
  }

  private static Optional<Coordinates> findCoordinates(Header header, boolean geographic) {
    Optional<Coordinates> found = Coordinates.find(header, geographic, RENAME);
    boolean hasAny =
        Stream.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE, ColumnRole.X, ColumnRole.Y)
            .anyMatch(
                role -> header.best(role).stream().map(header::heading).anyMatch(role::isNamedBy));
    if (found.isEmpty() && (hasAny || Coordinates.areIn(header))) {
      throw header.error(
          "the facilities need both "
              + Coordinates.kind(geographic)
              + ", as the customers have, or no coordinates; the columns are "
              + header.labels());
    }
    return found;
  }

  /** A misspelt column would silently lift a limit, so it is refused. */
  private static Optional<Integer> findColumn(Header header, ColumnRole role, String noun) {
    Optional<Integer> found = header.only(role, noun, RENAME);
    for (int column = 0; found.isEmpty() && column < header.width(); column++) {
      Heading heading = header.heading(column);
      if (!heading.words().contains("value") && Spelling.resembles(heading.bare(), noun)) {
        throw header.error(
            "unknown column " + header.label(column) + "; did you mean \"" + noun + "\"?");
      }
    }
    return found;
  }

  private List<Facility> readRows() {
    Source source = header.table().source();
    SummaryRows summaries = new SummaryRows(header, numbers, coordinates, capacity);
    List<Row> rows = new ArrayList<>();
    header.forEachRow(
        row -> {
          if (summaries.isData(row)) {
            source.checkLimit("facilities", rows.size() + 1L, Problem.MAX_FACILITIES);
            rows.add(row);
          }
        });
    if (rows.isEmpty()) {
      throw header.error("there are no facilities below the header");
    }
    source.note(describe(rows.size()));
    List<String> names =
        rows.stream().map(row -> id.map(column -> row.cell(column).name()).orElse("")).toList();
    List<String> ids = Ids.assign(names, "f", source);
    return IntStream.range(0, rows.size())
        .mapToObj(i -> facility(ids.get(i), rows.get(i)))
        .toList();
  }

  private Facility facility(String name, Row row) {
    double limit =
        filled(capacity, row)
            .filter(column -> !NO_LIMIT.matcher(row.cell(column).text()).matches())
            .map(column -> numbers.read(row, column))
            .orElse(Facility.UNLIMITED);
    double reach = filled(radius, row).map(column -> numbers.read(row, column)).orElse(0.0);
    Facility free = Facility.of(name, limit);
    if (coordinates.isPresent() && !coordinates.get().areEmpty(row)) {
      return free.within(reach, coordinates.get().read(row, numbers));
    }
    if (filled(radius, row).isPresent()) {
      throw header.error(
          row, radius.orElseThrow(), "a radius needs coordinates to be measured from");
    }
    return free;
  }

  private static Optional<Integer> filled(Optional<Integer> column, Row row) {
    return column.filter(index -> !row.cell(index).isEmpty());
  }

  private String describe(int count) {
    StringJoiner parts =
        new StringJoiner(", ", count + (count == 1 ? " facility; " : " facilities; "), "");
    parts.add(coordinates.map(columns -> columns.describe(header)).orElse("no coordinates"));
    parts.add(
        capacity.map(column -> "capacity = " + header.label(column)).orElse("no capacity column"));
    radius.ifPresent(column -> parts.add("radius = " + header.label(column)));
    id.ifPresent(column -> parts.add("id = " + header.label(column)));
    return parts.toString();
  }
}
