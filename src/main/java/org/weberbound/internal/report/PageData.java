package org.weberbound.internal.report;

import static org.weberbound.internal.output.JsonOutput.number;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.Location;
import org.weberbound.Progress;
import org.weberbound.ServiceLevel;
import org.weberbound.internal.compare.NetworkChange;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.output.FacilityFigures;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.Units;
import org.weberbound.internal.sweep.CountOutcome.Solved;
import org.weberbound.internal.sweep.SweepResult;
import tools.jackson.core.JsonGenerator;

/**
 * What the page's scripts draw, as JSON. Bounds and gaps come with their text, so that the rules
 * for rounding them stay in Java.
 */
final class PageData {
  private final JsonGenerator json;
  private final PlanFigures plan;
  private final Metric metric;
  private final DotColumns dots;
  private final Landmarks landmarks;

  private PageData(JsonGenerator json, PlanFigures plan, MapDots dots) {
    this.json = json;
    this.plan = plan;
    this.dots = new DotColumns(json, dots);
    landmarks = new Landmarks(json, plan);
    metric = new Metric(plan.problem().distance());
  }

  static String of(
      PlanFigures plan,
      DistanceBands bands,
      @Nullable NetworkChange change,
      @Nullable SweepResult sweep) {
    MapDots dots = MapDots.of(change == null ? List.of(plan) : List.of(plan, change.today()));
    StringWriter text = new StringWriter();
    JsonOutput.writeCompactObject(
        text,
        json -> {
          PageData data = new PageData(json, plan, dots);
          data.writePlan(bands);
          if (change != null) {
            data.writeToday(change);
          }
          if (sweep != null) {
            data.writeCounts(sweep);
          }
        });
    return text.toString();
  }

  private void writePlan(DistanceBands bands) {
    json.writeBooleanProperty("geographic", plan.problem().isGeographic());
    json.writeBooleanProperty("spherical", metric.isSphere());
    number(json, "power", metric.power());
    json.writeStringProperty("unit", new Units(plan.problem()).suffix());
    json.writeStringProperty("scaleUnit", plan.problem().unit().symbol());
    number(json, "kmPerUnit", plan.problem().unit().kilometres());
    json.writeStringProperty("costName", PlanSummary.costName(plan.problem()));
    dots.writeCustomers(plan);
    landmarks.write();
    writeTargets();
    writeNetwork(plan);
    json.writeObjectPropertyStart("bands");
    number(json, "step", bands.step());
    json.writeArrayPropertyStart("amounts");
    Arrays.stream(bands.amounts()).forEach(json::writeNumber);
    json.writeEndArray();
    json.writeEndObject();
    json.writeArrayPropertyStart("history");
    plan.result().history().forEach(this::writeSample);
    json.writeEndArray();
  }

  /** Writes the distances that rules speak of, for the chart of demand by distance. */
  private void writeTargets() {
    Units units = new Units(plan.problem());
    json.writeArrayPropertyStart("targets");
    for (ServiceLevel level : plan.problem().serviceLevels()) {
      writeTarget(
          level.distance(),
          Numbers.rounded(100 * level.share()) + "% within " + units.limit(level.distance()));
    }
    double limit = plan.problem().maxDistance();
    if (Double.isFinite(limit)) {
      writeTarget(limit, "limit " + units.limit(limit));
    }
    json.writeEndArray();
  }

  private void writeTarget(double distance, String text) {
    json.writeStartObject();
    number(json, "distance", distance);
    json.writeStringProperty("text", text);
    json.writeEndObject();
  }

  private void writeToday(NetworkChange change) {
    json.writeObjectPropertyStart("today");
    writeNetwork(change.today());
    json.writeArrayPropertyStart("futures");
    for (int site = 0; site < change.today().facilities().size(); site++) {
      json.writeStartObject();
      json.writeNumberProperty("successor", change.pairing().successor(site));
      json.writeBooleanProperty("stays", change.pairing().stays(site));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeCounts(SweepResult sweep) {
    json.writeArrayPropertyStart("counts");
    sweep.solved().forEach(solved -> writeCount(sweep, solved));
    json.writeEndArray();
  }

  private void writeNetwork(PlanFigures network) {
    Names names = new Names(network);
    json.writeArrayPropertyStart("sites");
    for (int i = 0; i < network.facilities().size(); i++) {
      if (network.facilities().get(i).open()) {
        writeSite(network.facilities().get(i), names.site(i), names.whereabouts(i));
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
    dots.writeShipments(network);
    landmarks.writeFlows(network);
  }

  private void writeSite(FacilityFigures figures, String name, String whereabouts) {
    json.writeStartObject();
    json.writeStringProperty("name", name);
    json.writeStringProperty("whereabouts", whereabouts);
    writeLocation(figures.site().location());
    json.writeStringProperty("placement", JsonOutput.name(figures.placement()));
    json.writeNumberProperty("customers", figures.customers());
    number(json, "load", figures.site().load());
    number(json, "capacity", figures.facility().capacity());
    number(json, "meanDistance", figures.meanDistance());
    if (figures.placement() == FacilityFigures.Placement.WITHIN_RADIUS) {
      json.writeObjectPropertyStart("region");
      writeLocation(figures.facility().anchor().orElseThrow());
      number(json, "reach", plan.tariff().reach(figures.facility().radius()));
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void writeLocation(Location at) {
    number(json, "x", at.x());
    number(json, "y", at.y());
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
