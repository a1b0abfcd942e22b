package org.weberbound.internal.output;

import org.weberbound.Location;
import org.weberbound.Problem;

/** The names of the coordinates, in the order in which people write them. */
enum Axes {
  PLANE("x", "y"),
  GLOBE("lat", "lon");

  private final String firstName;
  private final String secondName;

  Axes(String firstName, String secondName) {
    this.firstName = firstName;
    this.secondName = secondName;
  }

  static Axes of(Problem problem) {
    return problem.isGeographic() ? GLOBE : PLANE;
  }

  String firstName() {
    return firstName;
  }

  String secondName() {
    return secondName;
  }

  double first(Location at) {
    return this == GLOBE ? at.lat() : at.x();
  }

  double second(Location at) {
    return this == GLOBE ? at.lon() : at.y();
  }
}
