package org.weberbound.internal.input.problem;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;

/**
 * The columns that tell people who and where a customer is. The problem does not depend on them.
 */
record LabelColumns(Optional<Integer> name, Optional<Integer> city) {
  private static final Set<String> ENDS_LIKE_CITY =
      Set.of("capacity", "electricity", "ethnicity", "velocity", "periodicity", "publicity");

  static LabelColumns of(Header header) {
    List<Integer> texts =
        IntStream.range(0, header.width())
            .filter(column -> !header.sample(column).isEmpty() && !header.holdsNumbers(column))
            .filter(column -> !header.heading(column).endsIn(ColumnRole.KEY))
            .boxed()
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
        texts.stream()
            .filter(column -> !city.equals(Optional.of(column)))
            .filter(column -> isAboutCustomer(header.heading(column)))
            .toList();
    return new LabelColumns(header.bestAmong(others, ColumnRole.NAME).stream().findFirst(), city);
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
