package org.weberbound.internal.input.problem;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.table.AmountColumns;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.wording.ReadingOption;

/** Finds the column of the facilities' capacity, or asks: to overlook it would lift every limit. */
final class CapacityColumn {
  private static final String CHOOSE =
      "choose with "
          + ReadingOption.CAPACITY_COLUMN.with("NAME")
          + ", or take none with "
          + ReadingOption.CAPACITY_COLUMN.naming(Header.NO_COLUMN);
  private static final Pattern LIMIT = Pattern.compile("^(maximum|max)|(maximum|max|limit)$");

  /** What a result says of its facilities, and what a site costs or covers. */
  private static final Pattern NO_CAPACITY =
      Pattern.compile(
          "(load|demand|population|pop)"
              + "|.*\\b(value|costs?|price|rate|rent|customers|distance|share|used|utili[sz]ation|radius|min|optional|open)\\b.*");

  private CapacityColumn() {}

  /** Returns the capacity among the columns that have no other use, if any could be it. */
  static Optional<Integer> find(Header header, Collection<Integer> taken) {
    ReadSettings options = header.source().options();
    Optional<String> named = options.text(ReadingOption.CAPACITY_COLUMN);
    if (named.isPresent()) {
      Optional<Integer> column = header.named(named.get(), ReadingOption.CAPACITY_COLUMN);
      if (column.isPresent() && taken.contains(column.get())) {
        throw header.error(
            "column "
                + header.label(column.get())
                + " has another use, so it cannot be the capacity");
      }
      return column;
    }
    Optional<Integer> usual = header.onlySpelt(ColumnRole.CAPACITY, "capacity", CHOOSE);
    return usual.isPresent() ? usual : findUnusual(header, taken, options.capacity().isPresent());
  }

  /** Returns whether a name is that of a limit on amounts, such as maxWeight or "pallet limit". */
  static boolean namesLimit(Heading heading) {
    String rest = LIMIT.matcher(heading.bare()).replaceAll("");
    return !rest.equals(heading.bare())
        && (rest.isEmpty()
            || Stream.of(rest, rest + "s")
                .anyMatch(
                    word -> ColumnRole.DEMAND.hasWord(word) || ColumnRole.AMOUNT.hasWord(word)));
  }

  private static Optional<Integer> findUnusual(
      Header header, Collection<Integer> taken, boolean capacityGiven) {
    List<Integer> amounts =
        AmountColumns.in(header, taken).stream()
            .filter(column -> !NO_CAPACITY.matcher(header.heading(column).phrase()).matches())
            .toList();
    List<Integer> limits =
        amounts.stream().filter(column -> namesLimit(header.heading(column))).toList();
    if (limits.size() == 1) {
      return Optional.of(limits.get(0));
    }
    if (amounts.isEmpty()) {
      return Optional.empty();
    }
    String doubt =
        "no column is clearly the capacity, though " + AmountColumns.holdNumbers(header, amounts);
    if (!capacityGiven) {
      throw header.error(doubt + "; " + CHOOSE);
    }
    header.source().warn(doubt + "; all have the capacity that was given", CHOOSE);
    return Optional.empty();
  }
}
