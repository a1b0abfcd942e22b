package org.weberbound.internal.input.problem;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.AmountColumns;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.wording.ReadingOption;

/** Finds the column of the demand, or asks. It never settles for none while one could be meant. */
final class DemandColumn {
  static final String NO_DEMAND =
      "give each customer a demand of 1 with "
          + ReadingOption.DEMAND_COLUMN.naming(Header.NO_COLUMN);

  private static final String CHOOSE =
      "choose with " + ReadingOption.DEMAND_COLUMN.with("NAME") + ", or " + NO_DEMAND;

  /** These hold the name of a demand, but tell of one piece of it, or of how it changes. */
  private static final Pattern NOT_A_TOTAL =
      Pattern.compile(
          "\\b((unit|item|piece|stuck) (weight|volume|gewicht)"
              + "|(weight|volume|gewicht|kg|lbs?)( per| pro| je)? (unit|item|piece|pc|each|pallet|case|box|stuck)"
              + "|per (unit|item|piece|capita|head|sq|square|km)"
              + "|density|rank|ranking|growth|change|price|ratio|limit)\\b");

  /** Words that leave the meaning of "weight" or "volume" as it is. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "total|annual|yearly|monthly|weekly|daily|net|gross|sum|of|in|per|year|month|week|day|\\d+");

  private DemandColumn() {}

  /** Returns the demand among the columns that have no other use, if any could be it. */
  static Optional<Integer> find(Header header, Collection<Integer> taken) {
    List<Integer> amounts = AmountColumns.in(header, taken);
    List<Integer> eligible =
        IntStream.range(0, header.width())
            .filter(column -> !taken.contains(column) && isTotal(header.heading(column)))
            .filter(column -> !AmountColumns.isCode(header, column))
            .boxed()
            .toList();
    Optional<Integer> usual =
        header.only(header.bestAmong(eligible, ColumnRole.DEMAND), true, "demand", CHOOSE);
    List<Integer> likely =
        amounts.stream()
            .filter(
                column ->
                    eligible.contains(column) && ColumnRole.AMOUNT.matches(header.heading(column)))
            .toList();
    List<Integer> rivals =
        likely.stream().filter(column -> !usual.equals(Optional.of(column))).toList();
    if (usual.isPresent() && (isPlain(header.heading(usual.get())) || rivals.isEmpty())) {
      if (!rivals.isEmpty() && !ColumnRole.DEMAND.isSurest(header.heading(usual.get()))) {
        header
            .source()
            .note(
                "preferred "
                    + header.label(usual.get())
                    + " to "
                    + Source.quoteAll(rivals.stream().map(header::name).toList())
                    + " as the demand",
                ReadingOption.DEMAND_COLUMN.with("NAME") + " takes another");
      }
      return usual;
    }
    if (usual.isEmpty() && amounts.size() <= 1 && likely.equals(amounts)) {
      return amounts.stream().findFirst();
    }
    throw header.error(
        "no column is clearly the demand, though "
            + AmountColumns.holdNumbers(header, amounts)
            + "; "
            + CHOOSE);
  }

  private static boolean isTotal(Heading heading) {
    return !NOT_A_TOTAL.matcher(heading.phrase()).find();
  }

  /** "Annual weight" is as sure as "weight". "Vehicle weight" is not, beside a count of orders. */
  private static boolean isPlain(Heading heading) {
    return ColumnRole.DEMAND.isNamedBy(heading)
        || ColumnRole.DEMAND.isSurest(heading)
        || heading.words().stream()
            .allMatch(
                word ->
                    ColumnRole.DEMAND.hasWord(word)
                        || ColumnRole.AMOUNT.hasWord(word)
                        || QUALIFIER.matcher(word).matches());
  }
}
