package org.weberbound.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.Customer;
import org.weberbound.internal.output.Delivery;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;
import tools.jackson.core.JsonGenerator;

/**
 * Writes the map's dots and their shipments by column, which is shorter and faster to load. The
 * named customers come first, and then the bins, which have no text.
 */
final class DotColumns {
  private final JsonGenerator json;
  private final MapDots dots;

  DotColumns(JsonGenerator json, MapDots dots) {
    this.json = json;
    this.dots = dots;
  }

  void writeCustomers(PlanFigures plan) {
    List<Customer> customers = plan.problem().customers();
    json.writeObjectPropertyStart("customers");
    writeTexts("id", plan::customerId);
    if (!plan.details().names().isEmpty()) {
      writeTexts("name", plan.details()::name);
    }
    if (!plan.details().cities().isEmpty()) {
      writeTexts("city", plan.details()::city);
    }
    writeCoordinates("x", j -> customers.get(j).location().x());
    writeCoordinates("y", j -> customers.get(j).location().y());
    json.writeArrayPropertyStart("demand");
    IntStream.of(dots.named()).forEach(j -> json.writeNumber(Numbers.exact(plan.demand(j))));
    dots.bins().forEach(bin -> writeBrief(sum(bin, plan::demand)));
    json.writeEndArray();
    writeColumn("binSizes", dots.bins(), bin -> bin.length);
    json.writeEndObject();
  }

  /** A bin has one shipment, from its members' main supplier, of their mean length. */
  void writeShipments(PlanFigures network) {
    int[] named = dots.named();
    Stream<Delivery> ofNamed =
        network.deliveries().stream()
            .mapMulti(
                (one, kept) -> {
                  int dot = Arrays.binarySearch(named, one.customer());
                  if (dot >= 0) {
                    kept.accept(
                        new Delivery(
                            one.facility(), dot, one.amount(), one.distance(), one.cost()));
                  }
                });
    Stream<Delivery> ofBins =
        IntStream.range(0, dots.bins().size())
            .mapToObj(b -> delivery(network, dots.bins().get(b), named.length + b))
            .filter(one -> one.facility() >= 0);
    List<Delivery> shipments = Stream.concat(ofNamed, ofBins).toList();
    json.writeObjectPropertyStart("shipments");
    writeColumn("site", shipments, Delivery::facility);
    writeColumn("customer", shipments, Delivery::customer);
    writeColumn("amount", shipments, Delivery::amount);
    writeColumn("distance", shipments, Delivery::distance);
    json.writeEndObject();
  }

  private static Delivery delivery(PlanFigures network, int[] bin, int dot) {
    double demand = sum(bin, network::demand);
    return new Delivery(
        network.mainSupplier(bin[0]),
        dot,
        demand,
        demand > 0 ? sum(bin, network::haul) / demand : 0,
        sum(bin, network::cost));
  }

  private void writeTexts(String name, IntFunction<String> text) {
    json.writeArrayPropertyStart(name);
    IntStream.of(dots.named()).forEach(j -> json.writeString(Names.clipped(text.apply(j))));
    json.writeEndArray();
  }

  /** Coordinates keep all their digits, since a plane's origin may be far off. */
  private void writeCoordinates(String name, IntToDoubleFunction coordinate) {
    json.writeArrayPropertyStart(name);
    IntStream.of(dots.named())
        .forEach(j -> json.writeNumber(Numbers.exact(coordinate.applyAsDouble(j))));
    dots.bins().forEach(bin -> json.writeNumber(Numbers.exact(sum(bin, coordinate) / bin.length)));
    json.writeEndArray();
  }

  private <T> void writeColumn(String name, List<T> rows, ToDoubleFunction<T> value) {
    json.writeArrayPropertyStart(name);
    rows.forEach(row -> writeBrief(value.applyAsDouble(row)));
    json.writeEndArray();
  }

  /** Writes the seven digits that the page shows, and whole numbers in full. */
  private void writeBrief(double value) {
    if (value == (int) value || !Float.isFinite((float) value)) {
      json.writeNumber(Numbers.exact(value));
    } else {
      json.writeNumber((float) value);
    }
  }

  private static double sum(int[] bin, IntToDoubleFunction value) {
    double sum = 0;
    for (int customer : bin) {
      sum += value.applyAsDouble(customer);
    }
    return sum;
  }
}
