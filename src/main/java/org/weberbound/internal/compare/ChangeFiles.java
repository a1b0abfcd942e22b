package org.weberbound.internal.compare;

import static org.weberbound.internal.output.JsonOutput.number;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.internal.compare.NetworkChange.Fate;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.PlanCsv;
import org.weberbound.internal.output.PlanCsv.Column;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.ResultJson;
import tools.jackson.core.JsonGenerator;

/** A comparison as docs/output.md describes it: a table of customers, and a field of the result. */
public final class ChangeFiles {
  /** How the table starts, by which it is told from a user's file of the same name. */
  public static final String CSV_SIGNATURE = "customer,demand,change,facility_today,facility,";

  private ChangeFiles() {}

  public static void writeCsv(NetworkChange change, Writer out) throws IOException {
    PlanFigures today = change.today();
    PlanFigures plan = change.plan();
    List<Column<Integer>> columns =
        new ArrayList<>(
            List.of(
                new Column<>("customer", plan::customerId),
                new Column<>("demand", plan::demand),
                new Column<>("change", j -> JsonOutput.name(change.fate(j))),
                new Column<>("facility_today", j -> supplier(today, j)),
                new Column<>("facility", j -> supplier(plan, j)),
                new Column<>("distance_today", j -> today.haul(j) / plan.demand(j)),
                new Column<>("distance", j -> plan.haul(j) / plan.demand(j)),
                new Column<>("cost_today", today::cost),
                new Column<>("cost", plan::cost)));
    columns.addAll(PlanCsv.<Integer>customerDetails(plan.details(), j -> j));
    int customers = plan.problem().customers().size();
    PlanCsv.write(columns, IntStream.range(0, customers).boxed().toList(), out);
  }

  public static void writeField(JsonGenerator json, NetworkChange change) {
    json.writeObjectPropertyStart("comparison");
    number(json, "cost_today", change.costToday());
    number(json, "saving", change.saving());
    json.writeNumberProperty("customers_changing_site", change.customers(Fate.CHANGES_SITE));
    json.writeNumberProperty("customers_whose_site_moves", change.customers(Fate.SITE_MOVES));
    if (!change.plan().problem().isBasic()) {
      ResultJson.writeCostParts(json, "cost_parts_today", change.today().costParts());
      json.writeArrayPropertyStart("rules_broken_today");
      change.brokenRules().forEach(json::writeString);
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static String supplier(PlanFigures network, int customer) {
    int facility = network.mainSupplier(customer);
    return facility < 0 ? "" : network.facilityId(facility);
  }
}
