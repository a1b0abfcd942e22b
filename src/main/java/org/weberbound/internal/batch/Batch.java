package org.weberbound.internal.batch;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberbound.Cancellation;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.output.FileFaults;

/** One run of a batch: names the results, skips what is done, has the rest solved, and sums up. */
public final class Batch {
  private static final long SUMMARY_INTERVAL_NANOS = 5_000_000_000L;

  /** The summary of a huge batch is written less often, to take at most a fiftieth of the time. */
  private static final int SUMMARY_PAUSE_FACTOR = 50;

  private final BatchJob job;
  private final Runner runner;
  private final Cancellation cancellation;
  private final BatchListener listener;
  private long summaryDue;

  public Batch(BatchJob job, Runner runner, Cancellation cancellation, BatchListener listener) {
    this.job = job;
    this.runner = runner;
    this.cancellation = cancellation;
    this.listener = listener;
  }

  /**
   * Returns when every instance has its verdict, or soon after a cancellation.
   *
   * @throws InvalidInputException if there is no input, or the folder is busy or unwritable
   */
  public BatchSummary run(BatchInputs inputs) {
    List<Place> instances = inputs.instances();
    Closeable claim = job.out().claim();
    try (claim) {
      return run(ResultNames.assign(instances, inputs.others(), job.out(), listener::note));
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot release " + job.out() + ": " + FileFaults.reason(e), e);
    }
  }

  private BatchSummary run(List<BatchItem> items) {
    BatchSummary summary = new BatchSummary(items, job.out());
    List<BatchItem> open = new ArrayList<>();
    for (BatchItem item : items) {
      if (cancellation.isCancelled()) {
        // The summary on disk knows more than this half-made one.
        return summary;
      }
      Optional<Verdict> earlier = job.finished(item);
      earlier.ifPresentOrElse(verdict -> summary.skip(item.index(), verdict), () -> open.add(item));
    }
    write(summary);
    if (!open.isEmpty()) {
      listener.started(summary);
      solve(open, items, summary);
    }
    return summary;
  }

  private void solve(List<BatchItem> open, List<BatchItem> items, BatchSummary summary) {
    try {
      runner.run(
          job,
          open,
          cancellation,
          report -> {
            summary.put(report.index(), report.verdict());
            listener.finished(items.get(report.index()), report, summary);
            if (System.nanoTime() - summaryDue >= 0) {
              write(summary);
            }
          });
    } catch (RuntimeException failure) {
      try {
        write(summary);
      } catch (InvalidInputException alsoUnwritten) {
        failure.addSuppressed(alsoUnwritten);
      }
      throw failure;
    }
    write(summary);
  }

  private void write(BatchSummary summary) {
    long start = System.nanoTime();
    summary.write();
    long end = System.nanoTime();
    summaryDue = end + Math.max(SUMMARY_INTERVAL_NANOS, SUMMARY_PAUSE_FACTOR * (end - start));
  }
}
