package org.weberbound.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts rows for a message, and keeps the numbers of the first few. */
public final class RowList {
  private static final int MAX_LISTED = 12;

  private final Table table;
  private final List<Integer> first = new ArrayList<>();
  private int count;

  public RowList(Table table) {
    this.table = table;
  }

  public void add(int number) {
    if (count++ < MAX_LISTED) {
      first.add(number);
    }
  }

  public int count() {
    return count;
  }

  /** Returns the verb that agrees with the rows. */
  public String verb(String singular, String plural) {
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
