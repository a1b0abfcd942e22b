package org.weberbound.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.Problem;

/** Reads a JSON list of objects, or of lists, as a table. */
final class JsonList {
  /** Far more than fit in memory as records; larger sets of costs are read from CSV. */
  private static final int MAX_ENTRIES = Problem.MAX_CUSTOMERS;

  private final JsonCursor json;
  private final Source source;
  private final Records records;
  private final List<Row> lists = new ArrayList<>();
  private int entries;

  private JsonList(JsonCursor json, Source source) {
    this.json = json;
    this.source = source;
    records = new Records(source);
  }

  /** Reads the list that is the whole document, or else the one under a key of its object. */
  static Table read(Text text, Source source, String key) {
    return JsonCursor.read(text, source, json -> new JsonList(json, source).readDocument(key));
  }

  private Table readDocument(String key) {
    if (json.isList()) {
      json.forEachEntry(this::readEntry);
    } else {
      json.forEachField(
          field -> {
            if (field.equals(key)) {
              json.forEachEntry(this::readEntry);
            }
          });
    }
    if (entries == 0) {
      throw source.error("lists no " + key);
    }
    return lists.isEmpty()
        ? records.toTable(Table.RowKind.ENTRY)
        : Table.of(source, Table.RowKind.ENTRY, lists);
  }

  private void readEntry() {
    boolean listExpected = entries == 0 ? json.isList() : !lists.isEmpty();
    entries++;
    source.checkLimit("entries", entries, MAX_ENTRIES);
    if (listExpected) {
      List<Cell> cells = new ArrayList<>();
      json.forEachEntry(
          () -> {
            source.checkLimit("columns", cells.size() + 1L, Table.MAX_COLUMNS);
            cells.add(json.isNull() ? Cell.of("null") : json.cell());
          });
      lists.add(new Row(entries, cells));
    } else {
      json.forEachField(key -> records.put(key, json.cell()));
      records.next();
    }
  }
}
