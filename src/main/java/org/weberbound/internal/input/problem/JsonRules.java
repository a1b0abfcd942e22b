package org.weberbound.internal.input.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.CandidateSite;
import org.weberbound.DistanceUnit;
import org.weberbound.InboundSupplier;
import org.weberbound.Problem;
import org.weberbound.ServiceLevel;
import org.weberbound.internal.input.format.JsonCursor;
import org.weberbound.internal.input.source.OpenRange;
import org.weberbound.internal.input.source.Source;

/** Gathers the rules that an instance of format 2 states for the problem as a whole. */
final class JsonRules {
  private final JsonCursor json;
  private final JsonKeys keys;
  private final JsonEntries entries;
  private final Source source;
  private final Map<String, Double> numbers = new HashMap<>();
  private final List<ServiceLevel> service = new ArrayList<>();
  private final List<CandidateSite> candidates = new ArrayList<>();
  private final List<InboundSupplier> suppliers = new ArrayList<>();
  private @Nullable DistanceUnit unit;
  private @Nullable OpenRange open;
  private boolean singleSource;
  private boolean candidatesAtCustomers;

  JsonRules(JsonCursor json, JsonKeys keys, JsonEntries entries, Source source) {
    this.json = json;
    this.keys = keys;
    this.entries = entries;
    this.source = source;
  }

  /** Reads the value here, which is that of one of the rules' keys. */
  void read(String key) {
    switch (key) {
      case "unit" -> unit = readUnit();
      case "service" -> json.forEachEntry(this::readServiceLevel);
      case "single_source" -> singleSource = json.truth();
      case "open" -> open = readOpen();
      case "candidates" -> readCandidates();
      case "suppliers" -> json.forEachEntry(this::readSupplier);
      default -> numbers.put(key, json.number());
    }
  }

  Rules toRules() {
    return new Rules(
        Optional.ofNullable(numbers.get("rate")),
        Optional.ofNullable(numbers.get("circuity")),
        Optional.ofNullable(unit),
        Optional.ofNullable(numbers.get("max_distance")),
        service,
        singleSource,
        Optional.ofNullable(open),
        candidatesAtCustomers,
        candidates,
        suppliers);
  }

  private DistanceUnit readUnit() {
    String symbol = json.text().strip();
    Optional<DistanceUnit> named =
        Stream.of(DistanceUnit.values())
            .filter(one -> one.symbol().equalsIgnoreCase(symbol))
            .findFirst();
    json.expect(named.isPresent(), "\"km\" or \"mi\"");
    return named.orElseThrow();
  }

  private void readServiceLevel() {
    source.checkLimit("service levels", service.size() + 1L, Problem.MAX_SERVICE_LEVELS);
    Map<String, Double> level = new HashMap<>();
    keys.readObject(JsonKeys.Shape.SERVICE, key -> level.put(key, json.number()));
    Double share = level.get("share");
    Double distance = level.get("distance");
    if (share == null || distance == null) {
      throw json.error("a service level needs a \"share\" and a \"distance\"");
    }
    service.add(ServiceLevel.of(share, distance));
  }

  private OpenRange readOpen() {
    Map<String, Integer> limits = new HashMap<>();
    keys.readObject(JsonKeys.Shape.OPEN, key -> limits.put(key, json.count()));
    return new OpenRange(
        limits.getOrDefault("min", 0), limits.getOrDefault("max", Integer.MAX_VALUE));
  }

  private void readCandidates() {
    if (!json.isList()) {
      json.expect(json.cell().text().equals("customers"), "a list in [ ] or \"customers\"");
      candidatesAtCustomers = true;
      return;
    }
    json.forEachEntry(
        () -> {
          source.checkLimit("candidates", candidates.size() + 1L, Problem.MAX_CUSTOMERS);
          JsonEntries.Entry entry = entries.read(JsonKeys.Shape.CANDIDATE);
          candidates.add(CandidateSite.of(entry.id(), entry.requireLocation()));
        });
    if (candidates.isEmpty()) {
      throw json.error("is empty; leave the key out if facilities may stand anywhere");
    }
  }

  private void readSupplier() {
    source.checkLimit("suppliers", suppliers.size() + 1L, Problem.MAX_SUPPLIERS);
    JsonEntries.Entry entry = entries.read(JsonKeys.Shape.SUPPLIER);
    InboundSupplier supplier =
        InboundSupplier.of(entry.id(), entry.requireLocation())
            .withRate(entry.number("rate").orElse(1.0));
    suppliers.add(entry.number("share").map(supplier::withShare).orElse(supplier));
  }
}
