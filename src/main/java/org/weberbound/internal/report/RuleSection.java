package org.weberbound.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.compare.NetworkChange;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.RuleAudit;
import org.weberbound.internal.output.RuleOutcome;
import org.weberbound.internal.report.HtmlTable.Cell;

/** Each rule of the model against what the plan gives, and today's network if there is one. */
final class RuleSection {
  private RuleSection() {}

  static Html of(PlanFigures plan, @Nullable NetworkChange change) {
    List<RuleOutcome> outcomes = RuleAudit.of(plan);
    if (outcomes.isEmpty()) {
      return Html.NOTHING;
    }
    HtmlTable table =
        change == null
            ? new HtmlTable("rules", "Rule", "Target", "Plan")
            : new HtmlTable("rules", "Rule", "Target", "Today", "Plan");
    for (RuleOutcome outcome : outcomes) {
      List<Cell> cells =
          new ArrayList<>(List.of(Cell.text(outcome.subject()), Cell.text(outcome.target())));
      if (change != null) {
        cells.add(
            change.outcomesToday().stream()
                .filter(
                    one ->
                        one.subject().equals(outcome.subject())
                            && one.target().equals(outcome.target()))
                .findFirst()
                .map(RuleSection::verdict)
                .orElse(Cell.text("–")));
      }
      cells.add(verdict(outcome));
      table.add(cells);
    }
    return Html.card("Service and rules", table.brief());
  }

  private static Cell verdict(RuleOutcome outcome) {
    String word = outcome.kept() ? "kept" : "broken";
    Html mark =
        Html.element(
            "b", outcome.kept() ? "✓" : "✗", "class", word, "role", "img", "aria-label", word);
    return new Cell(Html.join(mark, Html.text(outcome.actual())), Optional.empty());
  }
}
