package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.DistanceUnit;
import picocli.CommandLine.TypeConversionException;

class RuleValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5e6 | 5000000
      $1,000,000 | 1000000
      $250,000 | 250000
      1,250.50 | 1250.5
      1 000 000 € | 1000000
      €0.125 | 0.125
      1.125 | 1.125
      $1.125 | 1.125
      """)
  void readsMoney(String text, double value) {
    assertThat(new RuleValues.Money().convert(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"250,000", "€250.000", "1.000.000", "0,5", "1M", ",000,000", "-3", "NaN", "$", ""})
  void refusesMoneyThatCouldBeMisread(String text) {
    assertThatThrownBy(() -> new RuleValues.Money().convert(text))
        .isInstanceOf(TypeConversionException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "90%:300,0.9,300,",
    "0.9:3e2,0.9,300,",
    "99.5% : 300 mi,0.995,300,MI",
    "100%:2.5KM,1,2.5,KM"
  })
  void readsAServiceLevel(String text, double share, double distance, @Nullable DistanceUnit unit) {
    assertThat(new RuleValues.Level().convert(text))
        .isEqualTo(
            new RuleValues.Service(
                share, new RuleValues.Length(distance, Optional.ofNullable(unit))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "90:300",
        "101%:300",
        "300:90%",
        "90%",
        "90%:300m",
        "90%:4h",
        "90%:1,000",
        "90%:-1"
      })
  void refusesAServiceLevelThatCouldBeMisread(String text) {
    assertThatThrownBy(() -> new RuleValues.Level().convert(text))
        .hasMessageContaining("such as 90%:300");
  }
}
