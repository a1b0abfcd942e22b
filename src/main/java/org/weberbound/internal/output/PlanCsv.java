package org.weberbound.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** A plan as tables for a spreadsheet. Scripts read them, so new columns go at the end. */
public final class PlanCsv {
  /** A column's heading, and its text or number in a row. */
  public record Column<T>(String name, Function<T, Object> value) {}

  private PlanCsv() {}

  public static void writeFacilities(PlanFigures plan, Writer out) throws IOException {
    Axes axes = Axes.of(plan.problem());
    List<Column<FacilityFigures>> columns =
        new ArrayList<>(
            List.of(
                new Column<>("id", one -> one.site().facility()),
                new Column<>(axes.firstName(), one -> axes.first(one.site().location())),
                new Column<>(axes.secondName(), one -> axes.second(one.site().location())),
                new Column<>("load", one -> one.site().load()),
                new Column<>("capacity", one -> one.facility().capacity()),
                new Column<>("placement", one -> JsonOutput.name(one.placement())),
                new Column<>("customers", FacilityFigures::customers),
                new Column<>("cost", FacilityFigures::cost),
                new Column<>("mean_distance", FacilityFigures::meanDistance),
                new Column<>("longest_distance", FacilityFigures::longestDistance),
                new Column<>("nearest_customer", one -> plan.customerId(one.nearestCustomer())),
                new Column<>("nearest_distance", FacilityFigures::nearestDistance),
                new Column<>("capacity_value", one -> one.site().capacityValue())));
    if (plan.problem().isGeographic()) {
      columns.add(
          new Column<>("nearest_town", one -> one.town().map(NearestTown::fullName).orElse("")));
      columns.add(
          new Column<>(
              "nearest_town_km",
              one -> one.town().map(town -> Math.rint(town.km())).orElse(Double.NaN)));
    }
    write(columns, plan.facilities(), out);
  }

  public static void writeShipments(PlanFigures plan, Writer out) throws IOException {
    List<Column<Delivery>> columns =
        new ArrayList<>(
            List.of(
                new Column<>("facility", one -> plan.facilityId(one.facility())),
                new Column<>("customer", one -> plan.customerId(one.customer())),
                new Column<>("amount", Delivery::amount),
                new Column<>("distance", Delivery::distance),
                new Column<>("cost", Delivery::cost)));
    columns.addAll(customerDetails(plan.details(), Delivery::customer));
    write(columns, plan.deliveries(), out);
  }

  /** Returns the columns of a row's customer's name and city, as far as the input had them. */
  public static <T> List<Column<T>> customerDetails(
      InputDetails details, ToIntFunction<T> customer) {
    List<Column<T>> columns = new ArrayList<>();
    if (!details.names().isEmpty()) {
      columns.add(new Column<>("customer_name", row -> details.name(customer.applyAsInt(row))));
    }
    if (!details.cities().isEmpty()) {
      columns.add(new Column<>("customer_city", row -> details.city(customer.applyAsInt(row))));
    }
    return columns;
  }

  public static <T> void write(List<Column<T>> columns, Iterable<T> rows, Writer out)
      throws IOException {
    SafeCsv csv = new SafeCsv(out, columns.stream().map(Column::name).toArray(String[]::new));
    Object[] cells = new Object[columns.size()];
    for (T row : rows) {
      Arrays.setAll(cells, c -> columns.get(c).value().apply(row));
      csv.row(cells);
    }
  }
}
