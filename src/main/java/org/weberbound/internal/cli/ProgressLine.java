package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.weberbound.Progress;
import org.weberbound.internal.output.Numbers;

/** Shows a search's progress: one redrawn line on a terminal, and ever sparser lines in a log. */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final double REDRAW_SECONDS = 0.1;
  private static final double MIN_LOG_SECONDS = 1;
  private static final double MAX_LOG_SECONDS = 60;

  /** In a log, the wait for the next line is this share of the time so far. */
  private static final double LOG_BACKOFF = 0.25;

  /** A line that wraps cannot be redrawn. */
  private static final int MAX_REDRAWN_WIDTH = 79;

  private final PrintWriter err;
  private final boolean redraw;
  private double nextDue;
  private int drawnWidth;
  private @Nullable Progress unshown;

  ProgressLine(PrintWriter err) {
    this(err, StandardStreams.isTerminal(err));
  }

  ProgressLine(PrintWriter err, boolean redraw) {
    this.err = err;
    this.redraw = redraw;
  }

  @Override
  public synchronized void accept(Progress progress) {
    unshown = progress;
    if (progress.seconds() >= nextDue) {
      show(progress);
      double backoff = Math.min(MAX_LOG_SECONDS, LOG_BACKOFF * progress.seconds());
      nextDue = progress.seconds() + (redraw ? REDRAW_SECONDS : Math.max(MIN_LOG_SECONDS, backoff));
    }
  }

  /** Prints a line of its own, clear of the redrawn one. */
  synchronized void println(String message) {
    endLine();
    err.println(message);
  }

  /** Shows the last state and ends the line. */
  @Override
  public synchronized void close() {
    if (unshown != null) {
      show(unshown);
    }
    endLine();
  }

  private void show(Progress progress) {
    unshown = null;
    String line =
        String.format(
            Locale.ROOT,
            "%6.1f s  nodes %,d  bound %s  best %s  gap %s",
            progress.seconds(),
            progress.nodes(),
            figure(progress.lowerBound(), Numbers::bound),
            figure(progress.cost(), Numbers::rounded),
            figure(progress.gap(), Numbers::gap));
    if (!redraw) {
      err.println(line);
      return;
    }
    String fitted = line.length() <= MAX_REDRAWN_WIDTH ? line : narrowed(line);
    err.print("\r" + fitted + " ".repeat(Math.max(0, drawnWidth - fitted.length())));
    err.flush();
    drawnWidth = fitted.length();
  }

  /** Gives up the separators first, and then the start of the line, as the gap matters most. */
  private static String narrowed(String line) {
    String tight = line.replace(",", "").strip();
    return tight.substring(Math.max(0, tight.length() - MAX_REDRAWN_WIDTH));
  }

  private static String figure(double value, DoubleFunction<String> format) {
    return Double.isFinite(value) ? format.apply(value) : "-";
  }

  private void endLine() {
    if (drawnWidth > 0) {
      err.println();
      drawnWidth = 0;
    }
  }
}
