package org.weberbound.internal.input.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;

/** Gathers JSON objects into a table that has a column for each key. */
final class RecordTable {
  /** Bounds the memory of objects that each bring keys of their own. */
  private static final int MAX_KEYS = 1000;

  private final Source source;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private List<TableCell> current = new ArrayList<>();

  RecordTable(Source source) {
    this.source = source;
  }

  /** Sets a value of the current record. */
  void put(String key, TableCell value) {
    int column = columns.computeIfAbsent(key, unseen -> columns.size());
    source.checkLimit("different keys", columns.size(), MAX_KEYS);
    while (current.size() <= column) {
      current.add(TableCell.EMPTY);
    }
    current.set(column, value);
  }

  /** Ends the current record. */
  void next() {
    rows.add(new Row(rows.size() + 1, List.copyOf(current)));
    current = new ArrayList<>();
  }

  Table toTable(Table.RowKind kind) {
    List<Row> all = new ArrayList<>(rows);
    all.add(0, new Row(0, columns.keySet().stream().map(TableCell::of).toList()));
    return Table.of(source, kind, all);
  }
}
