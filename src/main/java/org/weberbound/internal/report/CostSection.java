package org.weberbound.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.CostParts;
import org.weberbound.internal.compare.NetworkChange;
import org.weberbound.internal.output.CostPart;
import org.weberbound.internal.output.FacilityFigures;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.report.HtmlTable.Cell;

/** What the cost is made of, in all and by facility. Nothing is shown if all of it is outbound. */
final class CostSection {
  private static final int UNIT_COST_DIGITS = 4;
  private static final int BAR_PIXELS = 90;

  private final PlanFigures plan;
  private final @Nullable NetworkChange change;
  private final List<CostPart> parts;

  CostSection(PlanFigures plan, @Nullable NetworkChange change) {
    this.plan = plan;
    this.change = change;
    parts = CostPart.usedBy(plan.problem());
  }

  Html overview() {
    if (parts.size() == 1) {
      return Html.NOTHING;
    }
    HtmlTable table =
        change == null
            ? new HtmlTable("cost-parts", "Part", "Cost", "Share")
            : new HtmlTable("cost-parts", "Part", "Today", "Plan", "Saving");
    CostParts costs = plan.costParts();
    CostParts before = change == null ? costs : change.today().costParts();
    for (CostPart part : parts) {
      table.add(row(Cell.text(part.label(), meaning(part)), part.of(costs), part.of(before)));
    }
    table.add(
        row(Cell.text("Total"), plan.result().cost(), change == null ? 0 : change.costToday()),
        "class",
        "total");
    return Html.card("What the cost is made of", table.brief());
  }

  Html byFacility() {
    if (parts.size() == 1) {
      return Html.NOTHING;
    }
    List<String> headings = new ArrayList<>(List.of("Facility"));
    parts.forEach(part -> headings.add(part.label()));
    headings.addAll(List.of("Total", "Per unit shipped"));
    HtmlTable table = new HtmlTable("facility-costs", headings.toArray(String[]::new));
    Names names = new Names(plan);
    for (int i = 0; i < plan.facilities().size(); i++) {
      FacilityFigures one = plan.facilities().get(i);
      if (one.open()) {
        table.add(
            cells(names.site(i), one.costs(), one.cost(), one.site().load()),
            "data-facility",
            Integer.toString(i),
            "tabindex",
            "0");
      }
    }
    return Html.card(
        "Cost by facility",
        table.withTotals(
            cells("Total", plan.costParts(), plan.result().cost(), plan.totalDemand())));
  }

  private List<Cell> row(Cell name, double cost, double today) {
    if (change != null) {
      return List.of(name, cost(today), cost(cost), cost(today - cost));
    }
    double share = plan.result().cost() > 0 ? cost / plan.result().cost() : 0;
    Html bar =
        Html.element(
            "i", "", "class", "share", "style", "width: " + Math.round(BAR_PIXELS * share) + "px");
    return List.of(
        name,
        cost(cost),
        new Cell(Html.join(bar, Html.element("span", Numbers.percent(share))), Optional.of(share)));
  }

  private List<Cell> cells(String name, CostParts costs, double total, double load) {
    List<Cell> cells = new ArrayList<>(List.of(Cell.text(name)));
    parts.forEach(part -> cells.add(cost(part.of(costs))));
    cells.add(cost(total));
    cells.add(
        Cell.number(
            total / load, load > 0 ? Numbers.rounded(total / load, UNIT_COST_DIGITS) : "–"));
    return cells;
  }

  private Cell cost(double value) {
    return Cell.number(value, Numbers.partOf(plan.result().cost(), value));
  }

  private static String meaning(CostPart part) {
    return switch (part) {
      case OUTBOUND -> "from facilities to customers";
      case INBOUND -> "from suppliers to facilities";
      case FIXED -> "of the open facilities";
      case HANDLING -> "of what they ship";
    };
  }
}
