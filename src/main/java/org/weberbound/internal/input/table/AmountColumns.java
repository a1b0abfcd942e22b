package org.weberbound.internal.input.table;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.internal.input.text.Measure;

/** Tells the columns that could be a demand or a capacity from text, keys and codes. */
public final class AmountColumns {
  private static final Pattern RATE = Pattern.compile("(?i)(/|\\b(per|pro|a)\\W)\\W*+year");
  private static final Pattern COUNT = Pattern.compile("(no|nr|num|number) of .*|num|number");
  private static final Set<String> WELL_KNOWN_UNITS = Set.of("t", "kg", "lb", "m3", "pallet");
  static final Pattern YEAR = Pattern.compile("(1[89]|20)\\d\\d");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  /** An estimate cannot be read, but shows that its column is meant to hold amounts. */
  private static final Pattern ESTIMATE =
      Pattern.compile("(?i)([~≈≤≥]|[<>]=?|(about|approx|ca)\\.?) *+\\p{Sc}?\\d.*|\\d[\\d,.]*+\\+");

  private AmountColumns() {}

  /** Returns the columns of amounts among those that have no other use. */
  public static List<Integer> in(Header header, Collection<Integer> taken) {
    return IntStream.range(0, header.width())
        .filter(column -> !taken.contains(column) && holdsAmounts(header, column))
        .filter(column -> !isCode(header, column) && !hasOtherRole(header.heading(column)))
        .boxed()
        .toList();
  }

  /** Returns whether most values are numbers in one unit, or the name promises that they are. */
  static boolean holdsAmounts(Header header, int column) {
    String unit = unitOf(header, column);
    Heading heading = header.heading(column);
    boolean promised = ColumnRole.DEMAND.isNamedBy(heading) || heading.endsIn(ColumnRole.AMOUNT);
    return header.mostly(
        column,
        cell ->
            cell.measure()
                    .filter(
                        at ->
                            at.unit().isEmpty()
                                || at.unit().equals(unit)
                                || isWellKnown(at.unit())
                                || at.isScaled())
                    .isPresent()
                || ESTIMATE.matcher(cell.text()).matches()
                || (promised && DIGIT.matcher(cell.text()).find()));
  }

  /** Returns the unit that most of a column's first values have, which may be none. */
  static String unitOf(Header header, int column) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    header.sample(column).stream()
        .flatMap(cell -> cell.measure().stream())
        .filter(measure -> measure.numeral().value('.') != 0)
        .forEach(measure -> counts.merge(measure.unit(), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  /** Returns the unit that a column's cells or its name state, where it is a well-known one. */
  public static String statedUnit(Header header, int column) {
    return Stream.concat(Stream.of(unitOf(header, column)), header.heading(column).words().stream())
        .map(Measure::normalUnit)
        .filter(AmountColumns::isWellKnown)
        .findFirst()
        .orElse("");
  }

  /** Returns whether a column's numbers name or date its rows, as in "zip" and "storenum". */
  public static boolean isCode(Header header, int column) {
    Heading heading = header.heading(column);
    if (heading.words().isEmpty()) {
      return column == 0 && header.row().number() > 0;
    }
    if (COUNT.matcher(heading.phrase()).matches() || RATE.matcher(header.name(column)).find()) {
      return false;
    }
    if (heading.namesKey() || ColumnRole.CATEGORY.isNamedBy(heading)) {
      return true;
    }
    if (heading.words().contains("year") && !ColumnRole.DEMAND.matches(heading)) {
      return heading.words().size() == 1
          || header.mostly(column, cell -> YEAR.matcher(cell.text()).matches());
    }
    boolean measured = ColumnRole.DEMAND.matches(heading) || ColumnRole.AMOUNT.matches(heading);
    return measured
        ? heading.endsIn(ColumnRole.CODE) && !heading.words().contains("year")
        : ColumnRole.CODE.matches(heading);
  }

  /** Returns the words of a refusal: that these columns hold numbers. */
  public static String holdNumbers(Header header, List<Integer> columns) {
    return columns.size() == 1
        ? "column " + header.label(columns.get(0)) + " holds numbers"
        : header.labels(columns) + " hold numbers";
  }

  private static boolean isWellKnown(String unit) {
    return WELL_KNOWN_UNITS.contains(unit) || unit.matches("\\p{Sc}");
  }

  private static boolean hasOtherRole(Heading heading) {
    return heading.endsIn(ColumnRole.ADDRESS)
        || Stream.of(
                ColumnRole.ID,
                ColumnRole.X,
                ColumnRole.Y,
                ColumnRole.LATITUDE,
                ColumnRole.LONGITUDE)
            .anyMatch(role -> role.isNamedBy(heading));
  }
}
