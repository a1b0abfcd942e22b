package org.weberbound.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Test
  void aValueIsNeverRoundedOntoOrAcrossItsTarget() {
    assertThat(Numbers.beside(90, 91.234)).isEqualTo("91.2");
    assertThat(Numbers.beside(90, 90)).isEqualTo("90");
    assertThat(Numbers.beside(90, 89.9961)).isEqualTo("89.996");
    assertThat(Numbers.beside(399.6, 399.58)).isEqualTo("399.58");
    assertThat(Numbers.beside(1200, 1200.04)).isEqualTo("1,200.04");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0              | 0              | 0              | 0
          -0.0           | 0              | 0              | 0
          12.499         | 12.499         | 12.499         | 12.499
          999.99999      | 999.99999      | 1,000          | 999.9999
          40466893533.75 | 40466893533.75 | 40,466,893,534 | 40,466,893,533
          0.00012345678  | 0.00012345678  | 0.0001234568   | 0.0001234567
          1.23456789e-12 | 1.23456789E-12 | 1.234568e-12   | 1.234567e-12
          1.23456789e30  | 1.23456789E30  | 1.234568e+30   | 1.234567e+30
          """)
  void formats(double value, String exact, String rounded, String bound) {
    assertThat(Numbers.exact(value)).isEqualTo(exact);
    assertThat(Numbers.rounded(value)).isEqualTo(rounded);
    assertThat(Numbers.bound(value)).isEqualTo(bound);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0%",
    "1, 100%",
    "0.0001, 0.01%",
    "0.00010001, 0.0101%",
    "1e-15, 1e-13%",
    "NaN, unknown"
  })
  void formatsGaps(double gap, String text) {
    assertThat(Numbers.gap(gap)).isEqualTo(text);
  }

  @Property(tries = 500, seed = "1")
  void roundingNeverFavoursTheProof(@ForAll long seed) {
    double value = Math.pow(10, 60 * new Random(seed).nextDouble() - 30);

    assertThat(parse(Numbers.bound(value)))
        .isLessThanOrEqualTo(value)
        .isCloseTo(value, withinPercentage(1e-4));
    assertThat(parse(Numbers.gap(value).replace("%", "")) / 100)
        .isGreaterThanOrEqualTo(Math.nextDown(value))
        .isCloseTo(value, withinPercentage(1));
    assertThat(parse(Numbers.atMost(value))).isGreaterThanOrEqualTo(value);
    assertThat(parse(Numbers.exact(value))).isEqualTo(value);
  }

  private static double parse(String text) {
    return new BigDecimal(text.replace(",", "")).doubleValue();
  }
}
