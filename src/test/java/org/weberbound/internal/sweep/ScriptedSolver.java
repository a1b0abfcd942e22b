package org.weberbound.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.weberbound.Backend;
import org.weberbound.InfeasibleException;
import org.weberbound.Location;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Site;
import org.weberbound.Statistics;
import org.weberbound.Status;

/**
 * A solver that knows each count's optimum and does the least that it may: it leaves the whole gap
 * asked for, split between the plan and the bound. Each search takes a second. A site's x is its
 * plan's cost, by which a start is recognised.
 */
final class ScriptedSolver implements BiFunction<Problem, Options, Result> {
  record Call(int count, Options options) {}

  final List<Call> calls = new ArrayList<>();
  private final IntToDoubleFunction optimum;
  private final IntToDoubleFunction gapInPlan;

  /** An infinite optimum is an infeasible count. */
  ScriptedSolver(IntToDoubleFunction optimum, IntToDoubleFunction gapInPlan) {
    this.optimum = optimum;
    this.gapInPlan = gapInPlan;
  }

  @Override
  public Result apply(Problem problem, Options options) {
    int count = problem.facilities().size();
    calls.add(new Call(count, options));
    double best = optimum.applyAsDouble(count);
    if (Double.isInfinite(best)) {
      throw new InfeasibleException("the capacity falls short", 7, List.of());
    }
    double start = options.start().isEmpty() ? Double.MAX_VALUE : options.start().get(0).x();
    if (options.timeLimit().isZero()) {
      return result(problem, Status.TIME_LIMIT, start, 0, 0);
    }
    double gap = 0.999 * options.gap();
    double cost = Math.min(start, best / (1 - gap * gapInPlan.applyAsDouble(count)));
    return result(problem, Status.OPTIMAL, cost, cost * (1 - gap), 1);
  }

  static Result result(Problem problem, Status status, double cost, double bound, double seconds) {
    List<Site> sites =
        problem.facilities().stream()
            .map(facility -> new Site(facility.id(), new Location(cost, 0), 0, 0))
            .toList();
    Statistics statistics = new Statistics(Method.CELLS, Backend.JAVA, "script", 1, seconds);
    return new Result(status, cost, bound, sites, List.of(), statistics, List.of());
  }
}
