package org.weberbound.internal.input.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;

/** A place written as one text: POINT (10.75 59.91), (59.91, 10.75), 59°54′N 10°45′E. */
public record WrittenPlace(double first, double second, Notation notation, ReferenceSystem system) {
  private static final int MAX_PAIR_LENGTH = 120;
  private static final String NUMBER = "([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)";
  private static final Pattern WELL_KNOWN_TEXT =
      Pattern.compile(
          "(?is)(?:SRID=(\\d++); *+)?((?:MULTI)?(?:POINT|POLYGON) *+[ZM]{0,2} *+\\(.*)");
  private static final Pattern WELL_KNOWN_BINARY =
      Pattern.compile("(?i)(?:01(?:0[1346])0000[02]0|00[02]00000(?:0[1346]))[0-9a-f]{32,}+");

  /** The usual point, which an address may precede; R's sf package saves it as c(x, y). */
  private static final Pattern POINT =
      Pattern.compile("(?i)\\b(?:POINT ?|c)\\( ?" + NUMBER + ",? " + NUMBER + " ?\\)$");

  private static final Pattern GEOJSON_POINT =
      Pattern.compile(
          "\\{(?=[^\\[]*+\\[[^\\[]*+$)(?=.*[\"']Point[\"'])[^\\[]*+\\[ *+"
              + NUMBER
              + " *+, *+"
              + NUMBER
              + "[^\\[]*");
  private static final Pattern COORDINATE =
      Pattern.compile("[-+]?(?:\\d++(?:[.,]\\d++)?|\\.\\d++)(?:[eE][-+]?\\d++)?°?");

  /** From the surest down: a comma may be a decimal mark, and an angle may hold blanks. */
  private static final List<Pattern> SEPARATORS =
      Stream.of(" *[;/|] *", " *, +", ",", " +", "(?<=[NSEW]) *(?=\\d)", " +(?=[NSEW])")
          .map(Pattern::compile)
          .toList();

  /** What a notation says about its two numbers. */
  public enum Notation {
    /** The first is x or the longitude. */
    POINT,
    /** The same, for the centroid of an area. */
    AREA,
    /** Letters told which is which, and the longitude was put first. */
    COMPASS,
    /** People write the latitude first. */
    PAIR,
    /** In square brackets either order is common. */
    LIST;

    public boolean fixesOrder() {
      return this != PAIR && this != LIST;
    }
  }

  public static Optional<WrittenPlace> parse(String text) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (WELL_KNOWN_TEXT.matcher(text).matches() || WELL_KNOWN_BINARY.matcher(text).matches()) {
      return parseShape(text);
    }
    String tail = Numeral.toAscii(text.substring(Math.max(0, text.length() - MAX_PAIR_LENGTH)));
    Matcher point = POINT.matcher(tail);
    if (point.find()) {
      return Optional.of(pointOf(point));
    }
    Matcher geoJson = GEOJSON_POINT.matcher(tail);
    if (geoJson.matches()) {
      return Optional.of(pointOf(geoJson));
    }
    return parseBracketed(tail, tail.length() == text.length());
  }

  public boolean hasDecimals() {
    return first != Math.rint(first) || second != Math.rint(second);
  }

  /** Returns whether it is more than two whole numbers, which could be anything. */
  public boolean isUnmistakable() {
    return notation.fixesOrder() || hasDecimals();
  }

  private static WrittenPlace pointOf(Matcher numbers) {
    return unnamed(
        Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2)), Notation.POINT);
  }

  private static Optional<WrittenPlace> parseShape(String text) {
    Matcher point = POINT.matcher(text);
    if (point.matches()) {
      return Optional.of(pointOf(point));
    }
    try {
      Matcher written = WELL_KNOWN_TEXT.matcher(text);
      if (!written.matches()) {
        Geometry shape = new WKBReader().read(WKBReader.hexToBytes(text));
        return placeOf(shape, Integer.toString(shape.getSRID()));
      }
      return placeOf(
          new WKTReader().read(written.group(2)),
          Objects.requireNonNullElse(written.group(1), "0"));
    } catch (ParseException | RuntimeException malformed) {
      return Optional.empty();
    }
  }

  private static Optional<WrittenPlace> placeOf(Geometry shape, String code) {
    boolean area = shape.getDimension() > 0;
    ReferenceSystem system =
        code.equals("0") ? ReferenceSystem.UNNAMED : new ReferenceSystem("EPSG:" + code);
    return Centroids.of(shape, system)
        .filter(centre -> area || shape.getNumPoints() == 1)
        .map(at -> new WrittenPlace(at.x, at.y, area ? Notation.AREA : Notation.POINT, system));
  }

  /** Open-data portals put a pair in round brackets after the address. */
  private static Optional<WrittenPlace> parseBracketed(String text, boolean whole) {
    int last = text.length() - 1;
    int opening = text.lastIndexOf('(');
    if (opening >= 0 && text.charAt(last) == ')') {
      boolean shape = text.substring(0, opening).stripTrailing().matches("(?s).*\\b[A-Z]{7,}");
      return parsePair(text.substring(opening + 1, last), Notation.PAIR)
          .filter(
              place -> opening == 0 || (place.hasDecimals() && !(shape && text.indexOf('\n') < 0)));
    }
    if (!whole) {
      return Optional.empty();
    }
    return text.charAt(0) == '[' && text.charAt(last) == ']'
        ? parsePair(text.substring(1, last), Notation.LIST)
        : parsePair(text, Notation.PAIR);
  }

  private static Optional<WrittenPlace> parsePair(String text, Notation notation) {
    return SEPARATORS.stream()
        .map(separator -> separator.split(text.strip(), -1))
        .filter(parts -> parts.length == 2)
        .flatMap(parts -> pairOf(parts[0], parts[1], notation).stream())
        .findFirst();
  }

  private static Optional<WrittenPlace> pairOf(String first, String second, Notation notation) {
    if (COORDINATE.matcher(first).matches() && COORDINATE.matcher(second).matches()) {
      return Optional.of(unnamed(valueOf(first), valueOf(second), notation));
    }
    return anglesOf(first, second).or(() -> anglesOf(second, first));
  }

  private static Optional<WrittenPlace> anglesOf(String latitude, String longitude) {
    return Degrees.parse(latitude, "NS")
        .filter(north -> Degrees.parse(latitude, "EW").isEmpty())
        .flatMap(
            north ->
                Degrees.parse(longitude, "EW")
                    .filter(east -> Degrees.parse(longitude, "NS").isEmpty())
                    .map(east -> unnamed(east, north, Notation.COMPASS)));
  }

  private static double valueOf(String coordinate) {
    return Double.parseDouble(coordinate.replace(',', '.').replace("°", ""));
  }

  private static WrittenPlace unnamed(double first, double second, Notation notation) {
    return new WrittenPlace(first, second, notation, ReferenceSystem.UNNAMED);
  }
}
