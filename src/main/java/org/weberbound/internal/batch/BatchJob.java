package org.weberbound.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weberbound.Cancellation;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.Outcome;
import org.weberbound.Problem;
import org.weberbound.ProblemReader;
import org.weberbound.Result;
import org.weberbound.Solver;
import org.weberbound.Status;
import org.weberbound.internal.output.ResultJson;

/**
 * What is done for each item, in this process or on an executor: read, solve and store.
 *
 * @param out the folder of results
 */
public record BatchJob(BatchSettings settings, Place out) implements Serializable {

  /** Returns the report on a stored result that is whole, finished and up to date. */
  public Optional<ItemReport> reportIfFinished(BatchItem item) {
    return finished(item)
        .map(verdict -> new ItemReport(item.index(), verdict, List.of(), List.of()));
  }

  Optional<Verdict> finished(BatchItem item) {
    Place file = out.resolve(item.resultName());
    Stamp stamp = Stamp.of(file).orElse(null);
    if (stamp == null
        || !stamp.options().equals(settings.fingerprint())
        || item.input().kind() != Place.Kind.FILE) {
      return Optional.empty();
    }
    try (InputStream in = file.open()) {
      if (!stamp.sha256().equals(item.input().read().digest())) {
        return Optional.empty();
      }
      return Optional.of(ResultJson.read(in, file.toString()).result())
          .filter(result -> result.status() != Status.INTERRUPTED)
          .map(Verdict::of);
    } catch (IOException | InvalidInputException damaged) {
      return Optional.empty();
    }
  }

  /**
   * Solves the items and stores each result as it finishes. Reports come one at a time.
   *
   * @throws InvalidInputException if the folder takes no more files, so that solving is in vain
   */
  public void solve(
      List<BatchItem> items,
      Solver solver,
      Cancellation cancellation,
      Consumer<ItemReport> listener) {
    Iterable<Attempt> attempts = () -> items.stream().map(Attempt::new).iterator();
    Object turn = new Object();
    BiConsumer<Attempt, Verdict> report =
        (attempt, verdict) -> {
          synchronized (turn) {
            listener.accept(
                new ItemReport(attempt.item.index(), verdict, attempt.notes, attempt.warnings));
          }
        };
    try (OverlappedWrites writes = new OverlappedWrites(cancellation::cancel)) {
      solver.solveAll(
          attempts,
          this::load,
          settings.toOptions().withCancellation(cancellation),
          (Outcome<Attempt> outcome) ->
              outcome
                  .failure()
                  .ifPresentOrElse(
                      failure -> report.accept(outcome.item(), Verdict.of(failure)),
                      () ->
                          writes.start(
                              outcome.problem().orElseThrow(),
                              () -> report.accept(outcome.item(), store(outcome)))));
    }
  }

  /** Digests the very bytes that are parsed, so an edit in mid-run cannot pass as solved. */
  private Problem load(Attempt attempt) {
    InputFile file = attempt.item.input().read();
    attempt.stamp = new Stamp(attempt.item.reference(), file.digest(), settings.fingerprint());
    String prefix = file.name() + ": ";
    return ProblemReader.of(settings.reading())
        .withNotes(note -> attempt.notes.add(note.replace(prefix, "")))
        .withWarnings(attempt.warnings::add)
        .read(file)
        .problem();
  }

  private Verdict store(Outcome<Attempt> outcome) {
    Stamp stamp = Objects.requireNonNull(outcome.item().stamp);
    Problem problem = outcome.problem().orElseThrow();
    Result result = outcome.result().orElseThrow();
    BatchItem item = outcome.item().item;
    // Spark stops the slower of two attempts at one item, which must not undo the other's work.
    Optional<Verdict> better =
        result.status() == Status.INTERRUPTED ? finished(item) : Optional.empty();
    if (better.isPresent()) {
      return better.get();
    }
    try {
      out.resolve(item.resultName()).replace(writer -> stamp.write(problem, result, writer));
      return Verdict.of(result);
    } catch (InvalidInputException unwritten) {
      out.checkWritable();
      return Verdict.of(unwritten);
    }
  }

  /** An item, and what reading it showed. */
  private static final class Attempt {
    final BatchItem item;
    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    @Nullable Stamp stamp;

    Attempt(BatchItem item) {
      this.item = item;
    }
  }
}
