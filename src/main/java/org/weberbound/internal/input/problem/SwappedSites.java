package org.weberbound.internal.input.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.weberbound.Customer;
import org.weberbound.Location;
import org.weberbound.internal.input.source.Source;

/** Two tables may disagree on which coordinate comes first, and each be valid on its own. */
final class SwappedSites {
  private SwappedSites() {}

  /** Warns of sites that are far from the customers, but would be among them if turned round. */
  static void warn(
      Stream<Map.Entry<String, Location>> sites, List<Customer> customers, Source source) {
    Envelope area = new Envelope();
    customers.forEach(
        customer -> area.expandToInclude(customer.location().x(), customer.location().y()));
    Envelope surroundings = area.copy();
    surroundings.expandBy(area.maxExtent());
    List<String> suspects =
        sites
            .filter(site -> !surroundings.contains(site.getValue().x(), site.getValue().y()))
            .filter(site -> area.contains(site.getValue().y(), site.getValue().x()))
            .map(Map.Entry::getKey)
            .toList();
    if (!suspects.isEmpty()) {
      source.warn(
          "puts "
              + Source.quoteAll(suspects)
              + " far from the customers, but among them if the coordinates are swapped",
          "");
    }
  }
}
