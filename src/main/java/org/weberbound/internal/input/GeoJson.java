package org.weberbound.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads point features as a table of their coordinates and properties. */
final class GeoJson {
  /** EPSG numbers its two-dimensional geographic systems from 4000 to 4999. */
  private static final Pattern IN_DEGREES =
      Pattern.compile("(?i)|.*CRS:?8[34]h?|.*\\D(4\\d{3}|7844)");

  private final JsonCursor json;
  private final Records records;
  private final boolean geographic;
  private final Map<String, Boolean> repeatsGeometry = new HashMap<>();

  private GeoJson(JsonCursor json, Source source, boolean geographic) {
    this.json = json;
    this.geographic = geographic;
    records = new Records(source);
  }

  static Table read(Text text, JsonOutline outline, Source source) {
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
    putPosition(Cell.EMPTY, Cell.EMPTY);
    if (outline.isSingleFeature()) {
      readFeature();
    } else {
      json.inField("features", () -> json.forEachEntry(this::readFeature));
    }
    return records.toTable(Table.RowKind.FEATURE);
  }

  private void readFeature() {
    Map<String, Cell> properties = new LinkedHashMap<>();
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
    List<Cell> position = new ArrayList<>();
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

  private void readPosition(List<Cell> position) {
    json.forEachEntry(
        () -> {
          if (json.isList()) {
            readPosition(position);
          } else if (position.size() <= 3) {
            position.add(json.cell());
          }
        });
  }

  private void putPosition(Cell x, Cell y) {
    records.put(geographic ? "longitude" : "x", x);
    records.put(geographic ? "latitude" : "y", y);
  }

  /** The geometry is the place, whatever copies of it the properties hold. */
  private static boolean namesCoordinate(String name) {
    Heading heading = Heading.of(name);
    return Stream.of(Role.LATITUDE, Role.LONGITUDE, Role.X, Role.Y)
        .anyMatch(role -> role.isNamedBy(heading));
  }
}
