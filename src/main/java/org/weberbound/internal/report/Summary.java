package org.weberbound.internal.report;

import static org.weberbound.internal.output.Numbers.counted;
import static org.weberbound.internal.output.Numbers.rounded;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.weberbound.Customer;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Statistics;
import org.weberbound.internal.output.Delivery;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;

/** A plan in plain words, for a reader who knows nothing of the solver. */
final class Summary {
  private final PlanFigures plan;
  private final Problem problem;
  private final Result result;
  private final Units units;
  private final double demand;

  Summary(PlanFigures plan) {
    this.plan = plan;
    problem = plan.problem();
    result = plan.result();
    units = new Units(problem);
    demand = problem.customers().stream().mapToDouble(Customer::demand).sum();
  }

  String title() {
    return counted(problem.facilities().size(), "facility", "facilities")
        + " for "
        + counted(problem.customers().size(), "customer", "customers");
  }

  Html verdict() {
    return Html.join(Html.element("strong", claim()), Html.text(explanation()));
  }

  Html keyFigures() {
    double haul =
        plan.deliveries().stream().mapToDouble(one -> one.amount() * one.distance()).sum();
    double longest = plan.deliveries().stream().mapToDouble(Delivery::distance).max().orElse(0);
    long split = IntStream.range(0, problem.customers().size()).filter(plan::isSplit).count();
    return Html.join(
        figure("Shipping cost", rounded(result.cost()), costFormula()),
        figure(
            "Proven gap",
            Numbers.gap(result.gap()),
            "no plan costs less than " + Numbers.bound(result.lowerBound())),
        figure(
            "Mean distance", units.distance(haul / demand), "longest " + units.distance(longest)),
        figure(
            "Demand served",
            rounded(demand),
            split == 0
                ? "no customer is split"
                : counted(split, "customer is", "customers are") + " split"));
  }

  /** Returns how far half and nine tenths of the demand travel at most. */
  String reach() {
    List<Delivery> byDistance =
        plan.deliveries().stream().sorted(Comparator.comparingDouble(Delivery::distance)).toList();
    if (byDistance.isEmpty()) {
      return "Nothing is shipped.";
    }
    return "Half of the demand is served within %s, and 90%% within %s."
        .formatted(
            units.distance(quantile(byDistance, 0.5)), units.distance(quantile(byDistance, 0.9)));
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
    return result.lowerBound() > 0
        ? "No other plan can save more than " + Numbers.gap(result.gap()) + " of this plan’s cost."
        : "This is the best plan found, but nothing is proven about it yet.";
  }

  private String explanation() {
    String proof =
        result.lowerBound() > 0
            ? "It costs %s, and every way of placing the facilities and serving the customers is proven to cost at least %s."
                .formatted(rounded(result.cost()), Numbers.bound(result.lowerBound()))
            : "It costs " + rounded(result.cost()) + ".";
    return switch (result.status()) {
      case OPTIMAL -> proof;
      case TIME_LIMIT ->
          proof + " The search reached its time limit; more time may narrow the gap.";
      case INTERRUPTED -> proof + " The search was stopped early; a full run may narrow the gap.";
    };
  }

  private String costFormula() {
    String length = units.suffix().isEmpty() ? "distance" : units.suffix().strip();
    return "sum of amount × " + length + (problem.hasCosts() ? " × rate" : "");
  }

  private double quantile(List<Delivery> byDistance, double share) {
    double served = 0;
    for (Delivery delivery : byDistance) {
      served += delivery.amount();
      if (served >= share * demand) {
        return delivery.distance();
      }
    }
    return byDistance.get(byDistance.size() - 1).distance();
  }

  private static Html figure(String name, String value, String note) {
    return Html.element(
        "div",
        Html.join(
            Html.element("dt", name),
            Html.element("dd", value, "class", "value"),
            Html.element("dd", note, "class", "note")));
  }
}
