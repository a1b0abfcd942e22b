package org.weberbound.internal.store;

import java.time.Duration;
import java.util.function.Consumer;
import org.weberbound.InvalidInputException;

/** Saves at intervals. A save that fails is reported, and the next is tried as usual. */
final class SaveSchedule {
  /** However large the file grows, the search gets this many times as long as saving does. */
  private static final int SEARCH_PER_SAVE = 9;

  private final Duration interval;
  private final Consumer<String> warnings;
  private long lastSaveNanos = System.nanoTime();
  private Duration pause;
  private boolean failing;

  SaveSchedule(Duration interval, Consumer<String> warnings) {
    this.interval = interval;
    this.warnings = warnings;
    pause = interval;
  }

  void runIfDue(Runnable save) {
    long start = System.nanoTime();
    if (Duration.ofNanos(start - lastSaveNanos).compareTo(pause) < 0) {
      return;
    }
    try {
      save.run();
      failing = false;
    } catch (InvalidInputException e) {
      if (!failing) {
        warnings.accept(e.getMessage() + "; the search goes on, and will try to save again");
      }
      failing = true;
    }
    lastSaveNanos = System.nanoTime();
    Duration share = Duration.ofNanos(SEARCH_PER_SAVE * (lastSaveNanos - start));
    pause = share.compareTo(interval) > 0 ? share : interval;
  }
}
