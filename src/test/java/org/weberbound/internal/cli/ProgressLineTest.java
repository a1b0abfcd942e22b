package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.Progress;

class ProgressLineTest {
  private final StringWriter err = new StringWriter();

  @Test
  void aLogOfAnHourStaysShortAndEndsWithTheLastState() {
    try (ProgressLine line = new ProgressLine(new PrintWriter(err, true), false)) {
      for (int tick = 0; tick <= 36_000; tick++) {
        line.accept(new Progress(tick / 10.0, tick, 90, 100));
      }
    }
    assertThat(err.toString().lines().toList())
        .hasSizeBetween(60, 100)
        .last()
        .asString()
        .contains("nodes 36,000", "gap 10");
  }

  @Test
  void aTerminalGetsOneLineThatNeverWraps() {
    try (ProgressLine line = new ProgressLine(new PrintWriter(err, true), true)) {
      line.accept(new Progress(1, 123_456_789, 1.5e14, 2.5e14));
      line.accept(new Progress(2, 7, 1, 2));
    }
    assertThat(err.toString()).containsOnlyOnce("\n").endsWith("\n");
    List<String> drawn = err.toString().lines().filter(line -> !line.isEmpty()).toList();
    assertThat(drawn).hasSize(2);
    assertThat(drawn.get(0)).contains("gap 40").hasSizeLessThan(80).hasSameSizeAs(drawn.get(1));
  }
}
