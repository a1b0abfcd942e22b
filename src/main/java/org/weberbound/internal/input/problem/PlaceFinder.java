package org.weberbound.internal.input.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Coordinates;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.PlaceColumns;
import org.weberbound.internal.input.table.PointColumn;
import org.weberbound.internal.input.table.StackedHeader;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.text.Degrees;
import org.weberbound.internal.input.text.WrittenPlace;
import org.weberbound.internal.wording.ReadingOption;

/** Finds the header and the columns that say where a table's rows are. */
final class PlaceFinder {
  private static final String NAME_COLUMNS =
      "name the columns with "
          + ReadingOption.LAT_LON_COLUMNS.with("LAT, LON")
          + " or "
          + ReadingOption.XY_COLUMNS.with("X, Y");
  private static final String RENAME = "rename the others";

  private PlaceFinder() {}

  /** Returns the header of a table of customers: the first row that names their places. */
  static Optional<Header> findHeader(Table table) {
    Optional<List<String>> named = table.source().options().placeColumns();
    if (named.isEmpty()) {
      return Header.candidates(table)
          .filter(Coordinates::areIn)
          .findFirst()
          .or(() -> PointColumn.findHeader(table))
          .map(StackedHeader::around);
    }
    return Header.candidates(table)
        .filter(header -> named.get().stream().allMatch(name -> isFilled(header, name)))
        .findFirst()
        .map(
            header ->
                isData(header, named.get()) ? Header.absent(table) : StackedHeader.around(header));
  }

  /** Explains why {@link #findHeader} found nothing. */
  static InvalidInputException noHeader(Table table) {
    Optional<Header> widest =
        Header.candidates(table).max(Comparator.comparingInt(header -> header.row().width()));
    if (widest.isEmpty()) {
      return table.source().error("has no rows");
    }
    String wanted =
        table
            .source()
            .options()
            .placeColumns()
            .map(Source::quoteAll)
            .orElse("lat and lon, or x and y,");
    return widest
        .get()
        .error(
            "no columns "
                + wanted
                + " among "
                + widest.get().labels()
                + "; "
                + NAME_COLUMNS
                + ", by their names or their numbers from 1");
  }

  /** Returns the customers' columns: those that are named, else a pair, else one of places. */
  static PlaceColumns ofCustomers(Header header) {
    if (header.source().options().placeColumns().isPresent()) {
      return named(header);
    }
    return pair(header, true, NAME_COLUMNS)
        .or(() -> pair(header, false, NAME_COLUMNS))
        .or(
            () ->
                PointColumn.find(
                        header, "choose with " + ReadingOption.LAT_LON_COLUMNS.with("NAME"))
                    .map(
                        column ->
                            new PointColumn(
                                header, column, PointColumn.likelyKind(header, column))))
        .orElseThrow(() -> noHeader(header.table()));
  }

  /** Returns the columns of a side table that give places of the customers' kind, if it has any. */
  static Optional<PlaceColumns> ofFacilities(Header header, boolean geographic) {
    Optional<PlaceColumns> found = ofKind(header, geographic);
    boolean hasAny =
        Stream.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE, ColumnRole.X, ColumnRole.Y)
            .anyMatch(
                role -> header.best(role).stream().map(header::heading).anyMatch(role::isNamedBy));
    if (found.isEmpty()
        && (hasAny || Coordinates.areIn(header) || PointColumn.find(header, RENAME).isPresent())) {
      throw header.error(
          "the facilities need both "
              + PlaceColumns.kind(geographic)
              + ", as the customers have, or no coordinates; the columns are "
              + header.labels()
              + degreesAdvice(geographic));
    }
    return found;
  }

  /** Returns the header of a side table in which each row has a place. */
  static Optional<Header> findSideHeader(Table table, boolean geographic) {
    return Header.candidates(table)
        .filter(header -> Coordinates.areIn(header) || hasNamedColumns(header, geographic))
        .findFirst()
        .or(() -> PointColumn.findHeader(table))
        .map(StackedHeader::around);
  }

  /** Returns the columns of such a table, which must be of the customers' kind. */
  static PlaceColumns ofPlaces(Header header, boolean geographic, String contents) {
    return ofKind(header, geographic)
        .orElseThrow(
            () ->
                header.error(
                    "the %s need %s, as the customers have; the columns are %s%s"
                        .formatted(
                            contents,
                            PlaceColumns.kind(geographic),
                            header.labels(),
                            degreesAdvice(geographic))));
  }

  private static String degreesAdvice(boolean geographic) {
    return geographic
        ? ""
        : "; if the customers' are degrees, say so with "
            + ReadingOption.LAT_LON_COLUMNS.naming("y", "x");
  }

  private static Optional<PlaceColumns> ofKind(Header header, boolean geographic) {
    return pair(header, geographic, RENAME)
        .or(
            () ->
                hasNamedColumns(header, geographic) ? Optional.of(named(header)) : Optional.empty())
        .or(
            () ->
                PointColumn.find(header, RENAME)
                    .filter(
                        column ->
                            PointColumn.statedKind(header, column).orElse(geographic) == geographic)
                    .map(column -> new PointColumn(header, column, geographic)))
        .or(() -> geographic ? degreesCalledXy(header) : Optional.empty());
  }

  /**
   * Returns whether a side table's header has the names that the options give for the customers'.
   */
  static boolean hasNamedColumns(Header header, boolean geographic) {
    ReadSettings options = header.source().options();
    return (geographic ? options.latLonColumns() : options.xyColumns())
        .filter(names -> names.stream().allMatch(header::hasName))
        .isPresent();
  }

  private static Optional<PlaceColumns> pair(Header header, boolean geographic, String cure) {
    return Coordinates.find(header, geographic, cure).map(PlaceColumns.class::cast);
  }

  /** GIS tools call the longitude X, and beside customers on the globe it can be nothing else. */
  private static Optional<PlaceColumns> degreesCalledXy(Header header) {
    return Coordinates.find(header, false, RENAME)
        .filter(pair -> !header.table().kind().statesCoordinates())
        .filter(pair -> holds(header, pair.x(), 360) && holds(header, pair.y(), 90))
        .map(pair -> new Coordinates(true, pair.x(), pair.y()));
  }

  private static boolean holds(Header header, int column, double limit) {
    return header.mostly(
        column,
        cell ->
            cell.measure()
                .filter(at -> Math.abs(at.numeral().withoutThousands().value('.')) <= limit)
                .isPresent());
  }

  private static PlaceColumns named(Header header) {
    ReadSettings options = header.source().options();
    List<String> names = options.placeColumns().orElseThrow();
    boolean geographic = options.latLonColumns().isPresent();
    ReadingOption option = geographic ? ReadingOption.LAT_LON_COLUMNS : ReadingOption.XY_COLUMNS;
    int first = header.require(names.get(0), option);
    if (names.size() == 1) {
      if (header.holdsNumbers(first)
          && header.sample(first).stream()
              .noneMatch(cell -> WrittenPlace.parse(cell.text()).isPresent())) {
        throw header.error(
            option
                + " needs two columns, since column "
                + header.label(first)
                + " holds single numbers");
      }
      return new PointColumn(header, first, geographic);
    }
    int second = header.require(names.get(1), option);
    if (first == second) {
      throw header.error(option + " names column " + header.label(first) + " twice");
    }
    return geographic
        ? new Coordinates(true, second, first)
        : new Coordinates(false, first, second);
  }

  private static boolean isFilled(Header header, String name) {
    return header.find(name).filter(column -> !header.row().cell(column).isEmpty()).isPresent();
  }

  private static boolean isData(Header header, List<String> names) {
    return names.stream()
        .map(name -> header.row().cell(header.find(name).orElseThrow()))
        .anyMatch(
            cell ->
                cell.isNumber()
                    || Degrees.parse(cell.text(), "NS").isPresent()
                    || WrittenPlace.parse(cell.text()).isPresent());
  }
}
