package org.weberbound.internal.input.table;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.wording.ReadingOption;

/**
 * Collects the faults of a table's rows, to refuse them together or to skip them with a warning.
 */
public final class BadRows {
  private static final int MAX_LISTED_FAULTS = 10;

  private final Header header;
  private final Map<Fault, RowList> listed = new LinkedHashMap<>();
  private final Set<Integer> rows = new HashSet<>();
  private final Set<String> advice = new LinkedHashSet<>();
  private int faults;
  private int unlisted;

  public BadRows(Header header) {
    this.header = header;
  }

  /** Runs the reader of a row, unless the row is malformed, and keeps what it finds wrong. */
  public void attempt(Row row, Runnable reader) {
    try {
      header.checkShape(row);
      reader.run();
    } catch (BadRowException fault) {
      add(row.number(), fault);
    }
  }

  public void add(int row, BadRowException exception) {
    rows.add(row);
    if (!exception.advice().isEmpty()) {
      advice.add(exception.advice());
    }
    Fault fault = new Fault(exception.column(), String.valueOf(exception.getMessage()));
    if (listed.size() < MAX_LISTED_FAULTS || listed.containsKey(fault)) {
      listed.computeIfAbsent(fault, unseen -> new RowList(header.table())).add(row);
    } else {
      unlisted++;
    }
    if (++faults > Problem.MAX_CUSTOMERS) {
      throw header.source().error("too many faults to read on: " + describe());
    }
  }

  /**
   * Refuses the table if it has bad rows, unless the options let them be skipped.
   *
   * @param anyGood whether skipping would leave a row
   * @return how many rows were skipped
   */
  public int finish(boolean anyGood) {
    if (rows.isEmpty()) {
      return 0;
    }
    String count =
        String.format(
            Locale.ROOT, "%,d bad %s", rows.size(), header.table().kind().noun(rows.size()));
    if (anyGood && header.source().options().isOn(ReadingOption.SKIP_BAD_ROWS)) {
      header.source().warn("skipped " + count + ": " + describe(), String.join("; ", advice));
      return rows.size();
    }
    StringJoiner message = new StringJoiner("; ");
    message.add(rows.size() == 1 ? describe() : count + ": " + describe());
    advice.forEach(message::add);
    if (anyGood) {
      message.add(
          ReadingOption.SKIP_BAD_ROWS.with("true")
              + " leaves "
              + (rows.size() == 1 ? "it" : "them")
              + " out");
    }
    throw header.source().error(message.toString());
  }

  private String describe() {
    StringJoiner text = new StringJoiner("; ");
    listed.forEach(
        (fault, where) ->
            text.add(
                where
                    + (fault.column() == BadRowException.WHOLE_ROW
                        ? ""
                        : ", column " + header.label(fault.column()))
                    + ": "
                    + fault.text()));
    if (unlisted > 0) {
      text.add("and " + Source.count(unlisted, "other fault"));
    }
    return text.toString();
  }

  private record Fault(int column, String text) {}
}
