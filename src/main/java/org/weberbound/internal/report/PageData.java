package org.weberbound.internal.report;

import static org.weberbound.internal.output.JsonOutput.number;

import java.io.StringWriter;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.weberbound.Customer;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Progress;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.output.Delivery;
import org.weberbound.internal.output.FacilityFigures;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.sweep.CountOutcome.Solved;
import org.weberbound.internal.sweep.SweepResult;
import tools.jackson.core.JsonGenerator;

/**
 * What the page's scripts draw, as JSON. Long lists go by column, which is shorter and faster to
 * load. Bounds and gaps come with their text, so that the rules for rounding them stay in Java.
 */
final class PageData {
  private final JsonGenerator json;
  private final PlanFigures plan;
  private final Problem problem;
  private final Metric metric;

  private PageData(JsonGenerator json, PlanFigures plan) {
    this.json = json;
    this.plan = plan;
    problem = plan.problem();
    metric = new Metric(problem.distance());
  }

  static String of(PlanFigures plan, @Nullable SweepResult sweep) {
    StringWriter text = new StringWriter();
    JsonOutput.writeObject(text, json -> new PageData(json, plan).write(sweep));
    return text.toString();
  }

  private void write(@Nullable SweepResult sweep) {
    json.writeBooleanProperty("geographic", problem.isGeographic());
    json.writeBooleanProperty("spherical", metric.isSphere());
    number(json, "power", metric.power());
    json.writeStringProperty("unit", new Units(problem).suffix());
    json.writeArrayPropertyStart("sites");
    plan.facilities().forEach(this::writeSite);
    json.writeEndArray();
    writeCustomers(problem.customers());
    writeShipments(plan.deliveries());
    json.writeArrayPropertyStart("history");
    plan.result().history().forEach(this::writeSample);
    json.writeEndArray();
    if (sweep != null) {
      json.writeArrayPropertyStart("counts");
      sweep.solved().forEach(solved -> writeCount(sweep, solved));
      json.writeEndArray();
    }
  }

  private void writeSite(FacilityFigures figures) {
    json.writeStartObject();
    json.writeStringProperty("id", figures.site().facility());
    writeLocation(figures.site().location());
    json.writeStringProperty("placement", JsonOutput.name(figures.placement()));
    json.writeStringProperty("nearest", figures.nearestCustomer().id());
    json.writeNumberProperty("customers", figures.customers());
    number(json, "load", figures.site().load());
    number(json, "capacity", figures.facility().capacity());
    number(json, "meanDistance", figures.meanDistance());
    if (figures.placement() == FacilityFigures.Placement.WITHIN_RADIUS) {
      double radius = figures.facility().radius();
      json.writeObjectPropertyStart("region");
      writeLocation(figures.facility().anchor().orElseThrow());
      number(
          json,
          "reach",
          metric.isSphere() ? Math.toDegrees(radius / Metric.EARTH_KM) : metric.reach(radius));
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void writeLocation(Location at) {
    number(json, "x", at.x());
    number(json, "y", at.y());
  }

  private void writeCustomers(List<Customer> customers) {
    json.writeObjectPropertyStart("customers");
    json.writeArrayPropertyStart("id");
    customers.forEach(customer -> json.writeString(customer.id()));
    json.writeEndArray();
    writeColumn("x", customers, customer -> customer.location().x());
    writeColumn("y", customers, customer -> customer.location().y());
    writeColumn("demand", customers, Customer::demand);
    json.writeEndObject();
  }

  private void writeShipments(List<Delivery> deliveries) {
    json.writeObjectPropertyStart("shipments");
    writeColumn("site", deliveries, Delivery::facility);
    writeColumn("customer", deliveries, Delivery::customer);
    writeColumn("amount", deliveries, Delivery::amount);
    writeColumn("distance", deliveries, Delivery::distance);
    json.writeEndObject();
  }

  private <T> void writeColumn(String name, List<T> rows, ToDoubleFunction<T> value) {
    json.writeArrayPropertyStart(name);
    rows.forEach(row -> json.writeNumber(Numbers.exact(value.applyAsDouble(row))));
    json.writeEndArray();
  }

  private void writeSample(Progress sample) {
    json.writeStartObject();
    number(json, "seconds", sample.seconds());
    writeProof(sample.cost(), sample.lowerBound(), sample.gap());
    json.writeEndObject();
  }

  private void writeCount(SweepResult sweep, Solved solved) {
    json.writeStartObject();
    json.writeNumberProperty("count", solved.count());
    writeProof(solved.result().cost(), solved.result().lowerBound(), solved.result().gap());
    if (sweep.choice().isPresent()) {
      number(json, "total", sweep.choice().get().total(solved));
      number(json, "totalBound", sweep.choice().get().floor(solved));
      json.writeBooleanProperty("best", solved.equals(sweep.featured()));
    }
    json.writeEndObject();
  }

  private void writeProof(double cost, double bound, double gap) {
    number(json, "cost", cost);
    number(json, "bound", bound);
    json.writeStringProperty("boundText", Numbers.bound(bound));
    json.writeStringProperty("gapText", Numbers.gap(gap));
  }
}
