package org.weberbound.internal.input.problem;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.internal.input.format.JsonCursor;
import org.weberbound.internal.input.source.Source;

/** Reads the entries of an instance's lists, whose places must all be of one kind. */
final class JsonEntries {
  private final JsonCursor json;
  private final JsonKeys keys;
  private final Source source;
  private @Nullable Boolean geographic;

  JsonEntries(JsonCursor json, JsonKeys keys, Source source) {
    this.json = json;
    this.keys = keys;
    this.source = source;
  }

  boolean isGeographic() {
    return Boolean.TRUE.equals(geographic);
  }

  /** Reads the object here, which must have an id. */
  Entry read(JsonKeys.Shape shape) {
    Entry entry = new Entry();
    keys.readObject(shape, entry::read);
    if (entry.id.isEmpty()) {
      throw json.error("\"id\" is missing or empty");
    }
    return entry;
  }

  /** The values of one customer, facility, candidate or supplier. */
  final class Entry {
    private final Map<String, Double> numbers = new HashMap<>();
    private String id = "";
    private boolean optional;

    private void read(String key) {
      switch (key) {
        case "id" -> id = json.text();
        case "optional" -> optional = json.truth();
        default -> numbers.put(key, json.number());
      }
    }

    String id() {
      return id;
    }

    boolean isOptional() {
      return optional;
    }

    Optional<Double> number(String key) {
      return Optional.ofNullable(numbers.get(key));
    }

    double require(String key) {
      return number(key).orElseThrow(() -> error('"' + key + "\" is missing"));
    }

    Optional<Location> location() {
      boolean onGlobe = numbers.containsKey("lat") || numbers.containsKey("lon");
      boolean inPlane = numbers.containsKey("x") || numbers.containsKey("y");
      if (!onGlobe && !inPlane) {
        return Optional.empty();
      }
      if ((onGlobe && inPlane) || (geographic != null && geographic != onGlobe)) {
        throw error("the file mixes x and y with lat and lon; use one kind throughout");
      }
      geographic = onGlobe;
      return Optional.of(
          onGlobe
              ? Location.latLon(require("lat"), require("lon"))
              : new Location(require("x"), require("y")));
    }

    Location requireLocation() {
      return location()
          .orElseThrow(() -> error("\"x\" and \"y\", or \"lat\" and \"lon\", are missing"));
    }

    InvalidInputException error(String message) {
      return source.error(json.place() + " (" + Source.quote(id) + "): " + message);
    }
  }
}
