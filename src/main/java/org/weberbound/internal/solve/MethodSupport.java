package org.weberbound.internal.solve;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.InvalidInputException;
import org.weberbound.Method;
import org.weberbound.internal.model.Ball;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Operation;
import org.weberbound.internal.rlt.RltMethod;

/** Which bounding method covers which feature of the model. */
public final class MethodSupport {
  private static final String DISTANCES = "covers Euclidean, Manhattan and lp distances, but not ";

  /** Each feature that some method lacks. */
  private static final List<Feature> TABLE =
      List.of(
          new Feature(Set.of(Method.CELLS), distance(Distance.Kind.SQUARED, "squared")),
          new Feature(Set.of(Method.CELLS), distance(Distance.Kind.GREAT_CIRCLE, "great-circle")),
          new Feature(Set.of(Method.CELLS), MethodSupport::radius),
          new Feature(Set.of(Method.CELLS), MethodSupport::networkRules),
          new Feature(Set.of(Method.CELLS), MethodSupport::manyLinks));

  /** The rules beyond the basic model, by the names that the manual gives them. */
  private static final List<Map.Entry<String, Predicate<Instance>>> RULES =
      List.of(
          Map.entry("a distance limit", instance -> instance.customers.hasLimits()),
          Map.entry("service levels", instance -> !instance.rules.levels().isEmpty()),
          Map.entry("optional facilities", anyFacility(Operation::optional)),
          Map.entry("fixed costs", anyFacility(operation -> operation.fixedCost() > 0)),
          Map.entry("handling costs", anyFacility(operation -> operation.handlingCost() > 0)),
          Map.entry("minimum loads", anyFacility(operation -> operation.minLoad() > 0)),
          Map.entry("single sourcing", instance -> instance.rules.singleSource()),
          Map.entry("candidates", instance -> instance.rules.candidates() != null),
          Map.entry("suppliers", instance -> instance.rules.supply().count > 0));

  /**
   * A row of the table.
   *
   * @param methods those that cover it
   * @param use says, for the other methods' refusal, how an instance uses it, if it does
   */
  private record Feature(Set<Method> methods, Function<Instance, Optional<String>> use) {}

  private MethodSupport() {}

  /** Throws {@link InvalidInputException} for an instance that the method cannot solve. */
  public static void check(Method method, Instance instance) {
    for (Feature feature : TABLE) {
      Optional<String> use =
          feature.methods.contains(method) ? Optional.empty() : feature.use.apply(instance);
      if (use.isPresent()) {
        throw new InvalidInputException(
            "the %s method %s; use the cells method"
                .formatted(method.name().toLowerCase(Locale.ROOT), use.get()));
      }
    }
  }

  private static Function<Instance, Optional<String>> distance(Distance.Kind kind, String name) {
    return instance ->
        Optional.of(DISTANCES + name + " ones").filter(unused -> instance.metric.kind() == kind);
  }

  private static Optional<String> radius(Instance instance) {
    return IntStream.range(0, instance.facilityCount)
        .filter(i -> instance.terms(i).region() instanceof Ball)
        .mapToObj(
            i ->
                "covers free and fixed facilities, but facilities[%s] may move within a radius"
                    .formatted(instance.facilitySource[i]))
        .findFirst();
  }

  private static Predicate<Instance> anyFacility(Predicate<Operation> has) {
    return instance -> instance.terms().stream().map(FacilityTerms::operation).anyMatch(has);
  }

  private static Optional<String> networkRules(Instance instance) {
    List<String> used =
        RULES.stream()
            .filter(rule -> rule.getValue().test(instance))
            .map(Map.Entry::getKey)
            .toList();
    return Optional.of("does not cover " + String.join(", ", used))
        .filter(unused -> !instance.basic);
  }

  private static Optional<String> manyLinks(Instance instance) {
    long links = (long) instance.facilityCount * instance.customers.count;
    return links <= RltMethod.MAX_LINKS
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "takes at most %,d links (facilities times customers), but this problem has %,d",
                RltMethod.MAX_LINKS,
                links));
  }
}
