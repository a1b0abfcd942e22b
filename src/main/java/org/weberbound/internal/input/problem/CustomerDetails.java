package org.weberbound.internal.input.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a table tells of its customers besides what the problem holds.
 *
 * @param columns the name of each column in use, by its use
 * @param summedRows how many rows went into the customers' totals, if they were added up
 * @param names one for each customer, or none at all; so too the cities
 */
public record CustomerDetails(
    Map<String, String> columns,
    boolean defaultDemand,
    int skippedRows,
    int summedRows,
    List<String> names,
    List<String> cities) {
  static final CustomerDetails NONE =
      new CustomerDetails(Map.of(), false, 0, 0, List.of(), List.of());

  public Optional<String> name(int customer) {
    return entry(names, customer);
  }

  public Optional<String> city(int customer) {
    return entry(cities, customer);
  }

  private static Optional<String> entry(List<String> texts, int customer) {
    return texts.isEmpty()
        ? Optional.empty()
        : Optional.of(texts.get(customer)).filter(text -> !text.isEmpty());
  }
}
