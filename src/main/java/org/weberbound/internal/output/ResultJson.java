package org.weberbound.internal.output;

import static org.weberbound.internal.output.JsonOutput.name;
import static org.weberbound.internal.output.JsonOutput.number;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.weberbound.CostParts;
import org.weberbound.DistanceUnit;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.Statistics;
import tools.jackson.core.JsonGenerator;

/** The result file, which docs/output.md describes. */
public final class ResultJson {
  /** Raised only when a field changes its meaning; readers skip fields that they do not know. */
  public static final int FORMAT = 2;

  /** Serves every plan but one with a closed facility, which its readers would take for open. */
  private static final int FORMAT_ALL_OPEN = 1;

  private ResultJson() {}

  /**
   * Writes a result, and flushes {@code out} but leaves it open.
   *
   * @throws java.io.UncheckedIOException if the writer fails
   */
  public static void write(Problem problem, Result result, Writer out) {
    JsonOutput.writeObject(out, json -> writeFields(json, problem, result));
  }

  /** Writes a result's fields into an object that may have others too. */
  public static void writeFields(JsonGenerator json, Problem problem, Result result) {
    boolean allOpen = result.sites().stream().allMatch(site -> result.isOpen(site.facility()));
    json.writeNumberProperty("format", allOpen ? FORMAT_ALL_OPEN : FORMAT);
    writeSubject(json, problem);
    writeOutcome(json, result);
    writeSites(json, problem, result);
    writeShipments(json, result);
    writeStatistics(json, result.statistics());
  }

  /**
   * Reads a result of this or any earlier format.
   *
   * @throws org.weberbound.InvalidInputException naming the place of the first fault
   */
  public static StoredResult read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw FileFaults.cannotRead(file, e);
    }
  }

  /** Reads a result from a stream, which messages call {@code source}. */
  public static StoredResult read(InputStream in, String source) {
    return ResultReader.read(in, source);
  }

  /** Returns whether a stream holds a result, even a damaged one, rather than any other file. */
  public static boolean isResult(InputStream in) {
    return ResultReader.isResult(in);
  }

  /** Writes the fields name and distance, and unit unless it is the kilometre. */
  public static void writeSubject(JsonGenerator json, Problem problem) {
    if (!problem.name().isEmpty()) {
      json.writeStringProperty("name", problem.name());
    }
    json.writeStringProperty("distance", problem.distance().toString());
    if (problem.unit() != DistanceUnit.KM) {
      json.writeStringProperty("unit", problem.unit().symbol());
    }
  }

  /** Writes the fields status, cost, lower_bound and gap, and cost_parts if there are any. */
  public static void writeOutcome(JsonGenerator json, Result result) {
    json.writeStringProperty("status", name(result.status()));
    if (result.isOutOfMemory()) {
      json.writeBooleanProperty("out_of_memory", true);
    }
    number(json, "cost", result.cost());
    number(json, "lower_bound", result.lowerBound());
    number(json, "gap", result.gap());
    result.costParts().ifPresent(parts -> writeCostParts(json, "cost_parts", parts));
  }

  /** Writes a field that holds the parts of a cost. */
  public static void writeCostParts(JsonGenerator json, String name, CostParts parts) {
    json.writeObjectPropertyStart(name);
    number(json, "outbound", parts.outbound());
    number(json, "inbound", parts.inbound());
    number(json, "fixed", parts.fixed());
    number(json, "handling", parts.handling());
    json.writeEndObject();
  }

  /** Writes the field facilities. */
  public static void writeSites(JsonGenerator json, Problem problem, Result result) {
    json.writeArrayPropertyStart("facilities");
    for (Site site : result.sites()) {
      json.writeStartObject();
      json.writeStringProperty("id", site.facility());
      Axes axes = Axes.of(problem);
      Location at = site.location();
      number(json, axes.firstName(), axes.first(at));
      number(json, axes.secondName(), axes.second(at));
      number(json, "load", site.load());
      number(json, "capacity_value", site.capacityValue());
      if (result.isOpen(site.facility())) {
        result
            .candidate(site.facility())
            .ifPresent(id -> json.writeStringProperty("candidate", id));
      } else {
        json.writeBooleanProperty("open", false);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the field stats. */
  public static void writeStatistics(JsonGenerator json, Statistics statistics) {
    json.writeObjectPropertyStart("stats");
    json.writeStringProperty("method", name(statistics.method()));
    json.writeStringProperty("backend", name(statistics.backend()));
    json.writeStringProperty("device", statistics.device());
    json.writeNumberProperty("nodes", statistics.nodes());
    number(json, "seconds", statistics.seconds());
    json.writeEndObject();
  }

  private static void writeShipments(JsonGenerator json, Result result) {
    json.writeArrayPropertyStart("shipments");
    for (Shipment shipment : result.shipments()) {
      json.writeStartObject();
      json.writeStringProperty("facility", shipment.facility());
      json.writeStringProperty("customer", shipment.customer());
      number(json, "amount", shipment.amount());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
