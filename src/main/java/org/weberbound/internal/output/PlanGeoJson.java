package org.weberbound.internal.output;

import static org.weberbound.internal.output.JsonOutput.number;

import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weberbound.CandidateSite;
import org.weberbound.Customer;
import org.weberbound.DistanceUnit;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Site;
import tools.jackson.core.JsonGenerator;

/** A plan on the globe as GeoJSON: lines first and facilities last, as they stack. */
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
    if (plan.problem().unit() != DistanceUnit.KM) {
      json.writeStringProperty("unit", plan.problem().unit().symbol());
    }
    json.writeArrayPropertyStart("features");
    plan.deliveries().forEach(this::writeShipment);
    plan.supplierFlows().forEach(this::writeSupplierFlow);
    writeCustomers();
    writeCandidates();
    writeSuppliers();
    boolean basic = plan.problem().isBasic();
    plan.facilities().stream()
        .filter(FacilityFigures::hasPlace)
        .forEach(one -> writeFacility(one, basic));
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
    endWithLine(site.location(), customer.location());
  }

  private void writeSupplierFlow(SupplierFlow flow) {
    Site site = plan.result().sites().get(flow.facility());
    InboundSupplier supplier = plan.problem().suppliers().get(flow.supplier());
    startFeature("supplier_flow");
    json.writeStringProperty("supplier", supplier.id());
    json.writeStringProperty("facility", site.facility());
    number(json, "amount", flow.amount());
    number(json, "distance", flow.distance());
    number(json, "cost", flow.cost());
    endWithLine(supplier.location(), site.location());
  }

  private void endWithLine(Location from, Location to) {
    List<List<Location>> parts = GreatCircleLine.between(from, to);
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

  private void writeCandidates() {
    if (plan.problem().hasCandidatesAtCustomers()) {
      return;
    }
    Map<String, String> tenants = new HashMap<>();
    plan.facilities()
        .forEach(one -> one.candidate().ifPresent(id -> tenants.put(id, one.facility().id())));
    for (CandidateSite candidate : plan.problem().candidates()) {
      startFeature("candidate");
      json.writeStringProperty("id", candidate.id());
      json.writeStringProperty("facility", tenants.get(candidate.id()));
      endFeature("Point", () -> writePosition(candidate.location()));
    }
  }

  private void writeSuppliers() {
    for (SupplierFigures figures : SupplierFigures.of(plan)) {
      startFeature("supplier");
      json.writeStringProperty("id", figures.supplier().id());
      number(json, "amount", figures.amount());
      number(json, "cost", figures.cost());
      endFeature("Point", () -> writePosition(figures.supplier().location()));
    }
  }

  private void writeFacility(FacilityFigures figures, boolean basic) {
    Site site = figures.site();
    startFeature("facility");
    json.writeStringProperty("id", site.facility());
    number(json, "load", site.load());
    number(json, "capacity", figures.facility().capacity());
    json.writeStringProperty("placement", JsonOutput.name(figures.placement()));
    number(json, "cost", figures.cost());
    number(json, "capacity_value", site.capacityValue());
    writeIfKnown("nearest_town", figures.town().map(NearestTown::fullName).orElse(""));
    if (!basic) {
      json.writeBooleanProperty("open", figures.open());
      writeIfKnown("candidate", figures.candidate().orElse(""));
      for (CostPart part : CostPart.values()) {
        number(json, part.column(), part.of(figures.costs()));
      }
    }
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
