package org.weberbound;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of one solve. Immutable; each {@code with} method returns a changed copy. */
public final class Options {
  /** The smallest gap that floating-point arithmetic proves; a smaller one is raised to this. */
  public static final double MIN_GAP = 1e-9;

  private static final Options DEFAULTS = new Options(new Values());

  private final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** Returns a gap of 1e-4, a limit of 60 seconds, the automatic method and seed 0. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * Stops the search when (cost − lower bound) / cost is at most {@code gap}.
   *
   * @throws InvalidInputException unless the gap is from 0 to 1
   */
  public Options withGap(double gap) {
    if (!(gap >= 0 && gap <= 1)) {
      throw new InvalidInputException("the gap must be from 0 to 1 (100%), but is " + gap);
    }
    return with(copy -> copy.gap = Math.max(gap, MIN_GAP));
  }

  /**
   * Returns the best plan and bound after this long.
   *
   * @throws InvalidInputException if the limit is negative
   */
  public Options withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new InvalidInputException("the time limit must not be negative");
    }
    return with(copy -> copy.timeLimit = limit);
  }

  /** Chooses how bounds are proved. */
  public Options withMethod(Method method) {
    return with(copy -> copy.method = Objects.requireNonNull(method, "method"));
  }

  /** Seeds the random choices. */
  public Options withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Starts from these sites, given in the order of the problem's facilities. With fewer sites than
   * facilities the solver places the rest, so the plan for one count can start the next.
   */
  public Options withStart(List<Location> sites) {
    return with(copy -> copy.start = List.copyOf(sites));
  }

  /** Starts from the open sites of an earlier result; see {@link #withStart(List)}. */
  public Options withStart(Result earlier) {
    return withStart(
        earlier.sites().stream()
            .filter(site -> earlier.isOpen(site.facility()))
            .map(Site::location)
            .toList());
  }

  /** Reports progress several times a second and at the end, on the thread that is solving. */
  public Options withProgress(Consumer<Progress> listener) {
    return with(copy -> copy.progress = Objects.requireNonNull(listener, "listener"));
  }

  /** Lets another thread end the search. Interrupting the solving thread does the same. */
  public Options withCancellation(Cancellation cancellation) {
    return with(copy -> copy.cancellation = Objects.requireNonNull(cancellation, "cancellation"));
  }

  /** Writes the proof of the lower bound to a file. {@link Method#RLT} refuses this. */
  public Options withCertificate(Path file) {
    return with(copy -> copy.certificate = Objects.requireNonNull(file, "file"));
  }

  /** Saves the search to a file at intervals and at its end, and resumes from it if it exists. */
  public Options withCheckpoint(Path file) {
    return with(copy -> copy.checkpoint = Objects.requireNonNull(file, "file"));
  }

  /**
   * Sets the time between checkpoints, 30 seconds by default.
   *
   * @throws InvalidInputException if the interval is negative
   */
  public Options withCheckpointInterval(Duration interval) {
    if (interval.isNegative()) {
      throw new InvalidInputException("the checkpoint interval must not be negative");
    }
    return with(copy -> copy.checkpointInterval = interval);
  }

  /** Returns the gap at which the search stops. */
  public double gap() {
    return values.gap;
  }

  /** Returns the time limit. */
  public Duration timeLimit() {
    return values.timeLimit;
  }

  /** Returns the method asked for. */
  public Method method() {
    return values.method;
  }

  /** Returns the seed. */
  public long seed() {
    return values.seed;
  }

  /** Returns the sites to start from, which may be none. */
  public List<Location> start() {
    return values.start;
  }

  /** Returns the progress listener, which does nothing by default. */
  public Consumer<Progress> progress() {
    return values.progress;
  }

  /** Returns the cancellation, if one was given. */
  public Optional<Cancellation> cancellation() {
    return Optional.ofNullable(values.cancellation);
  }

  /** Returns the certificate file, if one was given. */
  public Optional<Path> certificate() {
    return Optional.ofNullable(values.certificate);
  }

  /** Returns the checkpoint file, if one was given. */
  public Optional<Path> checkpoint() {
    return Optional.ofNullable(values.checkpoint);
  }

  /** Returns the time between checkpoints. */
  public Duration checkpointInterval() {
    return values.checkpointInterval;
  }

  private Options with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new Options(copy);
  }

  /** Changed only before an {@code Options} holds it, whose final field then publishes it. */
  private static final class Values {
    double gap = 1e-4;
    Duration timeLimit = Duration.ofSeconds(60);
    Method method = Method.AUTO;
    long seed;
    List<Location> start = List.of();
    Consumer<Progress> progress = ignored -> {};
    @Nullable Cancellation cancellation;
    @Nullable Path certificate;
    @Nullable Path checkpoint;
    Duration checkpointInterval = Duration.ofSeconds(30);

    Values copy() {
      Values copy = new Values();
      copy.gap = gap;
      copy.timeLimit = timeLimit;
      copy.method = method;
      copy.seed = seed;
      copy.start = start;
      copy.progress = progress;
      copy.cancellation = cancellation;
      copy.certificate = certificate;
      copy.checkpoint = checkpoint;
      copy.checkpointInterval = checkpointInterval;
      return copy;
    }
  }
}
