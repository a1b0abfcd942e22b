package org.weberbound.internal.batch;

import java.io.Serializable;
import java.util.Objects;
import org.weberbound.InfeasibleException;
import org.weberbound.InvalidInputException;
import org.weberbound.NoPlanException;
import org.weberbound.Result;
import org.weberbound.internal.wording.Phrase;

/**
 * What the summary says of one instance. A number that is not known is NaN.
 *
 * @param error why there is no plan or why the search gave up, or nothing
 */
public record Verdict(
    State state, double cost, double lowerBound, double gap, double seconds, String error)
    implements Serializable {
  static final Verdict PENDING = withoutPlan(State.PENDING, "");

  private static final String OUT_OF_MEMORY =
      "out of memory; give Java a larger heap, or lower --in-flight";

  /** The status column. */
  public enum State {
    OPTIMAL,
    TIME_LIMIT,
    INTERRUPTED,
    INFEASIBLE,
    NO_PLAN,
    ERROR,
    PENDING;

    public boolean isFailure() {
      return this == INFEASIBLE || this == NO_PLAN || this == ERROR;
    }
  }

  static Verdict of(Result result) {
    State state =
        switch (result.status()) {
          case OPTIMAL -> State.OPTIMAL;
          case TIME_LIMIT -> State.TIME_LIMIT;
          case INTERRUPTED -> State.INTERRUPTED;
        };
    return new Verdict(
        state,
        result.cost(),
        result.lowerBound(),
        result.gap(),
        result.statistics().seconds(),
        result.isOutOfMemory() ? OUT_OF_MEMORY : "");
  }

  static Verdict of(Throwable failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    if (failure instanceof InfeasibleException) {
      return withoutPlan(State.INFEASIBLE, "infeasible: " + Phrase.forCommandLine(message));
    }
    if (failure instanceof NoPlanException undecided) {
      String error = "no plan: " + Phrase.forCommandLine(message);
      return new Verdict(
          State.NO_PLAN, Double.NaN, undecided.lowerBound(), Double.NaN, Double.NaN, error);
    }
    if (failure instanceof InvalidInputException) {
      return withoutPlan(State.ERROR, Phrase.forCommandLine(message));
    }
    return withoutPlan(
        State.ERROR,
        failure instanceof OutOfMemoryError ? OUT_OF_MEMORY : "internal error: " + failure);
  }

  private static Verdict withoutPlan(State state, String error) {
    return new Verdict(state, Double.NaN, Double.NaN, Double.NaN, Double.NaN, error);
  }
}
