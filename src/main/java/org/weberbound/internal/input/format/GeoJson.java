package org.weberbound.internal.input.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.BadRowException;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.input.text.ReferenceSystem;
import org.weberbound.internal.input.text.Text;

/** Reads features, or a geometry on its own, as a table of their places and properties. */
public final class GeoJson {
  private static final int PLACE_COLUMNS = 2;

  private final JsonCursor json;
  private final Source source;
  private final ReferenceSystem system;
  private final RecordTable records;
  private final Map<String, Boolean> repeatsGeometry = new HashMap<>();
  private int features;
  private int areas;

  /** How many more points could be degrees than could not. */
  private int leadOfDegrees;

  private GeoJson(JsonCursor json, Source source, ReferenceSystem system) {
    this.json = json;
    this.source = source;
    this.system = system;
    records = new RecordTable(source, PLACE_COLUMNS);
  }

  public static Table read(Text text, JsonOutline outline, Source source) {
    ReferenceSystem system = new ReferenceSystem(outline.referenceSystem());
    return JsonCursor.read(
        text, source, json -> new GeoJson(json, source, system).readDocument(outline));
  }

  private Table readDocument(JsonOutline outline) {
    if (outline.isSingleFeature()) {
      readFeature();
    } else if (outline.isBareGeometry()) {
      GeoJsonShape.read(json, source).members().forEach(shape -> add(List.of(shape), Map.of()));
    } else if (outline.isList()) {
      json.forEachEntry(this::readFeature);
    } else {
      json.inField("features", () -> json.forEachEntry(this::readFeature));
    }
    if (areas > 0) {
      source.note(
          "took the centroid of each of " + Source.count(areas, "polygon") + " as its place");
    }
    boolean geographic =
        system.name().isEmpty() || system.isGeographic().orElse(leadOfDegrees >= 0);
    if (!geographic) {
      system.notePlane(source);
    }
    return records.toTable(
        Table.RowKind.FEATURE, geographic ? List.of("longitude", "latitude") : List.of("x", "y"));
  }

  private void readFeature() {
    Map<String, TableCell> properties = new LinkedHashMap<>();
    List<GeoJsonShape> geometry = new ArrayList<>();
    json.forEachField(
        key -> {
          if (key.equals("id")) {
            properties.putIfAbsent("id", json.cell());
          } else if (key.equals("geometry") && !json.isNull()) {
            geometry.add(GeoJsonShape.read(json, source));
          } else if (key.equals("properties") && !json.isNull()) {
            json.forEachField(name -> properties.put(name, json.cell()));
          }
        });
    properties
        .keySet()
        .removeIf(name -> repeatsGeometry.computeIfAbsent(name, GeoJson::namesCoordinate));
    add(geometry, properties);
  }

  /** Adds a row for each point of a feature, which has one geometry or none. */
  private void add(List<GeoJsonShape> geometry, Map<String, TableCell> properties) {
    features++;
    List<List<TableCell>> points = List.of();
    String fault = "";
    try {
      points = geometry.stream().flatMap(shape -> shape.points(system).stream()).toList();
      areas += geometry.stream().anyMatch(GeoJsonShape::isArea) ? points.size() : 0;
    } catch (BadRowException malformed) {
      fault = String.valueOf(malformed.getMessage());
    }
    if (points.size() > 1 && properties.entrySet().stream().anyMatch(GeoJson::mayBeAmount)) {
      fault = "the geometry has several points, among which its numbers cannot be divided";
      points = List.of();
    }
    for (List<TableCell> point : points.isEmpty() ? List.of(List.<TableCell>of()) : points) {
      vote(point);
      properties.forEach(records::put);
      records.next(features, point, fault);
    }
  }

  private void vote(List<TableCell> point) {
    if (!point.isEmpty() && point.stream().allMatch(TableCell::typed)) {
      double x = Double.parseDouble(point.get(0).text());
      double y = Double.parseDouble(point.get(1).text());
      leadOfDegrees += ReferenceSystem.fitDegrees(x, y) ? 1 : -1;
    }
  }

  private static boolean mayBeAmount(Map.Entry<String, TableCell> property) {
    return property.getValue().measure().isPresent() && !Heading.of(property.getKey()).namesKey();
  }

  /** The geometry is the place, whatever copies of it the properties hold. */
  private static boolean namesCoordinate(String name) {
    Heading heading = Heading.of(name);
    return Stream.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE, ColumnRole.X, ColumnRole.Y)
        .anyMatch(role -> role.isNamedBy(heading));
  }
}
