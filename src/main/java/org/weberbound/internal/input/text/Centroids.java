package org.weberbound.internal.input.text;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The point that stands for an area. */
public final class Centroids {
  /** No area in degrees is this wide unless it lies on both sides of the 180th meridian. */
  private static final double WRAPPED_WIDTH = 270;

  private Centroids() {}

  /** Returns the centre of area, holes left out, or nothing for an empty shape. */
  public static Optional<Coordinate> of(Geometry shape, ReferenceSystem system) {
    if (shape.isEmpty()) {
      return Optional.empty();
    }
    Envelope box = shape.getEnvelopeInternal();
    boolean inDegrees = new Envelope(-180.5, 180.5, -90.5, 90.5).covers(box);
    if (inDegrees && box.getWidth() > WRAPPED_WIDTH && system.isGeographic().orElse(true)) {
      Geometry joined = shape.copy();
      joined.apply((CoordinateFilter) point -> point.x += point.x < 0 ? 360 : 0);
      joined.geometryChanged();
      if (joined.getEnvelopeInternal().getWidth() < WRAPPED_WIDTH && joined.getArea() > 0) {
        Coordinate centre = joined.getCentroid().getCoordinate();
        return Optional.of(new Coordinate(centre.x > 180 ? centre.x - 360 : centre.x, centre.y));
      }
    }
    return Optional.ofNullable(shape.getCentroid().getCoordinate());
  }
}
