package org.weberbound.internal.output;

import java.io.IOException;
import java.io.Writer;
import org.weberbound.Problem;
import org.weberbound.Site;

/** A plan as tables for a spreadsheet. Scripts read them, so new columns go at the end. */
public final class PlanCsv {
  private PlanCsv() {}

  public static void writeFacilities(PlanFigures plan, Writer out) throws IOException {
    Axes axes = Axes.of(plan.problem());
    SafeCsv csv =
        new SafeCsv(
            out,
            "id",
            axes.firstName(),
            axes.secondName(),
            "load",
            "capacity",
            "placement",
            "customers",
            "cost",
            "mean_distance",
            "longest_distance",
            "nearest_customer",
            "nearest_distance",
            "capacity_value");
    for (FacilityFigures figures : plan.facilities()) {
      Site site = figures.site();
      csv.row(
          site.facility(),
          axes.first(site.location()),
          axes.second(site.location()),
          site.load(),
          figures.facility().capacity(),
          JsonOutput.name(figures.placement()),
          figures.customers(),
          figures.cost(),
          figures.meanDistance(),
          figures.longestDistance(),
          figures.nearestCustomer().id(),
          figures.nearestDistance(),
          site.capacityValue());
    }
  }

  public static void writeShipments(PlanFigures plan, Writer out) throws IOException {
    Problem problem = plan.problem();
    SafeCsv csv = new SafeCsv(out, "facility", "customer", "amount", "distance", "cost");
    for (Delivery delivery : plan.deliveries()) {
      csv.row(
          problem.facilities().get(delivery.facility()).id(),
          problem.customers().get(delivery.customer()).id(),
          delivery.amount(),
          delivery.distance(),
          delivery.cost());
    }
  }
}
