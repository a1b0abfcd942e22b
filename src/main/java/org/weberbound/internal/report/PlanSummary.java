package org.weberbound.internal.report;

import static org.weberbound.internal.output.Numbers.counted;
import static org.weberbound.internal.output.Numbers.rounded;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Statistics;
import org.weberbound.internal.output.CostPart;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.Units;

/** A plan in plain words, for a reader who knows nothing of the solver. */
final class PlanSummary {
  /** Up to this gap, the plan is as good as its input is likely to be. */
  private static final double NARROW_GAP = 0.05;

  /** Above this gap, the bound says too little to decide by. */
  private static final double WIDE_GAP = 0.2;

  private final PlanFigures plan;
  private final Problem problem;
  private final Result result;
  private final Units units;

  PlanSummary(PlanFigures plan) {
    this.plan = plan;
    problem = plan.problem();
    result = plan.result();
    units = new Units(problem);
  }

  String title() {
    return counted(plan.openFacilities().size(), "facility", "facilities")
        + " for "
        + counted(problem.customers().size(), "customer", "customers");
  }

  Html verdict() {
    Html words = Html.join(Html.element("strong", claim()), Html.text(explanation()));
    return Html.element(
        "p", words, "class", result.gap() > WIDE_GAP ? "verdict caution" : "verdict");
  }

  Html keyFigures() {
    long split = IntStream.range(0, problem.customers().size()).filter(plan::isSplit).count();
    return Html.join(
        figure(costName(problem), rounded(result.cost()), costFormula()),
        figure(
            "Proven gap",
            Numbers.gap(result.gap()),
            result.lowerBound() > 0 || result.gap() == 0
                ? "no plan costs less than " + Numbers.bound(result.lowerBound())
                : "no bound is proven yet"),
        figure(
            "Mean distance",
            units.distance(plan.meanDistance()),
            "longest " + units.distance(plan.longestDistance())),
        figure(
            "Demand served",
            rounded(plan.totalDemand()),
            split == 0
                ? "no customer is split"
                : counted(split, "customer is", "customers are") + " split"));
  }

  /** Returns how far half and nine tenths of the demand travel at most. */
  String reach(DistanceBands bands) {
    if (plan.deliveries().isEmpty()) {
      return "Nothing is shipped.";
    }
    return "Half of the demand is served within %s, and 90%% within %s."
        .formatted(units.distance(bands.quantile(0.5)), units.distance(bands.quantile(0.9)));
  }

  String search() {
    Statistics statistics = result.statistics();
    return String.format(
        Locale.ROOT,
        "Solved by Weberbound with %s: %s in %.2f s, method %s, on %s (%s).",
        units.distanceName(),
        counted(statistics.nodes(), "node", "nodes"),
        statistics.seconds(),
        JsonOutput.name(statistics.method()),
        JsonOutput.name(statistics.backend()),
        statistics.device());
  }

  private String claim() {
    if (result.gap() == 0) {
      return "This plan is proven to be the best possible.";
    }
    if (!(result.lowerBound() > 0)) {
      return "This is the best plan found, but nothing is proven about it yet.";
    }
    String gap = Numbers.gap(result.gap());
    if (result.gap() > WIDE_GAP) {
      return "Little is proven yet: this is the best plan found, but another might cost up to "
          + gap
          + " less.";
    }
    return result.gap() > NARROW_GAP
        ? "This plan is not yet proven close to the best: another might cost up to "
            + gap
            + " less."
        : "No other plan can save more than " + gap + " of this plan’s cost.";
  }

  private String explanation() {
    String proof =
        result.lowerBound() > 0
            ? "It costs %s, and every way of placing the facilities and serving the customers%s is proven to cost at least %s."
                .formatted(
                    rounded(result.cost()),
                    problem.isBasic() ? "" : " within the rules",
                    Numbers.bound(result.lowerBound()))
            : "It costs " + rounded(result.cost()) + ".";
    return proof + ending();
  }

  private String ending() {
    if (result.isOutOfMemory()) {
      return " The search ran out of memory; with more, it may narrow the gap.";
    }
    return switch (result.status()) {
      case OPTIMAL ->
          result.gap() > NARROW_GAP ? " The search was asked to prove no more than this." : "";
      case TIME_LIMIT -> " The search reached its time limit; more time may narrow the gap.";
      case INTERRUPTED -> " The search was stopped early; a full run may narrow the gap.";
    };
  }

  static String costName(Problem problem) {
    return CostPart.usedBy(problem).size() > 1 ? "Total cost" : "Shipping cost";
  }

  private String costFormula() {
    if (CostPart.usedBy(problem).size() > 1) {
      return CostPart.usedBy(problem).stream()
          .map(JsonOutput::name)
          .collect(Collectors.joining(" + "));
    }
    boolean rated =
        problem.hasCosts()
            || IntStream.range(0, problem.customers().size())
                .anyMatch(j -> plan.tariff().rate(0, j) != 1);
    String length = units.suffix().isEmpty() ? "distance" : units.suffix().strip();
    return "sum of amount × " + length + (rated ? " × rate" : "");
  }

  static Html figure(String name, String value, String note) {
    return Html.element(
        "div",
        Html.join(
            Html.element("dt", name),
            Html.element("dd", value, "class", "value"),
            Html.element("dd", note, "class", "note")));
  }
}
