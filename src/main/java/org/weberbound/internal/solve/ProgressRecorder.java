package org.weberbound.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.weberbound.Progress;

/** Passes progress on at a readable rate, and keeps a history of bounded length. */
final class ProgressRecorder {
  private static final double REPORT_SECONDS = 0.2;

  /**
   * Samples are spaced by this share of the time so far, which keeps long runs' histories short.
   */
  private static final double SAMPLE_SPACING = 0.02;

  private final Consumer<Progress> listener;
  private final List<Progress> history = new ArrayList<>();
  private double nextReport;
  private double nextSample;

  ProgressRecorder(Consumer<Progress> listener) {
    this.listener = listener;
  }

  void update(Progress progress) {
    if (progress.seconds() >= nextSample && Double.isFinite(progress.cost())) {
      nextSample = progress.seconds() * (1 + SAMPLE_SPACING);
      history.add(progress);
    }
    if (progress.seconds() >= nextReport) {
      nextReport = progress.seconds() + REPORT_SECONDS;
      listener.accept(progress);
    }
  }

  /** Reports the final state and returns the history. */
  List<Progress> finish(Progress last) {
    history.add(last);
    listener.accept(last);
    return history;
  }
}
