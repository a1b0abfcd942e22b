package org.weberbound;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.solve.SolveRun;

/**
 * Solves problems. A solver owns its threads and devices, so make one, share it between threads,
 * and close it at the end. It prints nothing.
 */
public final class Solver implements AutoCloseable {
  private static final int MAX_THREADS = 1024;

  private final Workers workers;
  private final Engines engines;
  private volatile boolean closed;

  private Solver(Builder builder) {
    workers = new Workers(builder.threads);
    engines = Engines.open(builder.backend, builder.devices, workers, builder.warnings);
  }

  /** Returns a solver that uses all cores and picks its own back end. */
  public static Solver create() {
    return builder().build();
  }

  /** Starts a solver with other settings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Solves a problem with the default options; see {@link #solve(Problem, Options)}. */
  public Result solve(Problem problem) {
    return solve(problem, Options.defaults());
  }

  /**
   * Solves a problem, returning when the gap is proved, the time is up or the search is cancelled.
   *
   * @throws InfeasibleException if no plan meets the demand
   * @throws InvalidInputException if the options do not suit the problem, or name an unusable file
   */
  public Result solve(Problem problem, Options options) {
    if (closed) {
      throw new IllegalStateException("the solver is closed");
    }
    return new SolveRun(problem, options, workers).solve(engines::choose);
  }

  /** Releases the threads and devices. */
  @Override
  public void close() {
    closed = true;
    engines.close();
    workers.close();
  }

  /** Collects the settings of a solver. Not thread-safe. */
  public static final class Builder {
    private Backend backend = Backend.AUTO;
    private List<Integer> devices = List.of();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Consumer<String> warnings = ignored -> {};

    private Builder() {}

    /** Chooses where the kernels run. */
    public Builder backend(Backend backend) {
      this.backend = Objects.requireNonNull(backend, "backend");
      return this;
    }

    /** Uses only these devices, by their numbers in {@code weber devices}; none means any. */
    public Builder devices(List<Integer> numbers) {
      devices = List.copyOf(numbers);
      return this;
    }

    /**
     * Sets how many of the host's threads work at once.
     *
     * @throws InvalidInputException unless the count is from 1 to 1024
     */
    public Builder threads(int count) {
      if (count < 1 || count > MAX_THREADS) {
        throw new InvalidInputException(
            "threads must be from 1 to " + MAX_THREADS + ", but is " + count);
      }
      threads = count;
      return this;
    }

    /** Receives notices such as that of a device that failed; they are dropped by default. */
    public Builder warnings(Consumer<String> listener) {
      warnings = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Returns the solver.
     *
     * @throws InvalidInputException if a back end or device that was asked for is missing
     */
    public Solver build() {
      return new Solver(this);
    }
  }
}
