package org.weberbound.internal.solve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.weberbound.CandidateSite;
import org.weberbound.CostParts;
import org.weberbound.Facility;
import org.weberbound.InfeasibleException;
import org.weberbound.Problem;
import org.weberbound.Progress;
import org.weberbound.Result;
import org.weberbound.Site;
import org.weberbound.Statistics;
import org.weberbound.Status;

/** The cheapest plan of a problem in which nobody needs anything. */
final class IdleNetwork {
  /** The bound lies this share below the cost, so that a checker's own sum confirms it. */
  private static final double MARGIN = 1e-12;

  private final Problem problem;
  private final Set<String> closed = new HashSet<>();
  private final Map<String, CandidateSite> taken = new HashMap<>();
  private double cost;

  /** Opens the facilities that must be, and the cheapest others until they are enough. */
  IdleNetwork(Problem problem) {
    this.problem = problem;
    List<Facility> cheapest =
        problem.facilities().stream()
            .sorted(
                Comparator.comparing(Facility::isOptional).thenComparingDouble(Facility::fixedCost))
            .toList();
    int open = 0;
    for (Facility facility : cheapest) {
      if ((!facility.isOptional() || open < problem.minOpen()) && tryOpen(facility)) {
        open++;
      } else {
        closed.add(facility.id());
      }
    }
    if (open < problem.minOpen()) {
      throw new InfeasibleException(
          "%s facilities must be open, but without demand only %s can be"
              .formatted(problem.minOpen(), open),
          0,
          List.of());
    }
  }

  private boolean tryOpen(Facility facility) {
    boolean needsCandidate = facility.anchor().isEmpty() && !problem.candidates().isEmpty();
    if (facility.minLoad() > 0 || (needsCandidate && taken.size() == problem.candidates().size())) {
      return false;
    }
    if (needsCandidate) {
      taken.put(facility.id(), problem.candidates().get(taken.size()));
    }
    cost += facility.fixedCost();
    return true;
  }

  double cost() {
    return cost;
  }

  double lowerBound() {
    return cost * (1 - MARGIN);
  }

  Result result(Statistics statistics, List<Progress> history) {
    List<Site> sites =
        PlanTranslation.idleSites(problem).stream()
            .map(
                site ->
                    new Site(
                        site.facility(),
                        Optional.ofNullable(taken.get(site.facility()))
                            .map(CandidateSite::location)
                            .orElse(site.location()),
                        0,
                        0))
            .toList();
    Result result =
        new Result(Status.OPTIMAL, cost, lowerBound(), sites, List.of(), statistics, history);
    return problem.isBasic()
        ? result
        : result
            .withClosed(closed)
            .withCandidates(
                taken.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().id())))
            .withCostParts(CostParts.of(0, 0, cost, 0));
  }
}
