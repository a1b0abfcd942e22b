package org.weberbound.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.SupplierFigures;
import org.weberbound.internal.output.SupplierFlow;
import org.weberbound.internal.output.Units;
import org.weberbound.internal.report.HtmlTable.Cell;

/** The suppliers, and what each facility draws from them. */
final class SupplierSection {
  private static final int MAX_FLOWS = 200;
  private static final int AMOUNT_DIGITS = 3;

  private final PlanFigures plan;
  private final Units units;

  private SupplierSection(PlanFigures plan) {
    this.plan = plan;
    units = new Units(plan.problem());
  }

  static Html of(PlanFigures plan) {
    if (plan.problem().suppliers().isEmpty()) {
      return Html.NOTHING;
    }
    SupplierSection section = new SupplierSection(plan);
    int flows = plan.supplierFlows().size();
    return Html.card(
        "Suppliers",
        section.suppliers(),
        Html.element("h3", "Flows to the facilities"),
        section.flows(),
        flows <= MAX_FLOWS
            ? Html.NOTHING
            : Html.note(
                "The %s largest of %s flows are listed; %s has them all."
                    .formatted(MAX_FLOWS, Numbers.rounded(flows), PlanFiles.SUPPLIER_FLOWS)));
  }

  /** Returns at most this many of a network's flows, the largest first. */
  static List<SupplierFlow> largestFlows(PlanFigures network, int count) {
    return network.supplierFlows().stream()
        .sorted(Comparator.comparingDouble(SupplierFlow::amount).reversed())
        .limit(count)
        .toList();
  }

  private Html suppliers() {
    HtmlTable table =
        new HtmlTable(
            "suppliers", "Supplier", "Rate", "Facilities", "Amount", "Mean distance", "Cost");
    for (SupplierFigures one : SupplierFigures.of(plan)) {
      String share = one.amount() > 0 ? Numbers.percent(one.amount() / plan.totalDemand()) : "";
      table.add(
          List.of(
              Cell.text(Names.clipped(one.supplier().id())),
              Cell.number(one.supplier().rate()),
              Cell.number(one.facilities()),
              Cell.number(one.amount(), amount(one.amount()), share),
              distance(one.meanDistance()),
              cost(one.cost())));
    }
    return table.withTotals(totals(Cell.number(0, ""), Cell.number(0, "")));
  }

  private Html flows() {
    Names names = new Names(plan);
    HtmlTable table = new HtmlTable("supplier-flows", "From", "To", "Amount", "Distance", "Cost");
    List<SupplierFlow> bySupplier =
        largestFlows(plan, MAX_FLOWS).stream()
            .sorted(Comparator.comparingInt(SupplierFlow::supplier))
            .toList();
    for (SupplierFlow one : bySupplier) {
      table.add(
          List.of(
              Cell.text(Names.clipped(plan.supplierId(one.supplier()))),
              Cell.text(names.site(one.facility())),
              Cell.number(one.amount(), amount(one.amount())),
              distance(one.distance()),
              cost(one.cost())));
    }
    return table.withTotals(totals(Cell.text("")));
  }

  private List<Cell> totals(Cell... blanks) {
    double amount = plan.supplierFlows().stream().mapToDouble(SupplierFlow::amount).sum();
    double haul =
        plan.supplierFlows().stream().mapToDouble(one -> one.amount() * one.distance()).sum();
    List<Cell> cells = new ArrayList<>(List.of(Cell.text("Total")));
    cells.addAll(List.of(blanks));
    cells.addAll(
        List.of(
            Cell.number(amount, amount(amount)),
            distance(haul / amount),
            cost(plan.costParts().inbound())));
    return cells;
  }

  private static String amount(double value) {
    return Numbers.rounded(value, AMOUNT_DIGITS);
  }

  private Cell distance(double value) {
    return Cell.number(value, units.distance(value));
  }

  private Cell cost(double value) {
    return Cell.number(value, Numbers.partOf(plan.result().cost(), value));
  }
}
