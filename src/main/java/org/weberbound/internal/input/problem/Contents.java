package org.weberbound.internal.input.problem;

import java.util.List;
import java.util.Optional;
import org.weberbound.Customer;
import org.weberbound.CustomerTerms;
import org.weberbound.Distance;
import org.weberbound.internal.input.source.FileContent;

/**
 * What the main file says, before the options complete it.
 *
 * @param terms one for each customer
 * @param facilities none when the file lists only customers
 * @param costs a row for each facility
 */
record Contents(
    String name,
    FacilityContext context,
    List<Customer> customers,
    List<CustomerTerms> terms,
    List<ListedFacility> facilities,
    Optional<Distance> distance,
    Optional<double[][]> costs,
    Rules rules,
    CustomerDetails details) {

  static Contents ofCustomers(
      String name,
      FacilityContext context,
      List<Customer> customers,
      List<CustomerTerms> terms,
      CustomerDetails details) {
    return new Contents(
        name,
        context,
        customers,
        terms,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Rules.NONE,
        details);
  }

  boolean geographic() {
    return context.geographic();
  }

  /** Returns whether it is a JSON instance, and so has no columns. */
  boolean isInstance() {
    return details.columns().isEmpty();
  }

  /** Returns what a side table must agree with, which may be a sheet of the main file. */
  FacilityContext contextFor(FileContent table, FileContent main) {
    return table.hasSameBytes(main) ? context : context.inOtherFile();
  }

  Contents measuredBy(Optional<Distance> stated) {
    return new Contents(name, context, customers, terms, facilities, stated, costs, rules, details);
  }
}
