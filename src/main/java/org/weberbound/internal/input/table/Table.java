package org.weberbound.internal.input.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.DetectionParameters;
import org.weberbound.internal.input.source.Source;

/**
 * Rows of cells from a file of any format. They are parsed anew for each scan, so that only what a
 * reader keeps takes memory.
 *
 * @param title the name of the sheet, or nothing
 * @param kind what a row is in the file
 * @param separator the character between cells, or {@link #NO_SEPARATOR}
 */
public record Table(Source source, String title, RowKind kind, char separator, Rows rows) {
  public static final char NO_SEPARATOR = 0;

  /** A matrix of costs may have a column for each customer, and one of names. */
  public static final int MAX_COLUMNS = Problem.MAX_CUSTOMERS + 1;

  /** What messages call a row. An empty one is mere layout only where it is a {@code ROW}. */
  public enum RowKind {
    ROW,
    LINE,
    FEATURE,
    ENTRY;

    String noun(int count) {
      String noun = name().toLowerCase(Locale.ROOT);
      return count == 1 ? noun : noun.replace("y", "ie") + "s";
    }

    /** Returns whether the format itself says if its coordinates are degrees. */
    public boolean statesCoordinates() {
      return this == LINE || this == FEATURE;
    }
  }

  /** The parser of one table. */
  @FunctionalInterface
  public interface Rows {
    /** Offers the rows in order until the visitor returns false. */
    void scan(Predicate<Row> visitor);
  }

  /** Returns a table of rows that are in memory. */
  public static Table of(Source source, RowKind kind, List<Row> rows) {
    Rows scanner =
        visitor -> {
          Iterator<Row> remaining = rows.iterator();
          boolean wanted = true;
          while (wanted && remaining.hasNext()) {
            wanted = visitor.test(remaining.next());
          }
        };
    return new Table(source, "", kind, NO_SEPARATOR, scanner);
  }

  /** Returns the first rows that are not empty. */
  public List<Row> head() {
    List<Row> head = new ArrayList<>();
    rows.scan(
        row -> {
          if (!row.isEmpty()) {
            head.add(row);
          }
          return head.size() < DetectionParameters.CURRENT.headRows()
              && (long) head.size() * row.width() < DetectionParameters.CURRENT.headCells();
        });
    return head;
  }

  /** Visits the rows after the one with this number, except those that are mere layout. */
  public void forEachAfter(int number, Consumer<Row> visitor) {
    rows.scan(
        row -> {
          if (row.number() > number && (!row.isEmpty() || kind != RowKind.ROW)) {
            visitor.accept(row);
          }
          return true;
        });
  }

  public String place(Row row) {
    return kind.noun(1) + " " + row.number();
  }

  public InvalidInputException error(Row row, String message) {
    return source.error(place(row) + ": " + message);
  }
}
