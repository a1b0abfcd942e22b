package org.weberbound;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The counts of facilities that {@link Solver#sweep} tries, and how it chooses among them.
 * Immutable; each {@code with} method returns a changed copy.
 */
public final class SweepOptions {
  /** Far above any real cost, and low enough that no total overflows. */
  private static final double MAX_FIXED_COST = 1e300;

  private final List<Integer> counts;
  private final OptionalDouble fixedCost;
  private final Consumer<SweepSearch> started;
  private final Consumer<SweepEntry> finished;

  private SweepOptions(
      List<Integer> counts,
      OptionalDouble fixedCost,
      Consumer<SweepSearch> started,
      Consumer<SweepEntry> finished) {
    this.counts = counts;
    this.fixedCost = fixedCost;
    this.started = started;
    this.finished = finished;
  }

  /**
   * Tries each count from {@code first} to {@code last}, both included.
   *
   * @throws InvalidInputException unless they ascend, from 1 to {@link Problem#MAX_FACILITIES}
   */
  public static SweepOptions ofRange(int first, int last) {
    checkCount(first);
    checkCount(last);
    if (last < first) {
      throw new InvalidInputException("the counts run backwards, from " + first + " to " + last);
    }
    return ofCounts(IntStream.rangeClosed(first, last).boxed().toList());
  }

  /**
   * Tries these counts, each once and in ascending order.
   *
   * @throws InvalidInputException if there is none, or one is not from 1 to {@link
   *     Problem#MAX_FACILITIES}
   */
  public static SweepOptions ofCounts(Collection<Integer> counts) {
    if (counts.isEmpty()) {
      throw new InvalidInputException("a sweep needs at least one count of facilities");
    }
    counts.forEach(SweepOptions::checkCount);
    return new SweepOptions(
        counts.stream().distinct().sorted().toList(),
        OptionalDouble.empty(),
        search -> {},
        entry -> {});
  }

  /**
   * Charges this much for each facility, in the units of the shipping cost, so that the sweep can
   * name the {@linkplain Sweep#best() best count}.
   *
   * @throws InvalidInputException unless the cost is from 0 to 1e300
   */
  public SweepOptions withFixedCost(double cost) {
    if (!(cost >= 0 && cost <= MAX_FIXED_COST)) {
      throw new InvalidInputException("the fixed cost must be from 0 to 1e300, but is " + cost);
    }
    return new SweepOptions(counts, OptionalDouble.of(cost), started, finished);
  }

  /** Reports each search before it starts, on the thread that is sweeping. */
  public SweepOptions withSearchStarted(Consumer<SweepSearch> listener) {
    return new SweepOptions(
        counts, fixedCost, Objects.requireNonNull(listener, "listener"), finished);
  }

  /**
   * Reports what is known of a count after each of its searches, on the thread that is sweeping.
   * Other counts may still improve its plan or its bound.
   */
  public SweepOptions withSearchFinished(Consumer<SweepEntry> listener) {
    return new SweepOptions(
        counts, fixedCost, started, Objects.requireNonNull(listener, "listener"));
  }

  /** Returns the counts in ascending order. */
  public List<Integer> counts() {
    return counts;
  }

  /** Returns the cost of one facility, if one was given. */
  public OptionalDouble fixedCost() {
    return fixedCost;
  }

  Consumer<SweepSearch> started() {
    return started;
  }

  Consumer<SweepEntry> finished() {
    return finished;
  }

  private static void checkCount(int count) {
    if (count < 1 || count > Problem.MAX_FACILITIES) {
      throw new InvalidInputException(
          "counts must be from 1 to " + Problem.MAX_FACILITIES + ", but one is " + count);
    }
  }
}
