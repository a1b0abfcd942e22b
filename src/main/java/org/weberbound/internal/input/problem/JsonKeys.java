package org.weberbound.internal.input.problem;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.weberbound.internal.input.format.JsonCursor;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.text.Spelling;

/** The keys that each kind of object has in an instance, and what becomes of any other. */
final class JsonKeys {
  /** The first format that has the planner's rules. */
  private static final int RULES_FORMAT = 2;

  private static final int MAX_NOTED_KEYS = 10;

  /** A kind of object, with its keys in format 1 and those that format 2 adds. */
  enum Shape {
    INSTANCE(
        "the instance itself",
        "format name distance facilities customers costs",
        "rate circuity unit max_distance service single_source open candidates suppliers"),
    CUSTOMER("a customer", "id x y lat lon demand", "rate max_distance"),
    FACILITY(
        "a facility",
        "id x y lat lon capacity radius",
        "optional fixed_cost handling_cost min_load"),
    CANDIDATE("a candidate", "id x y lat lon", ""),
    SUPPLIER("a supplier", "id x y lat lon", "rate share"),
    SERVICE("a service level", "distance share", ""),
    OPEN("\"open\"", "min max", "");

    private final String noun;
    private final String basicKeys;
    private final String addedKeys;

    Shape(String noun, String basicKeys, String addedKeys) {
      this.noun = noun;
      this.basicKeys = basicKeys;
      this.addedKeys = addedKeys;
    }

    private boolean adds(String key) {
      return !key.isEmpty() && List.of(addedKeys.split(" ")).contains(key);
    }
  }

  private final JsonCursor json;
  private final Source source;
  private final boolean hasRules;
  private final Map<Shape, List<String>> keysOf = new EnumMap<>(Shape.class);
  private final Set<String> ignored = new HashSet<>();
  private final Set<String> outdated = new HashSet<>();

  JsonKeys(JsonCursor json, int format, Source source) {
    this.json = json;
    this.source = source;
    hasRules = format >= RULES_FORMAT;
  }

  /**
   * Reads the known keys of an object, with null standing for an absent one. Another key is ignored
   * with a note, unless it resembles an absent one: "capacty" must not lift a limit.
   */
  void readObject(Shape shape, Consumer<String> reader) {
    List<String> known = known(shape);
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
    placeOfUnknown.forEach((key, place) -> judgeUnknown(key, place, shape, present));
  }

  private List<String> known(Shape shape) {
    return keysOf.computeIfAbsent(
        shape,
        unseen -> List.of((shape.basicKeys + (hasRules ? " " + shape.addedKeys : "")).split(" ")));
  }

  private void judgeUnknown(String key, String place, Shape shape, Set<String> present) {
    refuseIfMisspelt(key, place, shape, present);
    String fact = place + ": ignored the unknown key " + Source.quote(key);
    if (hasRules) {
      refuseIfMisplaced(key, place);
    } else if (shape.adds(key)) {
      if (outdated.add(key)) {
        source.note(fact, "it counts once the instance says \"format\": " + RULES_FORMAT);
      }
      return;
    }
    if (ignored.size() < MAX_NOTED_KEYS && ignored.add(key)) {
      Optional<String> lacking =
          shape == Shape.FACILITY ? lackingKeys(Heading.of(key), present) : Optional.empty();
      lacking.ifPresentOrElse(
          keys -> source.warn(fact, "a facility needs " + keys + " for that"),
          () -> source.note(fact));
    }
  }

  private void refuseIfMisspelt(String key, String place, Shape shape, Set<String> present) {
    String spelt = key.equalsIgnoreCase("lng") ? "lon" : key;
    for (String meant : known(shape)) {
      boolean otherCoordinates =
          present.contains("x") && (meant.equals("lat") || meant.equals("lon"));
      if (!present.contains(meant) && !otherCoordinates && Spelling.resembles(spelt, meant)) {
        throw source.error(
            place + ": unknown key " + Source.quote(key) + "; did you mean \"" + meant + "\"?");
      }
    }
  }

  /** A rule on the wrong object must not be dropped with a mere note. */
  private void refuseIfMisplaced(String key, String place) {
    List<String> owners =
        Stream.of(Shape.values())
            .filter(shape -> shape.adds(key))
            .map(shape -> shape.noun)
            .toList();
    if (!owners.isEmpty()) {
      throw source.error(
          place + ": the key " + Source.quote(key) + " belongs to " + String.join(" or ", owners));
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
}
