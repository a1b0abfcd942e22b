package org.weberbound.internal.bench;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.weberbound.Progress;
import org.weberbound.internal.descent.LinkVisits;

/**
 * When a solve's gap narrowed, so that two solves can be compared at a gap that both reached.
 * Progress is reported five times a second, which is the resolution.
 *
 * @param moments in order, each with a narrower gap than the last
 */
record Timeline(List<Moment> moments) implements Serializable {
  private static final Moment NEVER =
      new Moment(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /**
   * A gap, and what it had taken.
   *
   * @param processorSeconds of all threads, without the JIT and the garbage collector
   * @param hostSeconds the part of those outside the kernels
   * @param linkVisits by the masters' sweeps
   */
  record Moment(
      double gap, double seconds, double processorSeconds, double hostSeconds, double linkVisits)
      implements Serializable {}

  /** Returns the first moment with this gap or less. Its figures are NaN if there is none. */
  Moment reaching(double gap) {
    return moments.stream().filter(moment -> moment.gap() <= gap).findFirst().orElse(NEVER);
  }

  /**
   * Returns the narrowest gap that both reached, but no less than was asked for; NaN if one has no
   * bound.
   */
  double gapSharedWith(Timeline other, double asked) {
    double gap = Math.max(lastGap(), other.lastGap());
    return gap < 1 || asked >= 1 ? Math.max(asked, gap) : Double.NaN;
  }

  private double lastGap() {
    return moments.get(moments.size() - 1).gap();
  }

  /** Hears a solve's progress. Processor time counts from when it is made. */
  static final class Recorder implements Consumer<Progress> {
    private final double before = Machine.solverSeconds();
    private final List<Moment> moments = new ArrayList<>();

    @Override
    public void accept(Progress progress) {
      if (moments.isEmpty() || progress.gap() < moments.get(moments.size() - 1).gap()) {
        moments.add(now(progress.gap(), progress.seconds()));
      }
    }

    Moment now(double gap, double seconds) {
      double processor = Machine.solverSeconds() - before;
      return new Moment(
          gap,
          seconds,
          processor,
          processor - LaunchCounters.twinSeconds(),
          (double) LinkVisits.total());
    }

    Timeline timeline() {
      return new Timeline(List.copyOf(moments));
    }
  }
}
