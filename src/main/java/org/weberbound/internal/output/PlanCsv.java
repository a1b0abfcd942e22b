package org.weberbound.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.weberbound.DistanceUnit;

/** A plan as tables for a spreadsheet. Scripts read them, so new columns go at the end. */
public final class PlanCsv {
  /** A column's heading, and its text or number in a row. */
  public record Column<T>(String name, Function<T, Object> value) {}

  /** How the table of suppliers' flows starts, by which it is told from a user's file. */
  public static final String SUPPLIER_FLOWS_SIGNATURE = "supplier,facility,amount,distance,cost\n";

  private PlanCsv() {}

  public static void writeFacilities(PlanFigures plan, Writer out) throws IOException {
    Axes axes = Axes.of(plan.problem());
    List<Column<FacilityFigures>> columns =
        new ArrayList<>(
            List.of(
                new Column<>("id", one -> one.site().facility()),
                ofPlace(axes.firstName(), one -> axes.first(one.site().location())),
                ofPlace(axes.secondName(), one -> axes.second(one.site().location())),
                new Column<>("load", one -> one.site().load()),
                new Column<>("capacity", one -> one.facility().capacity()),
                new Column<>("placement", one -> JsonOutput.name(one.placement())),
                new Column<>("customers", FacilityFigures::customers),
                new Column<>("cost", FacilityFigures::cost),
                new Column<>("mean_distance", FacilityFigures::meanDistance),
                new Column<>("longest_distance", FacilityFigures::longestDistance),
                ofPlace("nearest_customer", one -> plan.customerId(one.nearestCustomer())),
                ofPlace("nearest_distance", FacilityFigures::nearestDistance),
                new Column<>("capacity_value", one -> one.site().capacityValue())));
    if (plan.problem().isGeographic()) {
      columns.add(
          new Column<>("nearest_town", one -> one.town().map(NearestTown::fullName).orElse("")));
      columns.add(townDistance(DistanceUnit.KM));
    }
    if (!plan.problem().isBasic()) {
      addPlannersColumns(columns, plan.problem().unit());
    }
    write(columns, plan.facilities(), out);
  }

  /** The terms keep the names that a table of facilities has for them, and so the costs cannot. */
  private static void addPlannersColumns(List<Column<FacilityFigures>> columns, DistanceUnit unit) {
    columns.add(new Column<>("open", FacilityFigures::open));
    columns.add(new Column<>("candidate", one -> one.candidate().orElse("")));
    columns.add(new Column<>("optional", one -> one.facility().isOptional()));
    columns.add(new Column<>("fixed_cost", one -> one.facility().fixedCost()));
    columns.add(new Column<>("handling_cost", one -> one.facility().handlingCost()));
    columns.add(new Column<>("min_load", one -> one.facility().minLoad()));
    for (CostPart part : CostPart.values()) {
      columns.add(new Column<>(part.column(), one -> part.of(one.costs())));
    }
    if (unit != DistanceUnit.KM) {
      columns.add(townDistance(unit));
    }
  }

  private static Column<FacilityFigures> ofPlace(
      String name, Function<FacilityFigures, Object> value) {
    return new Column<>(name, one -> one.hasPlace() ? value.apply(one) : "");
  }

  private static Column<FacilityFigures> townDistance(DistanceUnit unit) {
    return new Column<>(
        "nearest_town_" + unit.symbol(),
        one -> one.town().map(town -> town.distanceIn(unit)).orElse(Double.NaN));
  }

  public static void writeSupplierFlows(PlanFigures plan, Writer out) throws IOException {
    List<Column<SupplierFlow>> columns =
        List.of(
            new Column<>("supplier", one -> plan.supplierId(one.supplier())),
            new Column<>("facility", one -> plan.facilityId(one.facility())),
            new Column<>("amount", SupplierFlow::amount),
            new Column<>("distance", SupplierFlow::distance),
            new Column<>("cost", SupplierFlow::cost));
    write(columns, plan.supplierFlows(), out);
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
