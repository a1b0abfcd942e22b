package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.weberbound.Progress;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.sweep.CountOutcome;
import org.weberbound.internal.sweep.Sweep;
import org.weberbound.internal.sweep.SweepText;

/** Shows a sweep's progress: a heading and a progress line for each search. */
final class SweepProgress implements Sweep.Listener, Consumer<Progress>, AutoCloseable {
  private final PrintWriter err;
  private volatile ProgressLine line;
  private boolean searching;

  SweepProgress(PrintWriter err) {
    this.err = err;
    line = new ProgressLine(err);
  }

  @Override
  public void started(int count, double gap, boolean again) {
    String facilities = Numbers.counted(count, "facility", "facilities");
    line = new ProgressLine(err);
    line.println(
        again
            ? facilities + " again, to a gap of " + Numbers.gap(gap) + ", to settle the best count"
            : facilities);
    searching = true;
  }

  /** Passes over the moments in which a sweep only carries a plan to another count. */
  @Override
  public void accept(Progress progress) {
    if (searching) {
      line.accept(progress);
    }
  }

  @Override
  public void finished(CountOutcome outcome) {
    close();
    if (outcome instanceof CountOutcome.Infeasible) {
      println("  " + SweepText.status(outcome));
    }
  }

  void println(String message) {
    line.println(message);
  }

  @Override
  public void close() {
    searching = false;
    line.close();
  }
}
