package org.weberbound.internal.output;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weberbound.Backend;
import org.weberbound.CostParts;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Method;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.Statistics;
import org.weberbound.Status;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/** Reads result files a row at a time, so that a million shipments need no tree in memory. */
final class ResultReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final JsonParser json;
  private final String source;
  private final Fields top = new Fields("");
  private @Nullable List<Site> sites;
  private @Nullable List<Shipment> shipments;
  private Statistics statistics = statistics(new Fields("stats."));
  private @Nullable Axes axes;
  private final Set<String> closed = new HashSet<>();
  private final Map<String, String> candidates = new HashMap<>();
  private @Nullable CostParts costParts;

  private ResultReader(JsonParser json, String source) {
    this.json = json;
    this.source = source;
  }

  static StoredResult read(InputStream in, String source) {
    try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), in)) {
      return new ResultReader(json, source).readAll();
    } catch (JacksonIOException e) {
      throw new InvalidInputException("cannot read " + source + ": " + e.getOriginalMessage(), e);
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
      String cause =
          e instanceof UnexpectedEndOfInputException
              ? "the file ends too early"
              : "not valid JSON: " + e.getOriginalMessage();
      throw new InvalidInputException(source + place + ": " + cause, e);
    }
  }

  static boolean isResult(InputStream in) {
    try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), in)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        return false;
      }
      for (String name = json.nextName(); name != null; name = json.nextName()) {
        if (name.equals("lower_bound") || name.equals("shipments")) {
          return true;
        }
        json.nextToken();
        json.skipChildren();
      }
      return false;
    } catch (JacksonException notJson) {
      return false;
    }
  }

  private StoredResult readAll() {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw fault("not a result file, which is a JSON object");
    }
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      json.nextToken();
      readField(name);
    }
    if (json.nextToken() != null) {
      throw fault("more text follows the end of the result");
    }
    checkFormat();
    Result result =
        new Result(
                status(),
                top.number("cost"),
                top.number("lower_bound"),
                required(sites, "facilities"),
                required(shipments, "shipments"),
                statistics,
                List.of())
            .withOutOfMemory(top.isTrue("out_of_memory"))
            .withClosed(closed)
            .withCandidates(candidates);
    return new StoredResult(
        costParts == null ? result : result.withCostParts(costParts),
        top.number("gap"),
        axes == Axes.GLOBE);
  }

  private void readField(String name) {
    switch (name) {
      case "facilities" -> sites = readList(name, this::site);
      case "shipments" -> shipments = readList(name, ResultReader::shipment);
      case "stats" -> statistics = statistics(readObject(name));
      case "cost_parts" -> costParts = costParts(readObject(name));
      default -> top.read(name);
    }
    if (name.equals("format")) {
      // At once, since a later format's other fields may not parse.
      checkFormat();
    }
  }

  private void checkFormat() {
    if (!top.has("format")) {
      throw fault("not a result file: it has no \"format\"");
    }
    double format = top.number("format");
    if (format < 1 || format != Math.rint(format)) {
      throw fault("format must be a whole number from 1");
    }
    if (format > ResultJson.FORMAT) {
      throw fault(
          "the result has format %s, and this release reads up to %s; use a newer Weberbound"
              .formatted(Numbers.exact(format), ResultJson.FORMAT));
    }
  }

  private Status status() {
    Status status = top.constant("status", Status.values());
    if (status == null) {
      throw fault("status must be optimal, time_limit or interrupted");
    }
    return status;
  }

  private Site site(Fields row) {
    String id = row.text("id");
    if (row.has("candidate")) {
      candidates.put(id, row.text("candidate"));
    }
    if (!row.has("open") || row.flag("open")) {
      return new Site(id, place(row), row.number("load"), row.numberOrZero("capacity_value"));
    }
    closed.add(id);
    // Nothing depends on where a closed facility stands, so the file need not say.
    Location place = row.has("x") || row.has("lat") ? place(row) : new Location(0, 0);
    return new Site(id, place, row.numberOrZero("load"), row.numberOrZero("capacity_value"));
  }

  private Location place(Fields row) {
    Axes given = row.has("lat") || row.has("lon") ? Axes.GLOBE : Axes.PLANE;
    if (axes != null && axes != given) {
      throw fault("facilities mixes x and y with lat and lon");
    }
    axes = given;
    double first = row.number(given.firstName());
    double second = row.number(given.secondName());
    return given == Axes.GLOBE ? Location.latLon(first, second) : new Location(first, second);
  }

  private static CostParts costParts(Fields row) {
    return CostParts.of(
        row.number("outbound"), row.number("inbound"), row.number("fixed"), row.number("handling"));
  }

  private static Shipment shipment(Fields row) {
    return new Shipment(row.text("facility"), row.text("customer"), row.number("amount"));
  }

  /** Statistics claim nothing, so any may be missing, or name a back end of a later release. */
  private static Statistics statistics(Fields row) {
    Method method = row.constant("method", Method.values());
    Backend backend = row.constant("backend", Backend.values());
    return new Statistics(
        method == null ? Method.AUTO : method,
        backend == null ? Backend.AUTO : backend,
        row.has("device") ? row.text("device") : "",
        (long) row.numberOrZero("nodes"),
        row.numberOrZero("seconds"));
  }

  private <T> List<T> readList(String name, Function<Fields, T> convert) {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw fault(name + " must be a list");
    }
    List<T> rows = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      rows.add(convert.apply(readObject(name + "[" + rows.size() + "]")));
    }
    return rows;
  }

  private Fields readObject(String path) {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw fault(path + " must be an object");
    }
    Fields fields = new Fields(path + ".");
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      json.nextToken();
      fields.read(name);
    }
    return fields;
  }

  private <T> T required(@Nullable T value, String path) {
    if (value == null) {
      throw fault(path + " is missing");
    }
    return value;
  }

  private InvalidInputException fault(String message) {
    return new InvalidInputException(source + ": " + message);
  }

  /** The numbers and strings of one object. Other values are kept only as their kind. */
  private final class Fields {
    private final String prefix;
    private final Map<String, Object> values = new HashMap<>();

    Fields(String prefix) {
      this.prefix = prefix;
    }

    void read(String name) {
      JsonToken token = json.currentToken();
      if (token.isNumeric()) {
        values.put(name, Double.valueOf(json.getString()));
      } else if (token != JsonToken.VALUE_NULL) {
        values.put(name, token == JsonToken.VALUE_STRING ? json.getString() : token);
        json.skipChildren();
      }
    }

    boolean has(String name) {
      return values.containsKey(name);
    }

    boolean isTrue(String name) {
      return values.get(name) == JsonToken.VALUE_TRUE;
    }

    boolean flag(String name) {
      if (!isTrue(name) && values.get(name) != JsonToken.VALUE_FALSE) {
        throw fault(prefix + name + " must be true or false");
      }
      return isTrue(name);
    }

    double number(String name) {
      if (required(values.get(name), prefix + name) instanceof Double number
          && Double.isFinite(number)) {
        return number;
      }
      throw fault(prefix + name + " must be a finite number");
    }

    double numberOrZero(String name) {
      return has(name) ? number(name) : 0;
    }

    String text(String name) {
      if (required(values.get(name), prefix + name) instanceof String text) {
        return text;
      }
      throw fault(prefix + name + " must be a string");
    }

    <E extends Enum<E>> @Nullable E constant(String name, E[] choices) {
      for (E choice : choices) {
        if (JsonOutput.name(choice).equals(values.get(name))) {
          return choice;
        }
      }
      return null;
    }
  }
}
