package org.weberbound.internal.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weberbound.Progress;
import org.weberbound.Result;
import org.weberbound.Site;
import org.weberbound.Statistics;
import org.weberbound.Status;

/** Combines what several searches learned about one problem. */
final class Results {
  private Results() {}

  /** Returns the better plan and the better bound, as if from one search that aimed at a gap. */
  static Result merged(Result first, Result second, double gap) {
    Statistics before = first.statistics();
    Statistics after = second.statistics();
    List<Progress> history = new ArrayList<>(first.history());
    for (Progress sample : second.history()) {
      double cost = Math.min(sample.cost(), first.cost());
      history.add(
          new Progress(
              before.seconds() + sample.seconds(),
              before.nodes() + sample.nodes(),
              Math.min(cost, Math.max(sample.lowerBound(), first.lowerBound())),
              cost));
    }
    Result plan = second.cost() < first.cost() ? second : first;
    Statistics both =
        new Statistics(
            after.method(),
            after.backend(),
            after.device(),
            before.nodes() + after.nodes(),
            before.seconds() + after.seconds());
    double bound = Math.min(plan.cost(), Math.max(first.lowerBound(), second.lowerBound()));
    Status status = status(first.status(), plan.cost(), bound, gap);
    return restated(plan, status, bound, both, history)
        .withOutOfMemory(status != Status.OPTIMAL && first.isOutOfMemory());
  }

  /** Returns the result with a bound that was proved elsewhere, if that is the better one. */
  static Result withBound(Result result, double proved, double gap) {
    double bound = Math.min(proved, result.cost());
    if (bound <= result.lowerBound()) {
      return result;
    }
    Statistics statistics = result.statistics();
    List<Progress> history = new ArrayList<>(result.history());
    history.add(new Progress(statistics.seconds(), statistics.nodes(), bound, result.cost()));
    Status status = status(result.status(), result.cost(), bound, gap);
    return restated(result, status, bound, statistics, history)
        .withOutOfMemory(status != Status.OPTIMAL && result.isOutOfMemory());
  }

  /** Returns the whole of a plan with another account of its search. */
  private static Result restated(
      Result plan, Status status, double bound, Statistics statistics, List<Progress> history) {
    Set<String> closed = new HashSet<>();
    Map<String, String> candidates = new HashMap<>();
    for (Site site : plan.sites()) {
      if (!plan.isOpen(site.facility())) {
        closed.add(site.facility());
      }
      plan.candidate(site.facility()).ifPresent(id -> candidates.put(site.facility(), id));
    }
    Result restated =
        new Result(status, plan.cost(), bound, plan.sites(), plan.shipments(), statistics, history)
            .withClosed(closed)
            .withCandidates(candidates);
    return plan.costParts().map(restated::withCostParts).orElse(restated);
  }

  private static Status status(Status earlier, double cost, double bound, double gap) {
    return cost == 0 || (cost - bound) / cost <= gap ? Status.OPTIMAL : earlier;
  }
}
