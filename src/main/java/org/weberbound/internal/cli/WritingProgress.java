package org.weberbound.internal.cli;

import java.nio.file.Path;
import java.util.function.Consumer;

/** Names each file in turn, for plans so large that writing them takes a while. */
final class WritingProgress {
  private static final int NOTICEABLE_CUSTOMERS = 50_000;

  private WritingProgress() {}

  /** Says that the search is over, since a large plan's figures take seconds before any file. */
  static void announce(long customers, Remarks remarks) {
    if (customers >= NOTICEABLE_CUSTOMERS) {
      remarks.note("Summing up the plan");
    }
  }

  /** Returns the listener for plans that have this many customers together. */
  static Consumer<Path> of(long customers, Remarks remarks) {
    return customers < NOTICEABLE_CUSTOMERS ? file -> {} : file -> remarks.note("Writing " + file);
  }
}
