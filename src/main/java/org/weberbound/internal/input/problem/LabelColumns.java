package org.weberbound.internal.input.problem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberbound.internal.input.table.AmountColumns;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.wording.ReadingOption;

/**
 * The columns that tell people who and where a customer is. The problem does not depend on them.
 */
final class LabelColumns {
  private static final Set<String> ENDS_LIKE_CITY =
      Set.of("capacity", "electricity", "ethnicity", "velocity", "periodicity", "publicity");

  private final Header header;
  private final Optional<Integer> name;
  private final Optional<Integer> city;
  private final Optional<Integer> unusedKey;

  /** Many customers share a city, so each is kept once. */
  private final Map<String, String> cities = new HashMap<>();

  private LabelColumns(
      Header header, Optional<Integer> name, Optional<Integer> city, Optional<Integer> unusedKey) {
    this.header = header;
    this.name = name;
    this.city = city;
    this.unusedKey = unusedKey;
  }

  static LabelColumns of(CustomerColumns columns) {
    Header header = columns.header();
    List<Integer> free =
        IntStream.range(0, header.width())
            .filter(
                column ->
                    !header.sample(column).isEmpty()
                        && !columns.places().columns().contains(column))
            .boxed()
            .toList();
    List<Integer> texts =
        free.stream()
            .filter(column -> !header.holdsNumbers(column) && !header.heading(column).namesKey())
            .toList();
    Optional<Integer> city =
        header.bestAmong(texts, ColumnRole.CITY).stream()
            .findFirst()
            .or(
                () ->
                    texts.stream()
                        .filter(column -> endsInCity(header.heading(column)))
                        .findFirst());
    List<Integer> others =
        texts.stream().filter(column -> isAboutCustomer(header.heading(column))).toList();
    boolean numbered =
        columns.id().isEmpty() && header.source().options().text(ReadingOption.ID_COLUMN).isEmpty();
    return new LabelColumns(
        header,
        header.bestAmong(others, ColumnRole.NAME).stream().findFirst(),
        city,
        free.stream().filter(column -> numbered && isKey(header, column)).findFirst());
  }

  /** Returns a column that could give ids to customers that are merely numbered. */
  Optional<Integer> unusedKey() {
    return unusedKey;
  }

  /** Returns a customer's name, or else its key as in "storenum 17", or nothing. */
  String nameOf(Row row) {
    return name.map(column -> row.cell(column).name())
        .or(
            () ->
                unusedKey
                    .filter(column -> !row.cell(column).isEmpty())
                    .map(column -> header.name(column) + " " + row.cell(column).name()))
        .orElse("");
  }

  String cityOf(Row row) {
    return city.map(column -> cities.computeIfAbsent(row.cell(column).name(), text -> text))
        .orElse("");
  }

  private static boolean isKey(Header header, int column) {
    List<TableCell> sample = header.sample(column);
    Heading heading = header.heading(column);
    boolean named = heading.namesKey() || List.of("objectid", "fid").contains(heading.bare());
    return named
        && AmountColumns.isCode(header, column)
        && !ColumnRole.ADDRESS.matches(heading)
        && new HashSet<>(sample).size() == sample.size();
  }

  /** "Store name" names the customer; "state name" and "store type" do not. */
  private static boolean isAboutCustomer(Heading heading) {
    return ColumnRole.NAME.isNamedBy(heading) || heading.consistsOf(ColumnRole.NAME);
  }

  /** Databases run words together, as in STRCITY. */
  private static boolean endsInCity(Heading heading) {
    return heading.bare().endsWith("city")
        && ENDS_LIKE_CITY.stream().noneMatch(heading.bare()::endsWith);
  }
}
