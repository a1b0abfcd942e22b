package org.weberbound;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Workload;
import org.weberbound.internal.output.HeapAdvice;
import org.weberbound.internal.schedule.ActiveSolves;
import org.weberbound.internal.schedule.Admission;
import org.weberbound.internal.solve.SolveRun;

/**
 * Solves problems. A solver owns its threads and devices, so make one, share it between threads,
 * and close it at the end. It prints nothing.
 */
public final class Solver implements AutoCloseable {
  private static final int MAX_THREADS = 1024;

  private final Workers workers;
  private final Engines engines;
  private final Consumer<String> warnings;
  private final Consumer<String> notes;
  private final Admission admission;
  private final ActiveSolves solves;

  private Solver(Builder builder) {
    workers = new Workers(builder.threads);
    engines = Engines.open(builder.backend, builder.devices, workers, builder.warnings);
    warnings = builder.warnings;
    notes = builder.notes;
    long heap = Runtime.getRuntime().maxMemory();
    admission =
        builder.inFlight.isPresent()
            ? Admission.fixed(builder.inFlight.getAsInt(), heap)
            : Admission.automatic(builder.threads, heap);
    solves = new ActiveSolves(this::release);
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
   * If the heap runs out, it returns what it has as {@link Result#isOutOfMemory()}, or failing that
   * throws an {@link OutOfMemoryError} that names the cure.
   *
   * @throws InfeasibleException if it is proven that no plan meets the demand
   * @throws NoPlanException if the search ends with neither a plan nor that proof
   * @throws InvalidInputException if the options do not suit the problem, or name an unusable file
   * @throws UnsavedException if the last checkpoint or the certificate cannot be written; it holds
   *     the result
   * @throws IllegalStateException if the solver is closed
   */
  public Result solve(Problem problem, Options options) {
    return solves.run(() -> solveAlone(problem, options));
  }

  /** Sweeps with the default options; see {@link #sweep(Problem, SweepOptions, Options)}. */
  public Sweep sweep(Problem problem, SweepOptions counts) {
    return sweep(problem, counts, Options.defaults());
  }

  /**
   * Solves one set of customers for several counts of facilities, which share their plans and
   * bounds. After a cancellation, an interrupt or {@link #close()}, the counts that are done and
   * the one under way are kept, and the rest are skipped.
   *
   * @param problem has the facilities of the largest count; a count of k takes the first k
   * @param options the gap and the time limit hold for each count
   * @throws InfeasibleException if each count is proven to have no plan
   * @throws NoPlanException if no count has a plan, but some may
   * @throws InvalidInputException if the problem has too few facilities, a count would drop one
   *     that has a place or break a limit on open ones, a fixed cost is given beside an optional
   *     facility, or the options name a checkpoint or a certificate
   * @throws IllegalStateException if the solver is closed
   */
  public Sweep sweep(Problem problem, SweepOptions counts, Options options) {
    return solves.run(
        () -> new SweepSetup(problem, counts, options).run(this::solveAlone, solves::isClosed));
  }

  /** Solves a batch of problems; see {@link #solveAll(Iterable, Function, Options, Consumer)}. */
  public void solveAll(
      Iterable<Problem> problems, Options options, Consumer<? super Outcome<Problem>> listener) {
    solveAll(problems, Function.identity(), options, listener);
  }

  /**
   * Solves a batch, several problems at once: they share the cores, or the launches of a device.
   * Only the problems under way and a few more items are held, however long the batch. Each
   * problem's time limit runs from its own start.
   *
   * <p>An item whose loading or solving throws fails alone. After a cancellation, an interrupt or
   * {@link #close()}, the problems under way are delivered with their best plans, and the rest get
   * no outcome. An exception from {@code items} or {@code listener} ends the batch and is rethrown.
   *
   * @param items anything that stands for a problem, such as file names; drawn lazily, on the
   *     calling thread
   * @param loader gives an item's problem; called in order and one at a time, on another thread
   * @param options apply to each problem; a progress listener hears from several threads at once
   * @param listener gets each outcome as it finishes, on the calling thread
   * @throws InvalidInputException if the options name a checkpoint or a certificate
   * @throws IllegalStateException if the solver is closed
   */
  public <T> void solveAll(
      Iterable<? extends T> items,
      Function<? super T, Problem> loader,
      Options options,
      Consumer<? super Outcome<T>> listener) {
    solves.checkOpen();
    if (options.checkpoint().isPresent() || options.certificate().isPresent()) {
      throw new InvalidInputException(
          "a checkpoint or a certificate belongs to one problem, so a batch cannot have one");
    }
    Cancellation cancellation = options.cancellation().orElseGet(Cancellation::new);
    new BatchRun<T>(
            loader,
            admission,
            (problem, seat, stop) ->
                solves.runIfOpen(() -> solveInBatch(problem, options, seat, stop)),
            () -> cancellation.isCancelled() || solves.isClosed())
        .run(items.iterator(), listener);
  }

  /**
   * Ends the solves in progress, which return their best plans, waits for them, and releases the
   * threads and devices. Closing again does nothing.
   */
  @Override
  public void close() {
    solves.close();
  }

  static int checkCount(String what, int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new InvalidInputException(
          what + " must be from 1 to " + MAX_THREADS + ", but is " + count);
    }
    return count;
  }

  private Result solveAlone(Problem problem, Options options) {
    return withHeapAdvice(
        () ->
            new SolveRun(problem, options, workers)
                .withWarnings(warnings)
                .withNotes(notes)
                .withStop(solves::isClosed)
                .withNodeMemory(admission.nodeMemory(solves.count()))
                .solve(engines::choose));
  }

  /** A search outlives only those shortages that leave its tree whole. */
  private static Result withHeapAdvice(Supplier<Result> solve) {
    try {
      return solve.get();
    } catch (OutOfMemoryError shortage) {
      OutOfMemoryError explained = new OutOfMemoryError(HeapAdvice.text());
      explained.initCause(shortage);
      throw explained;
    }
  }

  private Result solveInBatch(
      Problem problem, Options options, Admission.Seat seat, BooleanSupplier stop) {
    String subject = problem.name().isEmpty() ? "" : problem.name() + ": ";
    SolveRun run =
        new SolveRun(problem, options, workers)
            .withWarnings(warning -> warnings.accept(subject + warning))
            .withStop(stop);
    Function<Workload, Engine> choice =
        workload -> {
          Engine engine = engines.chooseForBatch(workload);
          seat.narrowTo(engine.appetite());
          run.withNodeMemory(seat.nodeMemory());
          return engine;
        };
    return withHeapAdvice(() -> run.solve(choice));
  }

  private void release() {
    try {
      engines.close();
    } finally {
      workers.close();
    }
  }

  /** Collects the settings of a solver. Not thread-safe. */
  public static final class Builder {
    private Backend backend = Backend.AUTO;
    private List<Integer> devices = List.of();
    private int threads = Runtime.getRuntime().availableProcessors();
    private OptionalInt inFlight = OptionalInt.empty();
    private Consumer<String> warnings = ignored -> {};
    private Consumer<String> notes = ignored -> {};

    private Builder() {}

    /** Chooses where the kernels run. */
    public Builder backend(Backend backend) {
      this.backend = Objects.requireNonNull(backend, "backend");
      return this;
    }

    /** Uses only these devices, by their numbers in {@link Devices}; none means any. */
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
      threads = checkCount("threads", count);
      return this;
    }

    /**
     * Sets how many problems of batches are under way at once, as far as the heap allows. By
     * default there is one for each thread, or as many as fill a device.
     *
     * @throws InvalidInputException unless the count is from 1 to 1024
     */
    public Builder problemsInFlight(int count) {
      inFlight = OptionalInt.of(checkCount("problems in flight", count));
      return this;
    }

    /**
     * Hears of faults that a solve outlives, such as a device that failed or a heap that ran out.
     * They are dropped by default.
     */
    public Builder warnings(Consumer<String> listener) {
      warnings = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /** Hears of what is no fault, such as that a checkpoint is resumed; dropped by default. */
    public Builder notes(Consumer<String> listener) {
      notes = Objects.requireNonNull(listener, "listener");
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
