package org.weberbound.internal.input.problem;

import java.util.List;
import java.util.Optional;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;

/**
 * What the main file says, before the options complete it.
 *
 * @param facilities none when the file lists only customers
 * @param costs a row for each facility
 */
record Contents(
    String name,
    FacilityContext context,
    List<Customer> customers,
    List<Facility> facilities,
    Optional<Distance> distance,
    Optional<double[][]> costs,
    CustomerDetails details) {

  static Contents ofCustomers(
      String name, FacilityContext context, List<Customer> customers, CustomerDetails details) {
    return new Contents(
        name, context, customers, List.of(), Optional.empty(), Optional.empty(), details);
  }

  boolean geographic() {
    return context.geographic();
  }

  Contents measuredBy(Optional<Distance> stated) {
    return new Contents(name, context, customers, facilities, stated, costs, details);
  }
}
