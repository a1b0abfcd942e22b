package org.weberbound.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Properties;
import org.junit.jupiter.api.Test;

class TuningTest {
  private static final DiveParameters DEFAULTS = new DiveParameters(3, 0.5);

  private record DiveParameters(int depth, double share) {}

  private static DiveParameters tuned(String name, String value) {
    Properties properties = new Properties();
    properties.setProperty(name, value);
    return Tuning.of(DEFAULTS, properties);
  }

  @Test
  void aPropertyOverridesItsComponentAlone() {
    assertThat(tuned("weber.dive.depth", "7")).isEqualTo(new DiveParameters(7, 0.5));
    assertThat(tuned("weber.dive.share", "1e-3")).isEqualTo(new DiveParameters(3, 1e-3));
    assertThat(tuned("weber.other.depth", "7")).isEqualTo(DEFAULTS);
  }

  @Test
  void aMistypedNameOrValueIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tuned("weber.dive.dept", "7"))
        .withMessageContaining("weber.dive.dept");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tuned("weber.dive.depth", "0.5"))
        .withMessageContaining("weber.dive.depth");
  }
}
