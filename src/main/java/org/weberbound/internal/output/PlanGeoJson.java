package org.weberbound.internal.output;

import static org.weberbound.internal.output.JsonOutput.number;

import java.io.Writer;
import java.util.List;
import org.weberbound.Customer;
import org.weberbound.Location;
import org.weberbound.Site;
import tools.jackson.core.JsonGenerator;

/** A plan on the globe as GeoJSON: shipments, then customers, then facilities, as they stack. */
public final class PlanGeoJson {
  private static final String GENERATOR = "weberbound";

  /** What the first lines hold, by which the file is told from a user's of the same name. */
  public static final String SIGNATURE = "\"generator\": \"" + GENERATOR + "\"";

  private final PlanFigures plan;
  private final JsonGenerator json;

  private PlanGeoJson(PlanFigures plan, JsonGenerator json) {
    this.plan = plan;
    this.json = json;
  }

  public static void write(PlanFigures plan, Writer out) {
    JsonOutput.writeObject(out, json -> new PlanGeoJson(plan, json).writeCollection());
  }

  private void writeCollection() {
    json.writeStringProperty("type", "FeatureCollection");
    json.writeStringProperty("generator", GENERATOR);
    json.writeArrayPropertyStart("features");
    plan.deliveries().forEach(this::writeShipment);
    writeCustomers();
    plan.facilities().forEach(this::writeFacility);
    json.writeEndArray();
  }

  private void writeShipment(Delivery delivery) {
    Site site = plan.result().sites().get(delivery.facility());
    Customer customer = plan.problem().customers().get(delivery.customer());
    startFeature("shipment");
    json.writeStringProperty("facility", site.facility());
    json.writeStringProperty("customer", customer.id());
    number(json, "amount", delivery.amount());
    number(json, "distance", delivery.distance());
    number(json, "cost", delivery.cost());
    List<List<Location>> parts = GreatCircleLine.between(site.location(), customer.location());
    if (parts.size() == 1) {
      endFeature("LineString", () -> writeLine(parts.get(0)));
    } else {
      endFeature("MultiLineString", () -> writeLines(parts));
    }
  }

  private void writeCustomers() {
    List<Customer> customers = plan.problem().customers();
    for (int j = 0; j < customers.size(); j++) {
      Customer customer = customers.get(j);
      startFeature("customer");
      json.writeStringProperty("id", customer.id());
      number(json, "demand", customer.demand());
      int supplier = plan.mainSupplier(j);
      json.writeStringProperty("facility", supplier < 0 ? null : plan.facilityId(supplier));
      json.writeBooleanProperty("split", plan.isSplit(j));
      writeIfKnown("name", plan.details().name(j));
      writeIfKnown("city", plan.details().city(j));
      endFeature("Point", () -> writePosition(customer.location()));
    }
  }

  private void writeFacility(FacilityFigures figures) {
    Site site = figures.site();
    startFeature("facility");
    json.writeStringProperty("id", site.facility());
    number(json, "load", site.load());
    number(json, "capacity", figures.facility().capacity());
    json.writeStringProperty("placement", JsonOutput.name(figures.placement()));
    number(json, "cost", figures.cost());
    number(json, "capacity_value", site.capacityValue());
    writeIfKnown("nearest_town", figures.town().map(NearestTown::fullName).orElse(""));
    endFeature("Point", () -> writePosition(site.location()));
  }

  private void writeIfKnown(String name, String text) {
    if (!text.isEmpty()) {
      json.writeStringProperty(name, text);
    }
  }

  private void startFeature(String kind) {
    json.writeStartObject();
    json.writeStringProperty("type", "Feature");
    json.writeObjectPropertyStart("properties");
    json.writeStringProperty("kind", kind);
  }

  private void endFeature(String geometry, Runnable coordinates) {
    json.writeEndObject();
    json.writeObjectPropertyStart("geometry");
    json.writeStringProperty("type", geometry);
    json.writeName("coordinates");
    coordinates.run();
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeLines(List<List<Location>> lines) {
    json.writeStartArray();
    lines.forEach(this::writeLine);
    json.writeEndArray();
  }

  private void writeLine(List<Location> line) {
    json.writeStartArray();
    line.forEach(this::writePosition);
    json.writeEndArray();
  }

  private void writePosition(Location at) {
    json.writeStartArray();
    json.writeNumber(Numbers.exact(GreatCircleLine.normalized(at).lon()));
    json.writeNumber(Numbers.exact(at.lat()));
    json.writeEndArray();
  }
}
