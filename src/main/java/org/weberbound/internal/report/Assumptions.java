package org.weberbound.internal.report;

import static org.weberbound.internal.output.Numbers.rounded;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.Problem;
import org.weberbound.internal.output.PlanFigures;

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
    sentences.add(
        "A shipment costs its amount times its length"
            + (problem.hasCosts() ? " times its link’s rate" : "")
            + ". The shipping cost includes nothing for the sites.");
    sentences.add(
        "Lengths are measured by "
            + new Units(problem).distanceName()
            + (problem.isGeographic() ? ", not along roads." : "."));
    sentences.add(capacities(problem));
    if (problem.facilities().stream().anyMatch(facility -> facility.anchor().isEmpty())) {
      sentences.add(
          "A facility that is not tied to a place may stand anywhere"
              + (problem.isGeographic() ? ", whatever the terrain." : "."));
    }
    return sentences;
  }

  private static String capacities(Problem problem) {
    DoubleSummaryStatistics capacities =
        problem.facilities().stream().mapToDouble(Facility::capacity).summaryStatistics();
    if (Double.isInfinite(capacities.getMin())) {
      return "Facilities have no limit on their capacity.";
    }
    String limit =
        capacities.getMin() == capacities.getMax() ? rounded(capacities.getMax()) : "its capacity";
    return "Each facility ships at most " + limit + ". A customer may be split between several.";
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
