package org.weberbound.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RatiosTest {
  private final Ratios ratios = new Ratios();

  @Test
  void takesTheGeometricMeanAndNamesTheSlower() {
    assertThat(ratios.add("a", 32, true, 1, true)).isEqualTo("32");
    assertThat(ratios.add("b", 1, true, 2, true)).isEqualTo("0.5");
    assertThat(ratios.summary()).endsWith("over 2 proven: 4. Slower: b.");
  }

  @Test
  void unfinishedRivalGivesLowerLimit() {
    assertThat(ratios.add("a", 60, false, 6, true)).isEqualTo("> 10");
    assertThat(ratios.summary()).endsWith("over 1 proven: 10. Slower: none.");
  }

  @Test
  void ourOwnTimeLimitIsNeverCountedAsSpeed() {
    assertThat(ratios.add("a", 50, true, 10, false)).isEqualTo("< 5");
    assertThat(ratios.add("b", 60, false, 10, false)).isEqualTo("-");
    assertThat(ratios.summary()).endsWith("over 0 proven: -. Slower: a.");
  }

  @Test
  void timeTooShortForTheRivalsClockDoesNotSpoilTheMean() {
    ratios.add("a", 0, true, 1, true);
    ratios.add("b", 3, true, 1, true);
    assertThat(ratios.summary()).endsWith("over 1 proven: 3. Slower: a.");
  }
}
