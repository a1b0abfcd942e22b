package org.weberbound.internal.sweep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.weberbound.Cancellation;
import org.weberbound.InfeasibleException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.sweep.CountOutcome.Infeasible;
import org.weberbound.internal.sweep.CountOutcome.Skipped;
import org.weberbound.internal.sweep.CountOutcome.Solved;

/** Solves each count of facilities in turn, as docs/sweep.md describes. Good for one run. */
public final class SweepRun {
  /** A second search aims below the gap that would just do, as a better plan lowers its bound. */
  private static final double GAP_MARGIN = 0.5;

  /** Hears of each search, on the sweeping thread. */
  public interface Listener {
    Listener NONE = new Listener() {};

    /** A count is about to be searched, for the first time or {@code again}. */
    default void started(int count, double gap, boolean again) {}

    /** That search has ended. */
    default void finished(CountOutcome outcome) {}
  }

  private final BiFunction<Problem, Options, Result> solver;
  private final NestedProblems problems;
  private final Options options;
  private final Listener listener;
  private final NavigableMap<Integer, CountOutcome> outcomes = new TreeMap<>();

  /** For each count whose last search met its gap, that gap. Only these can gain from another. */
  private final Map<Integer, Double> gapsMet = new HashMap<>();

  private BooleanSupplier ownerStop = () -> false;

  /** The gap and the time limit of {@code options} hold for each count. */
  public SweepRun(
      BiFunction<Problem, Options, Result> solver,
      NestedProblems problems,
      Options options,
      Listener listener) {
    this.solver = solver;
    this.problems = problems;
    this.options = options;
    this.listener = listener;
  }

  /** Also ends the sweep when {@code stop} says so. */
  public SweepRun withStop(BooleanSupplier stop) {
    ownerStop = stop;
    return this;
  }

  /**
   * Solves the counts and, given a cost per facility, tries to prove which is best.
   *
   * @param counts in ascending order
   * @throws InfeasibleException if even the largest count cannot meet the demand
   */
  public SweepResult run(List<Integer> counts, OptionalDouble fixedCost) {
    for (int count : counts) {
      // A cancelled solve still returns a plan, so even the earliest Ctrl-C leaves one.
      boolean skip = isCancelled() && !solved().isEmpty();
      boolean last = count == counts.get(counts.size() - 1);
      outcomes.put(count, skip ? new Skipped(count) : solveFirst(count, last));
    }
    shareBetweenCounts();
    Optional<Choice> choice =
        fixedCost.isPresent() ? Optional.of(settle(fixedCost.getAsDouble())) : Optional.empty();
    return new SweepResult(problems, List.copyOf(outcomes.values()), choice, isCancelled());
  }

  private CountOutcome solveFirst(int count, boolean last) {
    List<Solved> earlier = solved();
    Options own =
        earlier.isEmpty()
            ? options.withStart(options.start().stream().limit(count).toList())
            : options.withStart(earlier.get(earlier.size() - 1).result());
    listener.started(count, own.gap(), false);
    CountOutcome outcome;
    try {
      outcome = new Solved(count, search(count, own));
    } catch (InfeasibleException infeasible) {
      outcome = new Infeasible(count, infeasible.shortfall());
      if (last) {
        listener.finished(outcome);
        throw new InfeasibleException(
            "even with "
                + Numbers.counted(count, "facility", "facilities")
                + ", "
                + infeasible.getMessage(),
            infeasible.shortfall(),
            infeasible.customers());
      }
    }
    listener.finished(outcome);
    return outcome;
  }

  private Result search(int count, Options own) {
    Result result = solver.apply(problems.withCount(count), own);
    if (result.status() == Status.OPTIMAL) {
      gapsMet.put(count, own.gap());
    } else {
      gapsMet.remove(count);
    }
    return result;
  }

  /** Passes plans up to larger counts, and bounds down to smaller ones. */
  private void shareBetweenCounts() {
    List<Solved> solved = new ArrayList<>(solved());
    for (int k = 1; k < solved.size(); k++) {
      Result fewer = solved.get(k - 1).result();
      Solved more = solved.get(k);
      if (fewer.cost() < more.result().cost() * (1 - Options.MIN_GAP)) {
        Options placeOnly = options.withStart(fewer).withTimeLimit(Duration.ZERO);
        solved.set(k, merge(more, solver.apply(problems.withCount(more.count()), placeOnly)));
      }
    }
    double bound = 0;
    for (int k = solved.size() - 1; k >= 0; k--) {
      int count = solved.get(k).count();
      Result result = Results.withBound(solved.get(k).result(), bound, options.gap());
      outcomes.put(count, new Solved(count, result));
      bound = result.lowerBound();
    }
  }

  private Choice settle(double fixedCost) {
    Choice choice = new Choice(List.copyOf(outcomes.values()), fixedCost);
    while (!choice.isProven() && !isCancelled() && tightenOne(choice)) {
      shareBetweenCounts();
      choice = new Choice(List.copyOf(outcomes.values()), fixedCost);
    }
    return choice;
  }

  /**
   * Searches again where that could settle the choice: the closest rival that has time left, or
   * else the best count, if its bound leaves room for a plan that beats every rival's bound.
   */
  private boolean tightenOne(Choice choice) {
    Solved best = choice.best();
    Optional<Solved> rival =
        SweepResult.solved(choice.rivals()).stream()
            .filter(this::canTighten)
            .min(Comparator.comparingDouble(choice::total));
    if (rival.isPresent()) {
      tighten(rival.get(), choice.total(rival.get()) - choice.total(best));
      return true;
    }
    double room = choice.total(best) - choice.floor(best) - choice.possibleSaving();
    if (room > 0 && canTighten(best)) {
      tighten(best, room);
      return true;
    }
    return false;
  }

  private boolean canTighten(Solved outcome) {
    return gapsMet.getOrDefault(outcome.count(), 0.0) > Options.MIN_GAP
        && outcome.result().gap() > Options.MIN_GAP
        && timeLeft(outcome).compareTo(Duration.ZERO) > 0;
  }

  /** Aims for a bound within {@code slack} of the cost. The gap at least halves, so this ends. */
  private void tighten(Solved outcome, double slack) {
    Result earlier = outcome.result();
    double met = gapsMet.getOrDefault(outcome.count(), 0.0);
    double gap = GAP_MARGIN * Math.min(met, slack / earlier.cost());
    Options own = options.withGap(gap).withStart(earlier).withTimeLimit(timeLeft(outcome));
    listener.started(outcome.count(), own.gap(), true);
    listener.finished(merge(outcome, search(outcome.count(), own)));
  }

  private Solved merge(Solved earlier, Result later) {
    Solved merged =
        new Solved(earlier.count(), Results.merged(earlier.result(), later, options.gap()));
    outcomes.put(merged.count(), merged);
    return merged;
  }

  private Duration timeLeft(Solved outcome) {
    return options
        .timeLimit()
        .minusNanos(Math.round(outcome.result().statistics().seconds() * 1e9));
  }

  private List<Solved> solved() {
    return SweepResult.solved(List.copyOf(outcomes.values()));
  }

  private boolean isCancelled() {
    return Thread.currentThread().isInterrupted()
        || ownerStop.getAsBoolean()
        || options.cancellation().map(Cancellation::isCancelled).orElse(false);
  }
}
