package org.weberbound.internal.solve;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weberbound.Problem;
import org.weberbound.internal.model.Instance;

/** Names customers in messages. */
final class CustomerNames {
  private static final int SHOWN = 20;

  private CustomerNames() {}

  /** Returns the ids of some of an instance's customers, in the problem's order. */
  static List<String> ids(Problem problem, Instance instance, IntStream customers) {
    return customers
        .map(j -> instance.customers.source[j])
        .sorted()
        .mapToObj(j -> problem.customers().get(j).id())
        .toList();
  }

  /** Returns the first ids, in quotes if they hold a comma, and how many more there are. */
  static String shown(List<String> ids) {
    return ids.stream()
            .limit(SHOWN)
            .map(id -> id.contains(",") ? '"' + id + '"' : id)
            .collect(Collectors.joining(", "))
        + (ids.size() > SHOWN ? " and " + (ids.size() - SHOWN) + " more" : "");
  }
}
