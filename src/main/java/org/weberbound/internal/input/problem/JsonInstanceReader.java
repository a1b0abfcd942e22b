package org.weberbound.internal.input.problem;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.Customer;
import org.weberbound.CustomerTerms;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.input.format.JsonCursor;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.text.Text;

/** Reads the project's own instance format. {@link Problem} checks the ranges of the numbers. */
final class JsonInstanceReader {
  private final JsonCursor json;
  private final Source source;
  private final JsonKeys keys;
  private final JsonEntries entries;
  private final JsonRules rules;
  private final List<Customer> customers = new ArrayList<>();
  private final List<CustomerTerms> terms = new ArrayList<>();
  private final List<ListedFacility> facilities = new ArrayList<>();
  private String name;
  private @Nullable Distance distance;
  private double @Nullable [][] costs;

  private JsonInstanceReader(JsonCursor json, int format, Source source, String name) {
    this.json = json;
    this.source = source;
    this.name = name;
    keys = new JsonKeys(json, format, source);
    entries = new JsonEntries(json, keys, source);
    rules = new JsonRules(json, keys, entries, source);
  }

  /** Reads an instance, which is called {@code defaultName} unless it has a name. */
  static Contents read(Text text, int format, Source source, String defaultName) {
    return JsonCursor.read(
        text,
        source,
        json -> new JsonInstanceReader(json, format, source, defaultName).readInstance());
  }

  private Contents readInstance() {
    keys.readObject(JsonKeys.Shape.INSTANCE, this::readTopField);
    if (customers.isEmpty()) {
      throw source.error("\"customers\" is missing or empty; at least one is needed");
    }
    return new Contents(
        name,
        FacilityContext.of(entries.isGeographic()),
        customers,
        terms,
        facilities,
        Optional.ofNullable(distance),
        Optional.ofNullable(costs),
        rules.toRules(),
        CustomerDetails.NONE);
  }

  private void readTopField(String key) {
    switch (key) {
      case "format" -> {}
      case "name" -> name = json.text();
      case "distance" -> distance = readDistance();
      case "customers" -> json.forEachEntry(this::readCustomer);
      case "facilities" -> json.forEachEntry(() -> facilities.add(readFacility()));
      case "costs" -> costs = readCosts();
      default -> rules.read(key);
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

  private void readCustomer() {
    JsonEntries.Entry entry = entries.read(JsonKeys.Shape.CUSTOMER);
    customers.add(new Customer(entry.id(), entry.requireLocation(), entry.require("demand")));
    CustomerTerms none = CustomerTerms.defaults();
    CustomerTerms rated = entry.number("rate").map(none::withRate).orElse(none);
    terms.add(entry.number("max_distance").map(rated::withMaxDistance).orElse(rated));
  }

  private ListedFacility readFacility() {
    JsonEntries.Entry entry = entries.read(JsonKeys.Shape.FACILITY);
    Facility free =
        Facility.of(entry.id(), entry.number("capacity").orElse(Facility.UNLIMITED))
            .withOptional(entry.isOptional());
    Optional<Location> anchor = entry.location();
    Optional<Double> radius = entry.number("radius");
    if (anchor.isEmpty() && radius.isPresent()) {
      throw entry.error("a \"radius\" needs coordinates to be measured from");
    }
    Map<FacilityTerm, Double> own = new EnumMap<>(FacilityTerm.class);
    for (FacilityTerm term : FacilityTerm.values()) {
      entry.number(term.key()).ifPresent(value -> own.put(term, value));
    }
    return new ListedFacility(
        anchor.map(at -> free.within(radius.orElse(0.0), at)).orElse(free), own);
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
}
