package org.weberbound.internal.output;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weberbound.InboundSupplier;

/**
 * What a plan means for one supplier.
 *
 * @param facilities how many draw from it
 * @param meanDistance the distance that a unit travels from it on average; NaN if none does
 */
public record SupplierFigures(
    InboundSupplier supplier, int facilities, double amount, double meanDistance, double cost) {
  /** Returns the figures of each supplier, in the problem's order. */
  public static List<SupplierFigures> of(PlanFigures plan) {
    Map<Integer, List<SupplierFlow>> flows =
        plan.supplierFlows().stream().collect(Collectors.groupingBy(SupplierFlow::supplier));
    List<InboundSupplier> suppliers = plan.problem().suppliers();
    return IntStream.range(0, suppliers.size())
        .mapToObj(s -> of(suppliers.get(s), flows.getOrDefault(s, List.of())))
        .toList();
  }

  private static SupplierFigures of(InboundSupplier supplier, List<SupplierFlow> own) {
    double amount = own.stream().mapToDouble(SupplierFlow::amount).sum();
    double haul = own.stream().mapToDouble(one -> one.amount() * one.distance()).sum();
    return new SupplierFigures(
        supplier,
        own.size(),
        amount,
        haul / amount,
        own.stream().mapToDouble(SupplierFlow::cost).sum());
  }
}
