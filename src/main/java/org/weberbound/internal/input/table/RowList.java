package org.weberbound.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts rows for a message, and keeps the numbers of the first few. */
final class RowList {
  private static final int MAX_LISTED = 12;

  private final Table table;
  private final List<Integer> first = new ArrayList<>();
  private int count;

  RowList(Table table) {
    this.table = table;
  }

  void add(int number) {
    if (count++ < MAX_LISTED) {
      first.add(number);
    }
  }

  int count() {
    return count;
  }

  /** Returns the verb that agrees with the rows. */
  String verb(String singular, String plural) {
    return count == 1 ? singular : plural;
  }

  /** Returns the likes of "row 4" and "rows 4, 7, 9". */
  @Override
  public String toString() {
    return table.kind().noun(count)
        + " "
        + first.stream().sorted().map(String::valueOf).collect(Collectors.joining(", "))
        + (count > MAX_LISTED
            ? String.format(Locale.ROOT, " and %,d more", count - MAX_LISTED)
            : "");
  }
}
