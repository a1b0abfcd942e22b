package org.weberbound.internal.input.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;

/** Gathers JSON objects into a table that has a column for each key. */
final class RecordTable {
  /** Bounds the memory of objects that each bring keys of their own. */
  private static final int MAX_KEYS = 1000;

  private final Source source;
  private final int leadingColumns;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private List<TableCell> current = new ArrayList<>();

  /** Leaves some columns at the left for values that have no key. */
  RecordTable(Source source, int leadingColumns) {
    this.source = source;
    this.leadingColumns = leadingColumns;
  }

  /** Sets a value of the current record. */
  void put(String key, TableCell value) {
    int column = columns.computeIfAbsent(key, unseen -> columns.size());
    source.checkLimit("different keys", columns.size(), MAX_KEYS);
    set(leadingColumns + column, value);
  }

  /**
   * Ends the current record.
   *
   * @param fault what is wrong with it, or nothing
   */
  void next(int number, List<TableCell> leading, String fault) {
    source.checkLimit("entries", rows.size() + 1L, Problem.MAX_CUSTOMERS);
    for (int column = 0; column < leading.size(); column++) {
      set(column, leading.get(column));
    }
    rows.add(new Row(number, List.copyOf(current), fault));
    current = new ArrayList<>();
  }

  Table toTable(Table.RowKind kind, List<String> leadingNames) {
    List<Row> all = new ArrayList<>(rows);
    all.add(
        0,
        new Row(
            0,
            Stream.concat(leadingNames.stream(), columns.keySet().stream())
                .map(TableCell::of)
                .toList()));
    return Table.of(source, kind, all);
  }

  private void set(int column, TableCell value) {
    while (current.size() <= column) {
      current.add(TableCell.EMPTY);
    }
    current.set(column, value);
  }
}
