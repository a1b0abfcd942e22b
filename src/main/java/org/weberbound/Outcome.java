package org.weberbound;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What became of one item of a batch: it has either a result or a failure. Immutable.
 *
 * @param <T> the type of the batch's items
 */
public final class Outcome<T> {
  private final T item;
  private final @Nullable Problem problem;
  private final @Nullable Result result;
  private final @Nullable Throwable failure;

  Outcome(T item, @Nullable Problem problem, @Nullable Result result, @Nullable Throwable failure) {
    this.item = item;
    this.problem = problem;
    this.result = result;
    this.failure = failure;
  }

  /** Returns the item as the batch was given it. */
  public T item() {
    return item;
  }

  /** Returns the item's problem, unless loading it failed. */
  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }

  /** Returns the result, unless the item failed. */
  public Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  /** Returns what loading or solving threw, such as an {@link InfeasibleException}. */
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public String toString() {
    return "Outcome[" + item + ": " + (result == null ? failure : result) + "]";
  }
}
