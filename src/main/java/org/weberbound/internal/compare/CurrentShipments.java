package org.weberbound.internal.compare;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.weberbound.Backend;
import org.weberbound.InfeasibleException;
import org.weberbound.InvalidInputException;
import org.weberbound.NoPlanException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Solver;
import org.weberbound.internal.compare.CurrentSites.ShippingRule;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.RuleAudit;
import org.weberbound.internal.output.RuleOutcome;

/** Finds the cheapest shipments from today's sites, under as many of the rules as they can keep. */
final class CurrentShipments {
  private static final Options WITHOUT_RULES = Options.defaults().withGap(1e-6);

  /** Rules make the search far harder, and it may run once for each of them. */
  private static final Options UNDER_RULES =
      Options.defaults().withTimeLimit(Duration.ofSeconds(10));

  private CurrentShipments() {}

  /**
   * Returns the shipments.
   *
   * @throws InvalidInputException if the sites cannot meet the demand even without rules
   */
  static Result from(CurrentSites sites) {
    List<ShippingRule> all = Arrays.stream(ShippingRule.values()).filter(sites::has).toList();
    Optional<Result> lawful = all.isEmpty() ? Optional.empty() : under(sites, EnumSet.copyOf(all));
    if (lawful.isPresent()) {
      return lawful.get();
    }
    Result result = withoutRules(sites.unruled());
    Set<ShippingRule> kept = EnumSet.noneOf(ShippingRule.class);
    for (ShippingRule rule : all) {
      kept.add(rule);
      Optional<Result> stricter = kept.size() == all.size() ? Optional.empty() : under(sites, kept);
      if (stricter.isPresent()) {
        result = stricter.get();
      } else {
        kept.remove(rule);
      }
    }
    return result;
  }

  private static Result withoutRules(Problem today) {
    try {
      return CheapestSites.plan(today).orElseGet(() -> solve(today, WITHOUT_RULES));
    } catch (InfeasibleException | NoPlanException e) {
      throw new InvalidInputException(
          "today's sites cannot serve the customers: " + e.getMessage(), e);
    }
  }

  private static Optional<Result> under(CurrentSites sites, Set<ShippingRule> rules) {
    try {
      return sites
          .under(rules)
          .map(
              today ->
                  CheapestSites.plan(today)
                      .filter(plan -> keepsRules(today, plan))
                      .orElseGet(() -> solve(today, UNDER_RULES)));
    } catch (InfeasibleException | NoPlanException notUnderTheseRules) {
      return Optional.empty();
    }
  }

  private static boolean keepsRules(Problem today, Result plan) {
    return RuleAudit.of(new PlanFigures(today, plan)).stream().allMatch(RuleOutcome::kept);
  }

  private static Result solve(Problem today, Options options) {
    try (Solver solver = Solver.builder().backend(Backend.JAVA).build()) {
      return solver.solve(today, options);
    }
  }
}
