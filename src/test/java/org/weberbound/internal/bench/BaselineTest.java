package org.weberbound.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;

class BaselineTest {
  @Test
  void readsItsAnswer() {
    String line =
        """
        {"cost": 200, "log": {"cost": 1}, "lower_bound": 199.9799999, "nodes": 7, "seconds": 1.5,
         "cell_evaluations": 1000, "pricing_seconds": 0.5}
        """;
    Rival.Figures figures = Baseline.parse(line, 1e-4, 20);
    assertThat(figures.seconds()).isEqualTo(1.5);
    assertThat(figures.nodes()).isEqualTo(7);
    assertThat(figures.pairsPerSecond()).isEqualTo(40_000);
    assertThat(figures.proven()).isTrue();
    assertThat(Baseline.parse(line, 9e-5, 20).proven()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "done", "[1]", "{\"cost\":", "{\"cost\": 1, \"seconds\": 1}"})
  void refusesAnyOtherAnswer(String line) {
    assertThatThrownBy(() -> Baseline.parse(line, 1e-4, 1))
        .isInstanceOf(TrialFailure.class)
        .hasMessageContaining("expected JSON");
  }

  @Test
  void getsOnlyTheClassicProblem() {
    Facility tied = Facility.of("tied", 1).fixedAt(new Location(0, 0));
    assertThat(Baseline.covers(classic().build())).isTrue();
    assertThat(
            List.of(
                classic().distance(Distance.MANHATTAN),
                classic().facility(tied),
                classic().facilities(1, Facility.UNLIMITED),
                classic().costs(new double[][] {{1}, {Problem.FORBIDDEN}})))
        .noneMatch(builder -> Baseline.covers(builder.build()));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void hungProgramIsGivenUp() {
    assertThatThrownBy(
            () -> Subprocess.run(new ProcessBuilder("sleep", "60"), Duration.ofMillis(50)))
        .hasMessageContaining("no answer");
  }

  private static Problem.Builder classic() {
    return Problem.inPlane().customer("c", new Location(1, 1), 1).facilities(2, 1);
  }
}
