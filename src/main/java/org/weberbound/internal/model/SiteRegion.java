package org.weberbound.internal.model;

import org.jspecify.annotations.Nullable;
import org.weberbound.internal.geometry.Box;

/** Where a facility may stand. Equal regions allow the same places. */
public sealed interface SiteRegion permits FreeRegion, FixedSite, Ball, Candidates {
  /** Returns a box that holds an optimal site for any shipments. */
  Box box();

  boolean allows(double x, double y);

  /** Returns false only if no place of the box is allowed. */
  boolean mayMeet(Box cell);

  /** Returns the place itself if it is allowed, else the last allowed one on the way to it. */
  double[] pullIn(double x, double y);

  /** Returns an allowed place in a box, as near to the given one as is easily found, or null. */
  double @Nullable [] placeIn(Box within, double x, double y);
}
