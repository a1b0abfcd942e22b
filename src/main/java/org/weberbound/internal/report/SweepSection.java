package org.weberbound.internal.report;

import static org.weberbound.internal.report.Html.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.sweep.CountOutcome;
import org.weberbound.internal.sweep.SweepResult;
import org.weberbound.internal.sweep.SweepText;

/** The part of a sweep's report that compares the counts. */
final class SweepSection {
  private SweepSection() {}

  static Html of(SweepResult sweep) {
    List<String> names = SweepText.header(sweep);
    List<Html> header = new ArrayList<>();
    for (String name : names) {
      header.add(element("th", name, "class", alignment(header.size())));
    }
    List<Html> rows = sweep.outcomes().stream().map(one -> row(sweep, one, names)).toList();
    return Template.fill(
        "sweep.html",
        Map.of(
            "verdict", verdict(sweep),
            "header", Html.join(header),
            "rows", Html.join(rows),
            "featured",
                Html.text(Numbers.counted(sweep.featured().count(), "facility", "facilities"))));
  }

  private static Html verdict(SweepResult sweep) {
    if (sweep.choice().isEmpty() && !sweep.problems().largest().isBasic()) {
      return Html.text(
          "Each count is costed under all the rules, with the costs that are listed below.");
    }
    if (sweep.choice().isEmpty()) {
      return Html.text(
          "More facilities never cost more to ship from. One more is worth having where the curve"
              + " falls by more than a facility costs.");
    }
    List<String> sentences = SweepText.verdict(sweep);
    return Html.join(
        element("strong", sentences.get(0)),
        Html.text(String.join(" ", sentences.subList(1, sentences.size()))));
  }

  private static Html row(SweepResult sweep, CountOutcome outcome, List<String> names) {
    List<String> texts = SweepText.cells(sweep, outcome);
    List<Html> cells = new ArrayList<>();
    if (outcome instanceof CountOutcome.Solved) {
      String page = SweepFolder.nameFor(outcome.count()) + "/" + PlanFiles.REPORT;
      cells.add(cell(names, 0, element("a", texts.get(0), "href", page)));
      for (String text : texts.subList(1, texts.size())) {
        cells.add(cell(names, cells.size(), Html.text(text)));
      }
    } else {
      cells.add(cell(names, 0, Html.text(texts.get(0))));
      cells.add(element("td", texts.get(1), "class", "text", "colspan", "" + (names.size() - 1)));
    }
    return element(
        "tr", Html.join(cells), "class", outcome.equals(sweep.featured()) ? "selected" : "");
  }

  private static Html cell(List<String> names, int column, Html content) {
    return element("td", content, "class", alignment(column), "data-label", names.get(column));
  }

  private static String alignment(int column) {
    return column < SweepText.TEXT_COLUMNS ? "text" : "number";
  }
}
