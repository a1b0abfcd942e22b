package org.weberbound.internal.report;

import static org.weberbound.internal.report.Html.element;

import java.util.Locale;
import java.util.stream.IntStream;
import org.weberbound.Location;
import org.weberbound.Site;
import org.weberbound.internal.output.FacilityFigures;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;

/** The rows of the report's table of facilities; page.html has the header. */
final class FacilityTable {
  private static final int VALUE_DIGITS = 3;
  private static final int COST_DIGITS = 5;

  private final PlanFigures plan;
  private final Units units;

  FacilityTable(PlanFigures plan) {
    this.plan = plan;
    units = new Units(plan.problem());
  }

  Html rows() {
    return Html.join(IntStream.range(0, plan.facilities().size()).mapToObj(this::row).toList());
  }

  private Html row(int index) {
    FacilityFigures figures = plan.facilities().get(index);
    Site site = figures.site();
    String away =
        figures.nearestDistance() == 0
            ? "at the site"
            : units.distance(figures.nearestDistance()) + " away";
    Html cells =
        Html.join(
            element(
                "th", Html.join(named(site.facility(), place(site)), tie(figures)), "scope", "row"),
            element("td", named(figures.nearestCustomer().id(), away), "class", "text"),
            number(site.load(), named(Numbers.rounded(site.load()), use(figures))),
            number(figures.customers(), Html.text(Numbers.rounded(figures.customers()))),
            distance(figures.meanDistance()),
            distance(figures.longestDistance()),
            number(figures.cost(), Html.text(Numbers.rounded(figures.cost(), COST_DIGITS))),
            number(
                site.capacityValue(),
                Html.text(Numbers.rounded(site.capacityValue(), VALUE_DIGITS))));
    return element("tr", cells, "data-facility", Integer.toString(index), "tabindex", "0");
  }

  private String place(Site site) {
    Location at = site.location();
    return plan.problem().isGeographic()
        ? String.format(Locale.ROOT, "%.4f, %.4f", at.lat(), at.lon())
        : Numbers.ungrouped(at.x()) + ", " + Numbers.ungrouped(at.y());
  }

  private Html tie(FacilityFigures figures) {
    return switch (figures.placement()) {
      case FREE -> Html.NOTHING;
      case FIXED -> element("small", "fixed");
      case WITHIN_RADIUS ->
          element("small", "may move " + units.distance(figures.facility().radius()));
    };
  }

  private static String use(FacilityFigures figures) {
    double capacity = figures.facility().capacity();
    if (capacity == 0 || Double.isInfinite(capacity)) {
      return capacity == 0 ? "no capacity" : "no limit";
    }
    // Rounded down, so that only a full facility reads 100%.
    int percent = (int) (100 * figures.site().load() / capacity + 1e-6);
    return percent + "% of " + Numbers.rounded(capacity);
  }

  private Html distance(double value) {
    return number(Double.isNaN(value) ? 0 : value, Html.text(units.distance(value)));
  }

  private static Html named(String name, String note) {
    return Html.join(element("bdi", name), element("small", note));
  }

  private static Html number(double value, Html shown) {
    return element("td", shown, "data-value", Numbers.exact(value));
  }
}
