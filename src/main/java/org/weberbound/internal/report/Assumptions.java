package org.weberbound.internal.report;

import static org.weberbound.internal.output.Numbers.rounded;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.Problem;
import org.weberbound.internal.output.CostPart;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.Units;

/** What a plan takes for granted, for a reader who saw neither the input nor the command. */
final class Assumptions {
  private static final int MAX_LISTED = 100;
  private static final int MAX_LENGTH = 1000;

  private Assumptions() {}

  /** Returns the groups of assumptions; {@code ofToday} is empty without a comparison. */
  static Html of(PlanFigures plan, List<String> ofToday) {
    return Html.join(
        group("The input", plan.details().assumptions()),
        group("The model", ofModel(plan.problem())),
        group("Today’s network", ofToday));
  }

  private static List<String> ofModel(Problem problem) {
    List<String> sentences = new ArrayList<>();
    DoubleSummaryStatistics demands =
        problem.customers().stream().mapToDouble(Customer::demand).summaryStatistics();
    if (demands.getCount() > 1 && demands.getMin() == demands.getMax()) {
      sentences.add(
          "Every customer has a demand of " + rounded(demands.getMax()) + ", so all count alike.");
    }
    sentences.add(shipping(problem));
    sentences.addAll(supply(problem));
    addTerm(sentences, problem, "An open facility has a fixed cost of %s.", Facility::fixedCost);
    addTerm(sentences, problem, "Handling costs %s for each unit shipped.", Facility::handlingCost);
    sentences.add(lengths(problem));
    sentences.add(capacities(problem));
    addTerm(sentences, problem, "An open facility must ship a minimum of %s.", Facility::minLoad);
    sentences.addAll(sites(problem));
    return sentences;
  }

  private static String shipping(Problem problem) {
    boolean ownRates =
        IntStream.range(0, problem.customers().size())
            .anyMatch(j -> problem.customerTerms(j).rate() != 1);
    return "A shipment costs its amount times its length"
        + (problem.rate() == 1 ? "" : " times a rate of " + rounded(problem.rate()))
        + (ownRates ? " times its customer’s rate" : "")
        + (problem.hasCosts() ? " times its link’s rate" : "")
        + (CostPart.usedBy(problem).size() > 1
            ? "."
            : ". The shipping cost includes nothing for the sites.");
  }

  private static List<String> supply(Problem problem) {
    if (problem.suppliers().isEmpty()) {
      return List.of();
    }
    String source;
    if (problem.suppliers().size() == 1) {
      source = "the one supplier";
    } else if (problem.suppliers().get(0).share().isPresent()) {
      source = "all suppliers, in proportion to their shares";
    } else {
      source = "the supplier that is cheapest for it";
    }
    return List.of(
        "Each facility draws its load from "
            + source
            + ". That costs the amount times the length times the supplier’s rate, and no supplier runs short.");
  }

  private static String lengths(Problem problem) {
    String measured = "Lengths are measured by " + new Units(problem).distanceName();
    if (problem.circuity() == 1) {
      return measured + (problem.isGeographic() ? ", not along roads." : ".");
    }
    return measured
        + ", times "
        + rounded(problem.circuity())
        + " to stand for the roads. Limits and service levels speak of these lengths; the map’s scale and a site’s radius are straight.";
  }

  private static List<String> sites(Problem problem) {
    List<String> sentences = new ArrayList<>();
    long optional = problem.facilities().stream().filter(Facility::isOptional).count();
    if (optional > 0) {
      String which =
          optional == problem.facilities().size()
              ? "Any facility"
              : rounded((double) optional) + " of the facilities";
      sentences.add(
          which
              + " may stay closed, at no cost. What it costs to close or move a site is not counted.");
    }
    if (problem.facilities().stream().anyMatch(facility -> facility.anchor().isEmpty())) {
      sentences.add("A facility that is not tied to a place " + freedom(problem));
    }
    return sentences;
  }

  private static String freedom(Problem problem) {
    if (problem.candidates().isEmpty()) {
      return "may stand anywhere" + (problem.isGeographic() ? ", whatever the terrain." : ".");
    }
    return problem.hasCandidatesAtCustomers()
        ? "stands at a customer, and no two at the same."
        : "stands on a candidate site, and no two on the same. There "
            + (problem.candidates().size() == 1 ? "is " : "are ")
            + rounded(problem.candidates().size())
            + " to choose from.";
  }

  private static void addTerm(
      List<String> sentences, Problem problem, String sentence, ToDoubleFunction<Facility> term) {
    DoubleSummaryStatistics values =
        problem.facilities().stream().mapToDouble(term).summaryStatistics();
    if (values.getMax() > 0) {
      String from = values.getMin() < values.getMax() ? rounded(values.getMin()) + " to " : "";
      sentences.add(sentence.replace("%s", from + rounded(values.getMax())));
    }
  }

  private static String capacities(Problem problem) {
    DoubleSummaryStatistics capacities =
        problem.facilities().stream().mapToDouble(Facility::capacity).summaryStatistics();
    if (Double.isInfinite(capacities.getMin())) {
      return "Facilities have no limit on their capacity.";
    }
    String limit =
        capacities.getMin() == capacities.getMax() ? rounded(capacities.getMax()) : "its capacity";
    return "Each facility ships at most "
        + limit
        + (problem.isSingleSource()
            ? ". Each customer is served by a single one."
            : ". A customer may be split between several.");
  }

  private static Html group(String heading, List<String> sentences) {
    if (sentences.isEmpty()) {
      return Html.NOTHING;
    }
    List<Html> items = new ArrayList<>();
    sentences.stream()
        .limit(MAX_LISTED)
        .forEach(sentence -> items.add(Html.element("li", Names.clipped(sentence, MAX_LENGTH))));
    if (sentences.size() > MAX_LISTED) {
      items.add(Html.element("li", "And " + rounded(sentences.size() - MAX_LISTED) + " more."));
    }
    return Html.join(Html.element("h3", heading), Html.element("ul", Html.join(items)));
  }
}
