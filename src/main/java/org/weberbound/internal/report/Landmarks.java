package org.weberbound.internal.report;

import static org.weberbound.internal.output.JsonOutput.number;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.weberbound.CandidateSite;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.output.FacilityFigures;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.SupplierFigures;
import org.weberbound.internal.output.SupplierFlow;
import tools.jackson.core.JsonGenerator;

/** Writes what the map shows besides a network: suppliers, closed sites and vacant candidates. */
final class Landmarks {
  /** More would hide the customers, and swell the page. */
  private static final int MAX_CANDIDATES = 1000;

  private static final int MAX_FLOWS = 1000;

  private final JsonGenerator json;
  private final PlanFigures plan;

  Landmarks(JsonGenerator json, PlanFigures plan) {
    this.json = json;
    this.plan = plan;
  }

  /** The suppliers come first, so that flows know them by their positions in the problem. */
  void write() {
    json.writeArrayPropertyStart("landmarks");
    for (SupplierFigures one : SupplierFigures.of(plan)) {
      String flows =
          one.facilities() == 0
              ? "Supplier, not used in the plan"
              : "In the plan, supplies %s to %s"
                  .formatted(
                      Numbers.rounded(one.amount()),
                      Numbers.counted(one.facilities(), "facility", "facilities"));
      write("supplier", Names.clipped(one.supplier().id()), one.supplier().location(), flows);
    }
    Names names = new Names(plan);
    for (int i = 0; i < plan.facilities().size(); i++) {
      FacilityFigures one = plan.facilities().get(i);
      if (!one.open() && one.hasPlace()) {
        write("closed", names.site(i), one.site().location(), "Closed in the plan");
      }
    }
    for (CandidateSite one : vacantCandidates()) {
      write("candidate", Names.clipped(one.id()), one.location(), "Candidate site, not chosen");
    }
    json.writeEndArray();
  }

  /** Writes the flows from the suppliers to the plan's sites, or to today's. */
  void writeFlows(PlanFigures network) {
    json.writeArrayPropertyStart("supplies");
    for (SupplierFlow flow : SupplierSection.largestFlows(network, MAX_FLOWS)) {
      json.writeStartObject();
      json.writeNumberProperty("supplier", flow.supplier());
      json.writeNumberProperty("site", flow.facility());
      number(json, "amount", flow.amount());
      number(json, "distance", flow.distance());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private List<CandidateSite> vacantCandidates() {
    Problem problem = plan.problem();
    if (problem.hasCandidatesAtCustomers() || problem.candidates().size() > MAX_CANDIDATES) {
      return List.of();
    }
    Set<String> taken =
        plan.facilities().stream()
            .flatMap(one -> one.candidate().stream())
            .collect(Collectors.toSet());
    return problem.candidates().stream().filter(one -> !taken.contains(one.id())).toList();
  }

  private void write(String kind, String name, Location at, String note) {
    json.writeStartObject();
    json.writeStringProperty("landmark", kind);
    json.writeStringProperty("name", name);
    json.writeStringProperty("note", note);
    number(json, "x", at.x());
    number(json, "y", at.y());
    json.writeEndObject();
  }
}
