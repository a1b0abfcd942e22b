package org.weberbound.internal.verify;

import org.weberbound.Distance;
import org.weberbound.Location;

/**
 * Lays planes below the distance to a point, over one cell. Each place of the cell has an offset
 * (u, v) in [west, east] × [south, north], and after {@link #aim} its distance is at least
 *
 * <pre>height + slopeX · u + slopeY · v − roundings() · 2⁻⁵² · (|height| + spread)</pre>
 *
 * <p>The answers are fields because this is the checker's inner loop. Each thread needs its own.
 */
abstract sealed class Tangents permits PlaneTangents, SphereTangents {
  /** The numbers that each point takes in an array of points. */
  static final int STRIDE = 3;

  double west;
  double east;
  double south;
  double north;

  double height;
  double slopeX;
  double slopeY;

  /** The most that the plane differs from its height within the cell. */
  double spread;

  /** The greatest distance from the cell, or more, up to a relative 1e-12. */
  double farthest;

  private double halfX;
  private double halfY;

  static Tangents of(Distance distance) {
    return distance.kind() == Distance.Kind.GREAT_CIRCLE
        ? new SphereTangents()
        : new PlaneTangents(distance);
  }

  /** Returns a place in the form that {@link #aim} takes. */
  abstract double[] point(Location place);

  /** Returns the distance itself, rounded. */
  abstract double distance(Location from, Location to);

  /** Takes the cell to lay planes over. */
  abstract void moveTo(Patch patch);

  /** Returns the axis along which the cell is longer. */
  abstract int longerAxis();

  /** Lays the plane for the point that starts at {@code points[at]}. */
  abstract void aim(double[] points, int at);

  /** Returns the error of a plane, in units of 2⁻⁵² of its size. */
  abstract double roundings();

  final void setOffsets(double west, double east, double south, double north) {
    this.west = west;
    this.east = east;
    this.south = south;
    this.north = north;
    halfX = Math.max(-west, east);
    halfY = Math.max(-south, north);
  }

  /** No distance is negative, so a plane that dips below zero may be, and is best, flattened. */
  final void setPlane(double height, double slopeX, double slopeY) {
    double change = Math.abs(slopeX) * halfX + Math.abs(slopeY) * halfY;
    double scale = height >= change ? 1 : height > 0 ? height / change : 0;
    this.height = scale * height;
    this.slopeX = scale * slopeX;
    this.slopeY = scale * slopeY;
    spread = scale * change;
  }

  /** Returns u at one of the corners 0 to 3. */
  final double cornerX(int corner) {
    return (corner & 1) == 0 ? west : east;
  }

  /** Returns v at one of the corners 0 to 3. */
  final double cornerY(int corner) {
    return (corner & 2) == 0 ? south : north;
  }
}
