package org.weberbound.internal.input.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.input.text.Text;

/** Reads a JSON list of objects, or of lists, as a table. */
public final class JsonList {
  private static final int MAX_ENTRIES = Problem.MAX_CUSTOMERS;

  /** Unlike an empty cell, it forbids a link whatever cost the options give to missing links. */
  private static final TableCell NULL = TableCell.of("null");

  private final Text text;
  private final Source source;
  private final String key;
  private int objects;
  private int lists;

  private JsonList(Text text, Source source, String key) {
    this.text = text;
    this.source = source;
    this.key = key;
  }

  /** Reads the list that is the whole document, or else the one under a key of its object. */
  public static Table read(Text text, Source source, String key) {
    return new JsonList(text, source, key).toTable();
  }

  /** Objects are kept, as the last one may add a column; a matrix is large, so it is not. */
  private Table toTable() {
    RecordTable records = new RecordTable(source, 0);
    forEachEntry(json -> collect(json, records));
    if (objects + lists == 0) {
      throw source.error("lists no " + key);
    }
    return objects > 0
        ? records.toTable(Table.RowKind.ENTRY, List.of())
        : new Table(source, "", Table.RowKind.ENTRY, Table.NO_SEPARATOR, this::scanLists);
  }

  private void collect(JsonCursor json, RecordTable records) {
    if (lists > 0 || (objects == 0 && json.isList())) {
      json.expect(json.isList(), "a list in [ ]");
      lists++;
    } else {
      json.forEachField(name -> put(name, json, records));
      records.next(++objects, List.of(), "");
    }
    source.checkLimit("entries", (long) objects + lists, MAX_ENTRIES);
  }

  /** A place is often an object or a pair of its own, which gives columns such as location.lat. */
  private static void put(String name, JsonCursor json, RecordTable records) {
    boolean nested = json.isObject() || json.isList();
    if (!nested || !ColumnRole.PLACE.matches(Heading.of(name))) {
      records.put(name, json.cell());
    } else if (json.isObject()) {
      json.forEachField(inner -> put(name + "." + inner, json, records));
    } else {
      List<String> entries = new ArrayList<>();
      json.forEachEntry(
          () -> {
            if (entries.size() <= 2) {
              entries.add(json.cell().text());
            }
          });
      // Under "coordinates" within another object, the pair is a GeoJSON point's.
      String pair =
          name.endsWith(".coordinates")
              ? "POINT (" + String.join(" ", entries) + ")"
              : entries.toString();
      records.put(name, entries.isEmpty() ? TableCell.EMPTY : TableCell.of(pair));
    }
  }

  private void scanLists(Predicate<Row> visitor) {
    int[] number = {0};
    boolean[] wanted = {true};
    forEachEntry(json -> wanted[0] = wanted[0] && visitor.test(new Row(++number[0], cells(json))));
  }

  private List<TableCell> cells(JsonCursor json) {
    List<TableCell> cells = new ArrayList<>();
    json.forEachEntry(
        () -> {
          source.checkLimit("columns", cells.size() + 1L, Table.MAX_COLUMNS);
          cells.add(json.isNull() ? NULL : json.cell());
        });
    return cells;
  }

  private void forEachEntry(Consumer<JsonCursor> visitor) {
    JsonCursor.read(
        text,
        source,
        json -> {
          Runnable readList = () -> json.forEachEntry(() -> visitor.accept(json));
          if (json.isList()) {
            readList.run();
          } else {
            json.inField(key, readList);
          }
          return this;
        });
  }
}
