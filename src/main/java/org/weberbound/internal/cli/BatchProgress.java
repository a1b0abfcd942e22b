package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.weberbound.internal.batch.BatchItem;
import org.weberbound.internal.batch.BatchListener;
import org.weberbound.internal.batch.BatchSummary;
import org.weberbound.internal.batch.ItemReport;
import org.weberbound.internal.batch.Verdict;

/** A batch's progress bar: redrawn in place on a terminal, and a line now and then in a log. */
final class BatchProgress implements BatchListener, AutoCloseable {
  private static final int BAR_WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final long LOG_NANOS = 5_000_000_000L;
  private static final int MAX_REMEMBERED_NOTES = 1_000;

  private final PrintWriter err;
  private final boolean quiet;
  private final boolean terminal;
  private final Set<String> readerNotes = new HashSet<>();
  private long startedAt;
  private long shownAt;
  private String bar = "";

  BatchProgress(Remarks remarks, boolean terminal) {
    err = remarks.err();
    quiet = remarks.quiet();
    this.terminal = terminal;
  }

  @Override
  public void note(String text) {
    if (!quiet) {
      println(text);
    }
  }

  void warn(String text) {
    println(Remarks.warning(text));
  }

  private synchronized void println(String text) {
    String line = Remarks.reworded(text);
    err.println(bar.isEmpty() ? line : overwriting(line));
    err.print(bar);
    err.flush();
  }

  @Override
  public synchronized void started(BatchSummary summary) {
    startedAt = System.nanoTime();
    show(summary);
  }

  @Override
  public synchronized void finished(BatchItem item, ItemReport report, BatchSummary summary) {
    if (readerNotes.size() > MAX_REMEMBERED_NOTES) {
      readerNotes.clear();
    }
    // A thousand sheets with the same columns need one note.
    report.notes().stream().filter(readerNotes::add).forEach(n -> note(item.input() + ": " + n));
    report.warnings().stream().filter(readerNotes::add).forEach(this::warn);
    if (report.verdict().state().isFailure()) {
      String error = report.verdict().error();
      println(
          "failed: " + (error.contains(item.input().name()) ? "" : item.input() + ": ") + error);
    }
    boolean due = System.nanoTime() - shownAt >= (terminal ? REDRAW_NANOS : LOG_NANOS);
    if (due || summary.count(Verdict.State.PENDING) == 0) {
      show(summary);
    }
  }

  @Override
  public synchronized void close() {
    if (!bar.isEmpty()) {
      err.println();
      bar = "";
    }
  }

  private void show(BatchSummary summary) {
    if (quiet) {
      return;
    }
    shownAt = System.nanoTime();
    String line = describe(summary, (shownAt - startedAt) / 1e9);
    if (terminal) {
      err.print(overwriting(line));
      err.flush();
      bar = line;
    } else {
      err.println(line);
    }
  }

  private String overwriting(String line) {
    return "\r" + line + " ".repeat(Math.max(0, bar.length() - line.length()));
  }

  private static String describe(BatchSummary summary, double seconds) {
    int pending = summary.count(Verdict.State.PENDING);
    int done = summary.size() - pending;
    int filled = BAR_WIDTH * done / summary.size();
    StringBuilder line = new StringBuilder("[");
    line.append("#".repeat(filled)).append(".".repeat(BAR_WIDTH - filled));
    line.append("] ").append(done).append('/').append(summary.size());
    if (summary.failures() > 0) {
      line.append(", ").append(summary.failures()).append(" failed");
    }
    int solved = done - summary.skipped();
    if (solved > 0) {
      line.append(", ").append(clock(seconds));
    }
    if (solved > 0 && pending > 0) {
      line.append(", about ").append(clock(seconds * pending / solved)).append(" left");
    }
    return line.toString();
  }

  private static String clock(double seconds) {
    long whole = Math.round(seconds);
    return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
