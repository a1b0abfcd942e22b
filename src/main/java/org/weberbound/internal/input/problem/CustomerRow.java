package org.weberbound.internal.input.problem;

import org.weberbound.CustomerTerms;
import org.weberbound.Location;

/**
 * A customer as its table has it, before it has an id of its own.
 *
 * @param key the text in the id column, or nothing
 * @param name what people call it, or nothing; so too the city
 */
record CustomerRow(
    String key, Location place, double demand, CustomerTerms terms, String name, String city) {
  CustomerRow withDemand(double total) {
    return new CustomerRow(key, place, total, terms, name, city);
  }
}
