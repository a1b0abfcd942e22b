package org.weberbound.internal.input.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.BadRowException;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.input.text.Centroids;
import org.weberbound.internal.input.text.Numeral;
import org.weberbound.internal.input.text.ReferenceSystem;

/** One GeoJSON geometry, as the points that stand for it. */
final class GeoJsonShape {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final int MAX_DEPTH = 4;
  private static final int LEAST_RING = 4;

  /** A list of coordinates: one position, or lists of the same kind. */
  private record Nest(List<TableCell> position, List<Nest> parts) {}

  private final List<GeoJsonShape> members = new ArrayList<>();
  private String type = "";
  private Nest coordinates = new Nest(List.of(), List.of());

  private GeoJsonShape() {}

  /** Reads the geometry at the cursor, whose keys may come in any order. */
  static GeoJsonShape read(JsonCursor json, Source source) {
    return read(json, source, 0);
  }

  private static GeoJsonShape read(JsonCursor json, Source source, int depth) {
    GeoJsonShape shape = new GeoJsonShape();
    json.forEachField(
        key -> {
          if (key.equals("type")) {
            shape.type = json.text();
          } else if (key.equals("coordinates") && !json.isNull()) {
            shape.coordinates = readNest(json, source, 1);
          } else if (key.equals("geometries") && depth == 0) {
            json.forEachEntry(
                () -> {
                  source.checkLimit("geometries", shape.members.size() + 1L, Problem.MAX_CUSTOMERS);
                  shape.members.add(read(json, source, depth + 1));
                });
          }
        });
    return shape;
  }

  /** Returns the geometries that it collects, or else itself. */
  List<GeoJsonShape> members() {
    return members.isEmpty() ? List.of(this) : members;
  }

  boolean isArea() {
    return members().stream().allMatch(member -> member.type.endsWith("Polygon"));
  }

  /** Returns each point's x and y, or an area's centroid, or throws a {@link BadRowException}. */
  List<List<TableCell>> points(ReferenceSystem system) {
    if (isArea()) {
      Geometry area =
          FACTORY.buildGeometry(members().stream().flatMap(GeoJsonShape::polygons).toList());
      return Centroids.of(area, system).stream()
          .map(at -> List.of(cellOf(at.x), cellOf(at.y)))
          .toList();
    }
    return members().stream().flatMap(GeoJsonShape::positions).toList();
  }

  private Stream<List<TableCell>> positions() {
    if (!type.matches("(Multi)?Point|")) {
      throw fault("must be a point or a polygon, but is " + Source.quote(type));
    }
    List<Nest> points =
        coordinates.position().isEmpty() ? coordinates.parts() : List.of(coordinates);
    return points.stream().map(GeoJsonShape::pair);
  }

  private Stream<Geometry> polygons() {
    List<Nest> polygons = type.startsWith("Multi") ? coordinates.parts() : List.of(coordinates);
    return polygons.stream()
        .filter(polygon -> !polygon.parts().isEmpty())
        .map(GeoJsonShape::polygon);
  }

  private static Geometry polygon(Nest polygon) {
    List<LinearRing> rings = polygon.parts().stream().map(GeoJsonShape::ring).toList();
    return FACTORY.createPolygon(
        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(Nest ring) {
    List<Coordinate> corners = new ArrayList<>();
    for (Nest corner : ring.parts()) {
      List<TableCell> pair = pair(corner);
      corners.add(new Coordinate(number(pair.get(0)), number(pair.get(1))));
    }
    if (!corners.isEmpty() && !corners.get(0).equals2D(corners.get(corners.size() - 1))) {
      corners.add(corners.get(0).copy());
    }
    if (corners.size() < LEAST_RING) {
      throw fault("has a ring of fewer than three corners");
    }
    return FACTORY.createLinearRing(corners.toArray(Coordinate[]::new));
  }

  private static List<TableCell> pair(Nest point) {
    int size = point.position().size();
    if (size != 2 && size != 3) {
      throw fault("needs a longitude and a latitude for each point");
    }
    return point.position().subList(0, 2);
  }

  private static double number(TableCell cell) {
    double value =
        cell.typed()
            ? Double.parseDouble(cell.text())
            : Numeral.parse(cell.text()).map(Numeral::withPoint).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw fault(
          "has the coordinate " + Source.quote(cell.text()) + ", which is no finite number");
    }
    return value;
  }

  private static TableCell cellOf(double value) {
    return TableCell.number(Double.toString(value));
  }

  private static Nest readNest(JsonCursor json, Source source, int depth) {
    json.expect(depth <= MAX_DEPTH, "a number");
    Nest nest = new Nest(new ArrayList<>(2), new ArrayList<>(0));
    json.forEachEntry(
        () -> {
          if (json.isList()) {
            source.checkLimit("points", nest.parts().size() + 1L, Problem.MAX_CUSTOMERS);
            nest.parts().add(readNest(json, source, depth + 1));
          } else if (nest.position().size() <= 3) {
            nest.position().add(json.cell());
          }
        });
    return nest;
  }

  private static BadRowException fault(String text) {
    return new BadRowException(BadRowException.WHOLE_ROW, "the geometry " + text);
  }
}
