package org.weberbound.internal.sweep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.Cancellation;
import org.weberbound.InfeasibleException;
import org.weberbound.NoPlanException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.sweep.CountOutcome.Infeasible;
import org.weberbound.internal.sweep.CountOutcome.Skipped;
import org.weberbound.internal.sweep.CountOutcome.Solved;
import org.weberbound.internal.sweep.CountOutcome.Undecided;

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

  /** Why the largest infeasible count is so. */
  private @Nullable InfeasibleException lastRefusal;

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
   * @throws InfeasibleException if each count is proven to have no plan
   * @throws NoPlanException if no count has a plan, but some may
   */
  public SweepResult run(List<Integer> counts, OptionalDouble fixedCost) {
    for (int count : counts) {
      // A cancelled solve still returns a plan where one is easy, so the earliest Ctrl-C leaves
      // one.
      boolean skip =
          isCancelled() && outcomes.values().stream().anyMatch(one -> !(one instanceof Infeasible));
      outcomes.put(count, skip ? new Skipped(count) : solveFirst(count));
    }
    shareBetweenCounts();
    if (solved().isEmpty()) {
      throw withoutAnyPlan();
    }
    Optional<Choice> choice =
        fixedCost.isPresent() ? Optional.of(settle(fixedCost.getAsDouble())) : Optional.empty();
    return new SweepResult(problems, List.copyOf(outcomes.values()), choice, isCancelled());
  }

  private CountOutcome solveFirst(int count) {
    List<Solved> earlier = solved();
    Options own =
        earlier.isEmpty()
            ? options.withStart(options.start().stream().limit(count).toList())
            : options.withStart(problems.startFrom(earlier.get(earlier.size() - 1).result()));
    listener.started(count, own.gap(), false);
    CountOutcome outcome;
    try {
      outcome = new Solved(count, search(count, own));
    } catch (InfeasibleException infeasible) {
      lastRefusal = infeasible;
      outcome =
          new Infeasible(count, infeasible.shortfall(), String.valueOf(infeasible.getMessage()));
    } catch (NoPlanException undecided) {
      outcome =
          new Undecided(count, undecided.lowerBound(), String.valueOf(undecided.getMessage()));
    }
    listener.finished(outcome);
    return outcome;
  }

  private RuntimeException withoutAnyPlan() {
    Undecided undecided = null;
    double bound = Double.POSITIVE_INFINITY;
    for (CountOutcome outcome : outcomes.values()) {
      undecided = outcome instanceof Undecided open ? open : undecided;
      bound = Math.min(bound, outcome.lowerBound());
    }
    if (undecided != null) {
      return new NoPlanException(
          "none was found for any count; with "
              + facilities(undecided.count())
              + ", "
              + undecided.reason(),
          isCancelled() ? Status.INTERRUPTED : Status.TIME_LIMIT,
          bound);
    }
    InfeasibleException refusal = Objects.requireNonNull(lastRefusal);
    boolean moreNeverHurt = problems.plansCarryOver(outcomes.firstKey(), outcomes.lastKey());
    return new InfeasibleException(
        (moreNeverHurt ? "even with " : "no count has a plan; with ")
            + facilities(outcomes.lastKey())
            + ", "
            + refusal.getMessage(),
        moreNeverHurt ? refusal.shortfall() : 0,
        moreNeverHurt ? refusal.customers() : List.of());
  }

  private static String facilities(int count) {
    return Numbers.counted(count, "facility", "facilities");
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

  /** Passes plans up to larger counts and bounds down to smaller ones, where plans carry over. */
  private void shareBetweenCounts() {
    List<Solved> solved = new ArrayList<>(solved());
    for (int k = 1; k < solved.size(); k++) {
      solved.set(k, withPlanOf(solved.get(k - 1), solved.get(k)));
    }
    List<Integer> counts = List.copyOf(outcomes.descendingKeySet());
    for (int count : counts.subList(0, counts.size() - 1)) {
      CountOutcome more = Objects.requireNonNull(outcomes.get(count));
      CountOutcome fewer = outcomes.lowerEntry(count).getValue();
      if (problems.plansCarryOver(fewer.count(), count)) {
        outcomes.put(fewer.count(), withBoundOf(more, fewer));
      }
    }
  }

  private Solved withPlanOf(Solved fewer, Solved more) {
    if (fewer.result().cost() >= more.result().cost() * (1 - Options.MIN_GAP)
        || !problems.plansCarryOver(fewer.count(), more.count())) {
      return more;
    }
    Options placeOnly =
        options.withStart(problems.startFrom(fewer.result())).withTimeLimit(Duration.ZERO);
    try {
      return merge(more, solver.apply(problems.withCount(more.count()), placeOnly));
    } catch (NoPlanException notAtOnce) {
      return more;
    }
  }

  private CountOutcome withBoundOf(CountOutcome more, CountOutcome fewer) {
    if (fewer instanceof Undecided undecided) {
      return more instanceof Infeasible infeasible
          ? new Infeasible(
              fewer.count(),
              infeasible.shortfall(),
              "there is no plan even with " + facilities(more.count()))
          : new Undecided(
              fewer.count(), Math.max(fewer.lowerBound(), more.lowerBound()), undecided.reason());
    }
    return fewer instanceof Solved solved && !(more instanceof Infeasible)
        ? new Solved(
            fewer.count(), Results.withBound(solved.result(), more.lowerBound(), options.gap()))
        : fewer;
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
    Options own =
        options
            .withGap(gap)
            .withStart(problems.startFrom(earlier))
            .withTimeLimit(timeLeft(outcome));
    listener.started(outcome.count(), own.gap(), true);
    Solved tightened = outcome;
    try {
      tightened = merge(outcome, search(outcome.count(), own));
    } catch (NoPlanException notFoundAgain) {
      // A start has only the sites, from which a tight plan may not be rebuilt in the time left.
      gapsMet.remove(outcome.count());
    }
    listener.finished(tightened);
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
