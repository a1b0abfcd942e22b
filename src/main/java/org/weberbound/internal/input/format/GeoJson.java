package org.weberbound.internal.input.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.input.text.Text;

/** Reads point features as a table of their coordinates and properties. */
public final class GeoJson {
  /** EPSG numbers its two-dimensional geographic systems from 4000 to 4999. */
  private static final Pattern IN_DEGREES =
      Pattern.compile("(?i)|.*CRS:?8[34]h?|.*\\D(4\\d{3}|7844)");

  private final JsonCursor json;
  private final RecordTable records;
  private final boolean geographic;
  private final Map<String, Boolean> repeatsGeometry = new HashMap<>();

  private GeoJson(JsonCursor json, Source source, boolean geographic) {
    this.json = json;
    this.geographic = geographic;
    records = new RecordTable(source);
  }

  public static Table read(Text text, JsonOutline outline, Source source) {
    boolean geographic = IN_DEGREES.matcher(outline.referenceSystem()).matches();
    if (!geographic) {
      source.note(
          "took the coordinates in "
              + Source.quote(outline.referenceSystem())
              + " as plane x and y");
    }
    return JsonCursor.read(
        text, source, json -> new GeoJson(json, source, geographic).readDocument(outline));
  }

  private Table readDocument(JsonOutline outline) {
    putPosition(TableCell.EMPTY, TableCell.EMPTY);
    if (outline.isSingleFeature()) {
      readFeature();
    } else {
      json.inField("features", () -> json.forEachEntry(this::readFeature));
    }
    return records.toTable(Table.RowKind.FEATURE);
  }

  private void readFeature() {
    Map<String, TableCell> properties = new LinkedHashMap<>();
    json.forEachField(
        key -> {
          if (key.equals("id")) {
            properties.putIfAbsent("id", json.cell());
          } else if (key.equals("geometry") && !json.isNull()) {
            readGeometry();
          } else if (key.equals("properties") && !json.isNull()) {
            json.forEachField(name -> properties.put(name, json.cell()));
          }
        });
    properties.forEach(
        (name, value) -> {
          if (!repeatsGeometry.computeIfAbsent(name, GeoJson::namesCoordinate)) {
            records.put(name, value);
          }
        });
    records.next();
  }

  /** GIS tools save points as MultiPoints of one point each, so those are read too. */
  private void readGeometry() {
    List<TableCell> position = new ArrayList<>();
    json.forEachField(
        key -> {
          if (key.equals("type")) {
            json.expect(json.text().matches("(Multi)?Point"), "\"Point\"");
          } else if (key.equals("coordinates")) {
            readPosition(position);
          }
        });
    if (position.size() != 2 && position.size() != 3) {
      throw json.error("must be one point, with a longitude and a latitude");
    }
    putPosition(position.get(0), position.get(1));
  }

  private void readPosition(List<TableCell> position) {
    json.forEachEntry(
        () -> {
          if (json.isList()) {
            readPosition(position);
          } else if (position.size() <= 3) {
            position.add(json.cell());
          }
        });
  }

  private void putPosition(TableCell x, TableCell y) {
    records.put(geographic ? "longitude" : "x", x);
    records.put(geographic ? "latitude" : "y", y);
  }

  /** The geometry is the place, whatever copies of it the properties hold. */
  private static boolean namesCoordinate(String name) {
    Heading heading = Heading.of(name);
    return Stream.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE, ColumnRole.X, ColumnRole.Y)
        .anyMatch(role -> role.isNamedBy(heading));
  }
}
