package org.weberbound.internal.model;

import org.jspecify.annotations.Nullable;
import org.weberbound.internal.geometry.Box;

/** One place only. */
public record FixedSite(double x, double y) implements SiteRegion {
  @Override
  public Box box() {
    return Box.covering(x, x, y, y);
  }

  @Override
  public boolean allows(double siteX, double siteY) {
    return siteX == x && siteY == y;
  }

  @Override
  public boolean mayMeet(Box cell) {
    return cell.x0() <= x && x <= cell.x1() && cell.y0() <= y && y <= cell.y1();
  }

  @Override
  public double[] pullIn(double siteX, double siteY) {
    return new double[] {x, y};
  }

  @Override
  public double @Nullable [] placeIn(Box within, double siteX, double siteY) {
    return within.contains(x, y) ? new double[] {x, y} : null;
  }
}
