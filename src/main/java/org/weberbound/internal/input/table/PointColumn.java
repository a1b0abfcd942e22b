package org.weberbound.internal.input.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.Location;
import org.weberbound.internal.input.source.DetectionParameters;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.text.ReferenceSystem;
import org.weberbound.internal.input.text.WrittenPlace;
import org.weberbound.internal.wording.ReadingOption;

/** A column in which each cell is a whole place. */
public final class PointColumn implements PlaceColumns {
  private static final Pattern LATITUDE_FIRST = Pattern.compile("lat.*(lon|lng)");
  private static final Pattern LONGITUDE_FIRST = Pattern.compile("(lon|lng).*lat");
  private static final Pattern AXES = Pattern.compile("\\b(x ?y|y ?x)\\b");

  private final Header header;
  private final int column;
  private final boolean geographic;

  /** Whether a pair has x or the longitude first. */
  private final boolean eastFirst;

  private boolean areasNoted;

  /** Takes the places to be of the given kind, and finds their order. */
  public PointColumn(Header header, int column, boolean geographic) {
    this.header = header;
    this.column = column;
    this.geographic = geographic;
    eastFirst = findOrder();
    List<WrittenPlace> places = places(header, column);
    if (!geographic && !places.isEmpty() && places.get(0).notation().fixesOrder()) {
      places.get(0).system().notePlane(header.source());
    }
  }

  /** Finds the header of a table by its column of places, whatever that is called. */
  public static Optional<Header> findHeader(Table table) {
    List<Header> rows = Header.candidates(table).toList();
    Header whole = Header.absent(table);
    for (int column = 0; column < whole.width(); column++) {
      Optional<Header> found = findHeaderOf(column, rows, whole);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Finds the column of places below a header.
   *
   * @param cure what the user can do if there are several that differ
   */
  public static Optional<Integer> find(Header header, String cure) {
    List<Integer> columns =
        IntStream.range(0, header.width())
            .filter(column -> holdsPlaces(header, column))
            .boxed()
            .toList();
    if (columns.stream().skip(1).anyMatch(other -> !agree(header, columns.get(0), other))) {
      throw header.error(header.labels(columns) + " could each be the place; " + cure);
    }
    // Of several copies, one that fixes the order leaves nothing to assume.
    return columns.stream()
        .min(
            Comparator.comparing(column -> !places(header, column).get(0).notation().fixesOrder()));
  }

  /** Returns whether the places are in degrees, if the column's name or notation says. */
  public static Optional<Boolean> statedKind(Header header, int column) {
    String name = header.heading(column).phrase();
    if (LATITUDE_FIRST.matcher(name).find() || LONGITUDE_FIRST.matcher(name).find()) {
      return Optional.of(true);
    }
    return places(header, column).stream()
        .findFirst()
        .flatMap(
            place ->
                place.notation() == WrittenPlace.Notation.COMPASS
                    ? Optional.of(true)
                    : place.system().isGeographic());
  }

  /** Returns whether the places are in degrees, by their size if nothing else says. */
  public static boolean likelyKind(Header header, int column) {
    List<WrittenPlace> places = places(header, column);
    long fitting =
        places.stream().filter(at -> ReferenceSystem.fitDegrees(at.first(), at.second())).count();
    return statedKind(header, column)
        .orElse(!namesAxes(header, column) && 2 * fitting >= places.size());
  }

  @Override
  public boolean geographic() {
    return geographic;
  }

  @Override
  public Map<String, Integer> uses() {
    return Map.of("place", column);
  }

  @Override
  public Map<Integer, Quantity> quantities() {
    return Map.of();
  }

  @Override
  public Location read(Row row, NumberCells numbers) {
    TableCell cell = row.cell(column);
    if (cell.isEmpty()) {
      throw new BadRowException(column, "the place is empty");
    }
    WrittenPlace place =
        WrittenPlace.parse(cell.text())
            // A lone 59,91 has lost its longitude.
            .filter(at -> !(geographic && cell.isNumber()))
            .orElseThrow(
                () ->
                    new BadRowException(
                        column,
                        "the place must be one point, an area or two coordinates, but is "
                            + Source.quote(cell.text())));
    if (place.notation() == WrittenPlace.Notation.AREA && !areasNoted) {
      areasNoted = true;
      header.note("took the centroid of each polygon as its place");
    }
    boolean asWritten = eastFirst || place.notation().fixesOrder();
    double x = asWritten ? place.first() : place.second();
    double y = asWritten ? place.second() : place.first();
    (geographic ? Quantity.LATITUDE : Quantity.COORDINATE).check(y, column, cell);
    (geographic ? Quantity.LONGITUDE : Quantity.COORDINATE).check(x, column, cell);
    return geographic ? Location.latLon(y, x) : new Location(x, y);
  }

  private boolean findOrder() {
    String name = header.heading(column).phrase();
    Matcher axes = AXES.matcher(name);
    if (LATITUDE_FIRST.matcher(name).find()) {
      return false;
    }
    if (axes.find()) {
      return axes.group().startsWith("x");
    }
    List<WrittenPlace> pairs =
        places(header, column).stream().filter(place -> !place.notation().fixesOrder()).toList();
    if (!geographic || LONGITUDE_FIRST.matcher(name).find()) {
      return true;
    }
    return !pairs.isEmpty() && inferOrder(pairs);
  }

  /** Only a longitude goes beyond 90. Without that evidence the custom of the notation decides. */
  private boolean inferOrder(List<WrittenPlace> pairs) {
    long firstBeyond = pairs.stream().filter(pair -> Math.abs(pair.first()) > 90).count();
    boolean secondBeyond = pairs.stream().anyMatch(pair -> Math.abs(pair.second()) > 90);
    String where = "the pairs in column " + header.label(column);
    String rename = "call the column \"lon lat\" if the longitude comes first";
    if (secondBeyond
        || header
            .source()
            .options()
            .latLonColumns()
            .filter(
                names -> names.size() == 1 && header.find(names.get(0)).equals(Optional.of(column)))
            .isPresent()) {
      return false;
    }
    if (firstBeyond >= Math.min(2, pairs.size())
        && firstBeyond >= DetectionParameters.CURRENT.longitudeShare() * pairs.size()) {
      header.note("took " + where + " as longitude and latitude, as the first goes beyond 90");
      return true;
    }
    if (pairs.get(0).notation() == WrittenPlace.Notation.LIST
        || header.heading(column).phrase().contains("geom")) {
      throw header.error(
          where
              + " may be in either order; give "
              + ReadingOption.LAT_LON_COLUMNS.naming(header.name(column))
              + " if the latitude comes first, or "
              + rename);
    }
    header.source().note("took " + where + " as latitude and longitude", rename);
    return false;
  }

  /** The header is the fullest row above the first place, so a bad first row cannot pass for it. */
  private static Optional<Header> findHeaderOf(int column, List<Header> rows, Header whole) {
    List<Header> above =
        rows.stream()
            .takeWhile(row -> WrittenPlace.parse(row.row().cell(column).text()).isEmpty())
            .toList();
    if (above.size() == rows.size()) {
      return Optional.empty();
    }
    return above.stream()
        .filter(row -> !row.row().cell(column).isEmpty())
        .max(
            Comparator.comparing(
                    (Header row) -> row.row().cells().stream().noneMatch(TableCell::isNumber))
                .thenComparing(row -> row.row().filledCells())
                .thenComparing(row -> ColumnRole.PLACE.matches(row.heading(column))))
        .or(() -> Optional.of(whole))
        .filter(header -> holdsPlaces(header, column));
  }

  /** Two whole numbers could be anything, so they count only under a name for places. */
  private static boolean holdsPlaces(Header header, int column) {
    boolean axes = namesAxes(header, column);
    boolean named = axes || ColumnRole.PLACE.matches(header.heading(column));
    return header.mostly(
        column,
        cell ->
            (axes || !cell.isNumber())
                && WrittenPlace.parse(cell.text())
                    .filter(place -> named || place.notation().fixesOrder() || isPrecise(place))
                    .isPresent());
  }

  private static boolean isPrecise(WrittenPlace place) {
    return place.hasDecimals() && ReferenceSystem.fitDegrees(place.first(), place.second());
  }

  private static boolean namesAxes(Header header, int column) {
    return AXES.matcher(header.heading(column).phrase()).find();
  }

  private static boolean agree(Header header, int one, int other) {
    return unordered(header, one).equals(unordered(header, other));
  }

  private static List<List<Float>> unordered(Header header, int column) {
    return places(header, column).stream()
        .map(at -> Stream.of((float) at.first(), (float) at.second()).sorted().toList())
        .toList();
  }

  private static List<WrittenPlace> places(Header header, int column) {
    return header.sample(column).stream()
        .flatMap(cell -> WrittenPlace.parse(cell.text()).stream())
        .toList();
  }
}
