package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.weberbound.Progress;
import org.weberbound.SweepEntry;
import org.weberbound.SweepSearch;
import org.weberbound.internal.output.Numbers;

/** Shows a sweep's progress: a heading and a progress line for each search. */
final class SweepProgress implements Consumer<Progress>, AutoCloseable {
  private final PrintWriter err;
  private volatile ProgressLine line;
  private boolean searching;

  SweepProgress(PrintWriter err) {
    this.err = err;
    line = new ProgressLine(err);
  }

  void started(SweepSearch search) {
    String facilities = Numbers.counted(search.count(), "facility", "facilities");
    line = new ProgressLine(err);
    line.println(
        search.isRepeat()
            ? facilities
                + " again, to a gap of "
                + Numbers.gap(search.gap())
                + ", to settle the best count"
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

  void finished(SweepEntry entry) {
    close();
    double shortfall = entry.shortfall().orElse(0);
    String ending = entry.isUndecided() ? "  no plan: " : "  infeasible: ";
    entry
        .reason()
        .map(reason -> shortfall > 0 ? "short by " + Numbers.rounded(shortfall) : reason)
        .ifPresent(reason -> println(ending + Remarks.reworded(reason)));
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
