package org.weberbound.internal.input.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.weberbound.internal.input.source.Source;

/**
 * A coordinate reference system, by the name that a file gives it.
 *
 * @param name such as EPSG:4326 or urn:ogc:def:crs:OGC:1.3:CRS84, or nothing
 */
public record ReferenceSystem(String name) {
  static final ReferenceSystem UNNAMED = new ReferenceSystem("");

  private static final Pattern WGS_84 = Pattern.compile("(?is).*CRS:?8[34]h?|(.*\\D)?(4326|4979)");

  /** EPSG's blocks of projections, less the few systems in degrees among them. */
  private static final Pattern PROJECTED =
      Pattern.compile("(?s)(.*\\D)?(?!38(19|21|24|89)|3906)([23]\\d{3}|2[1-9]\\d{3}|3[0-2]\\d{3})");

  private static final Pattern WEB_MERCATOR =
      Pattern.compile("(?s)(.*\\D)?(3857|3785|900913|102100|102113)");

  /** Returns whether numbers could be a longitude and a latitude, in either order. */
  public static boolean fitDegrees(double first, double second) {
    return Math.abs(first) <= 360 && Math.abs(second) <= 360 && Math.min(first, second) <= 180;
  }

  /**
   * Returns whether its coordinates are degrees, where the name settles that. Elsewhere EPSG mixes
   * both kinds, and the coordinates must tell: no survey lies within metres of its origin.
   */
  public Optional<Boolean> isGeographic() {
    if (WGS_84.matcher(name).matches()) {
      return Optional.of(true);
    }
    return PROJECTED.matcher(name).matches() ? Optional.of(false) : Optional.empty();
  }

  /** Says that its coordinates are taken as plane, and warns if that distorts the distances. */
  public void notePlane(Source source) {
    String fact =
        "took the coordinates"
            + (name.isEmpty() ? "" : " in " + Source.quote(name))
            + " as plane x and y";
    if (WEB_MERCATOR.matcher(name).matches()) {
      source.warn(
          fact + ", though Web Mercator stretches distances towards the poles",
          "save the file in EPSG:4326 for true ones");
    } else {
      source.note(fact);
    }
  }
}
