package org.weberbound.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Reads the project's own instance format. */
final class JsonInstanceReader {
  private JsonInstanceReader() {}

  static Contents read(InputFile file) {
    String name = file.stem();
    Distance distance = null;
    boolean geographic = false;
    List<Customer> customers = new ArrayList<>();
    List<Facility> facilities = new ArrayList<>();
    List<double[]> costs = new ArrayList<>();
    try (JsonParser json =
        new JsonFactory().createParser(ObjectReadContext.empty(), file.bytes())) {
      json.nextToken();
      for (String key = json.nextName(); key != null; key = json.nextName()) {
        json.nextToken();
        switch (key) {
          case "name" -> name = json.getString();
          case "distance" -> distance = Distance.parse(json.getString());
          case "customers", "facilities" -> {
            while (json.nextToken() == JsonToken.START_OBJECT) {
              Map<String, Double> at = new HashMap<>();
              String id = "";
              for (String field = json.nextName(); field != null; field = json.nextName()) {
                json.nextToken();
                if (field.equals("id")) {
                  id = json.getString();
                } else if (json.currentToken() != JsonToken.VALUE_NULL) {
                  at.put(field, json.getDoubleValue());
                }
              }
              geographic |= at.containsKey("lat");
              Location place =
                  new Location(
                      at.getOrDefault("x", at.getOrDefault("lon", Double.NaN)),
                      at.getOrDefault("y", at.getOrDefault("lat", Double.NaN)));
              if (key.equals("customers")) {
                customers.add(new Customer(id, place, at.getOrDefault("demand", Double.NaN)));
              } else {
                Facility free = Facility.of(id, at.getOrDefault("capacity", Facility.UNLIMITED));
                facilities.add(
                    Double.isNaN(place.x())
                        ? free
                        : free.within(at.getOrDefault("radius", 0.0), place));
              }
            }
          }
          case "costs" -> {
            while (json.nextToken() == JsonToken.START_ARRAY) {
              List<Double> row = new ArrayList<>();
              while (json.nextToken() != JsonToken.END_ARRAY) {
                row.add(
                    json.currentToken() == JsonToken.VALUE_NULL
                        ? Problem.FORBIDDEN
                        : json.getDoubleValue());
              }
              costs.add(row.stream().mapToDouble(Double::doubleValue).toArray());
            }
          }
          default -> json.skipChildren();
        }
      }
    } catch (JacksonException failure) {
      throw file.error(failure.getOriginalMessage(), failure);
    }
    return new Contents(
        name,
        geographic,
        customers,
        facilities,
        Optional.ofNullable(distance),
        costs.isEmpty() ? Optional.empty() : Optional.of(costs.toArray(double[][]::new)));
  }
}
