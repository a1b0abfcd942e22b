package org.weberbound.internal.input.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.input.format.JsonCursor;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.text.Spelling;
import org.weberbound.internal.input.text.Text;

/** Reads the project's own instance format. {@link Problem} checks the ranges of the numbers. */
final class JsonInstanceReader {
  private static final List<String> TOP_KEYS =
      List.of("format", "name", "distance", "facilities", "customers", "costs");
  private static final List<String> CUSTOMER_KEYS = List.of("id", "x", "y", "lat", "lon", "demand");
  private static final List<String> FACILITY_KEYS =
      List.of("id", "x", "y", "lat", "lon", "capacity", "radius");
  private static final int MAX_NOTED_KEYS = 10;

  private final JsonCursor json;
  private final Source source;
  private final List<Customer> customers = new ArrayList<>();
  private final List<Facility> facilities = new ArrayList<>();
  private final Set<String> ignoredKeys = new HashSet<>();
  private String name;
  private @Nullable Distance distance;
  private @Nullable Boolean geographic;
  private double @Nullable [][] costs;

  private JsonInstanceReader(JsonCursor json, Source source, String name) {
    this.json = json;
    this.source = source;
    this.name = name;
  }

  /** Reads an instance, which is called {@code defaultName} unless it has a name. */
  static Contents read(Text text, Source source, String defaultName) {
    return JsonCursor.read(
        text, source, json -> new JsonInstanceReader(json, source, defaultName).readInstance());
  }

  private Contents readInstance() {
    readObject(TOP_KEYS, this::readTopField);
    if (customers.isEmpty()) {
      throw source.error("\"customers\" is missing or empty; at least one is needed");
    }
    return new Contents(
        name,
        FacilityContext.of(Boolean.TRUE.equals(geographic)),
        customers,
        facilities,
        Optional.ofNullable(distance),
        Optional.ofNullable(costs),
        CustomerDetails.NONE);
  }

  private void readTopField(String key) {
    switch (key) {
      case "name" -> name = json.text();
      case "distance" -> distance = readDistance();
      case "customers" -> json.forEachEntry(() -> customers.add(readCustomer()));
      case "facilities" -> json.forEachEntry(() -> facilities.add(readFacility()));
      case "costs" -> costs = readCosts();
      default -> {}
    }
  }

  private Distance readDistance() {
    String text = json.text();
    try {
      return Distance.parse(text);
    } catch (InvalidInputException failure) {
      throw source.error(json.place() + ": " + failure.getMessage(), failure);
    }
  }

  private Customer readCustomer() {
    Entry entry = readEntry(CUSTOMER_KEYS);
    Location location =
        location(entry)
            .orElseThrow(() -> entry.error("\"x\" and \"y\", or \"lat\" and \"lon\", are missing"));
    return new Customer(entry.id, location, entry.require("demand"));
  }

  private Facility readFacility() {
    Entry entry = readEntry(FACILITY_KEYS);
    Facility free =
        Facility.of(entry.id, entry.numbers.getOrDefault("capacity", Facility.UNLIMITED));
    Optional<Location> anchor = location(entry);
    if (anchor.isEmpty() && entry.has("radius")) {
      throw entry.error("a \"radius\" needs coordinates to be measured from");
    }
    return anchor
        .map(at -> free.within(entry.numbers.getOrDefault("radius", 0.0), at))
        .orElse(free);
  }

  private Entry readEntry(List<String> keys) {
    Entry entry = new Entry();
    readObject(keys, entry::read);
    if (entry.id.isEmpty()) {
      throw json.error("\"id\" is missing or empty");
    }
    return entry;
  }

  private Optional<Location> location(Entry entry) {
    boolean onGlobe = entry.has("lat") || entry.has("lon");
    boolean inPlane = entry.has("x") || entry.has("y");
    if (!onGlobe && !inPlane) {
      return Optional.empty();
    }
    if ((onGlobe && inPlane) || (geographic != null && geographic != onGlobe)) {
      throw entry.error("the file mixes x and y with lat and lon; use one kind throughout");
    }
    geographic = onGlobe;
    return Optional.of(
        onGlobe
            ? Location.latLon(entry.require("lat"), entry.require("lon"))
            : new Location(entry.require("x"), entry.require("y")));
  }

  private double[][] readCosts() {
    List<double[]> rows = new ArrayList<>();
    long[] entries = {0};
    json.forEachEntry(
        () -> {
          source.checkLimit("rows of costs", rows.size() + 1L, Problem.MAX_FACILITIES);
          DoubleStream.Builder row = DoubleStream.builder();
          json.forEachEntry(
              () -> {
                source.checkLimit("costs", ++entries[0], Problem.MAX_LINKS);
                row.add(json.isNull() ? Problem.FORBIDDEN : json.number());
              });
          rows.add(row.build().toArray());
        });
    return rows.toArray(double[][]::new);
  }

  /**
   * Reads the known keys of an object, with null standing for an absent one. Another key is ignored
   * with a note, unless it resembles an absent one: "capacty" must not lift a limit.
   */
  private void readObject(List<String> known, Consumer<String> reader) {
    Set<String> present = new HashSet<>();
    Map<String, String> placeOfUnknown = new LinkedHashMap<>();
    json.forEachField(
        key -> {
          if (!known.contains(key)) {
            placeOfUnknown.put(key, json.place());
          } else if (present.add(key) && !json.isNull()) {
            reader.accept(key);
          }
        });
    placeOfUnknown.forEach((key, place) -> judgeUnknown(key, place, known, present));
  }

  private void judgeUnknown(String key, String place, List<String> known, Set<String> present) {
    String spelt = key.equalsIgnoreCase("lng") ? "lon" : key;
    for (String meant : known) {
      boolean otherCoordinates =
          present.contains("x") && (meant.equals("lat") || meant.equals("lon"));
      if (!present.contains(meant) && !otherCoordinates && Spelling.resembles(spelt, meant)) {
        throw source.error(
            place + ": unknown key " + Source.quote(key) + "; did you mean \"" + meant + "\"?");
      }
    }
    if (ignoredKeys.size() < MAX_NOTED_KEYS && ignoredKeys.add(key)) {
      String fact = place + ": ignored the unknown key " + Source.quote(key);
      Optional<String> lacking =
          known.equals(FACILITY_KEYS) ? lackingKeys(Heading.of(key), present) : Optional.empty();
      lacking.ifPresentOrElse(
          keys -> source.warn(fact, "a facility needs " + keys + " for that"),
          () -> source.note(fact));
    }
  }

  /** Returns the keys that a facility lacks and that an unknown one seems meant for. */
  private static Optional<String> lackingKeys(Heading unknown, Set<String> present) {
    if (!present.contains("capacity")
        && (ColumnRole.CAPACITY.matches(unknown) || CapacityColumn.namesLimit(unknown))) {
      return Optional.of("\"capacity\"");
    }
    boolean placed = present.contains("x") || present.contains("lat");
    return !placed && ColumnRole.PLACE.matches(unknown)
        ? Optional.of("\"lat\" and \"lon\", or \"x\" and \"y\",")
        : Optional.empty();
  }

  /** The values of one customer or facility. */
  private final class Entry {
    private final Map<String, Double> numbers = new HashMap<>();
    private String id = "";

    void read(String key) {
      if (key.equals("id")) {
        id = json.text();
      } else {
        numbers.put(key, json.number());
      }
    }

    boolean has(String key) {
      return numbers.containsKey(key);
    }

    double require(String key) {
      Double value = numbers.get(key);
      if (value == null) {
        throw error('"' + key + "\" is missing");
      }
      return value;
    }

    InvalidInputException error(String message) {
      return source.error(json.place() + " (" + Source.quote(id) + "): " + message);
    }
  }
}
