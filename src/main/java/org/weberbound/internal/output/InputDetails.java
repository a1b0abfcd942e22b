package org.weberbound.internal.output;

import java.util.List;

/**
 * What the input said beyond the problem itself.
 *
 * @param names each customer's name, "" where it has none; empty if none has
 * @param cities each customer's city, in the same way
 * @param assumptions how the input was understood, in sentences
 */
public record InputDetails(List<String> names, List<String> cities, List<String> assumptions) {
  public static final InputDetails NONE = new InputDetails(List.of(), List.of(), List.of());

  public String name(int customer) {
    return names.isEmpty() ? "" : names.get(customer);
  }

  public String city(int customer) {
    return cities.isEmpty() ? "" : cities.get(customer);
  }
}
