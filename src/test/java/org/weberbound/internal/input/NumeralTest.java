package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.internal.input.text.Degrees;
import org.weberbound.internal.input.text.Numeral;

class NumeralTest {
  private static final List<Locale> LOCALES =
      Stream.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR")
          .map(Locale::forLanguageTag)
          .toList();

  @Property(seed = "1", tries = 500)
  void readsWhatALocaleWrites(
      @ForAll int digits,
      @ForAll @IntRange(max = 6) int decimals,
      @ForAll @IntRange(max = 5) int locale) {
    BigDecimal value = BigDecimal.valueOf(digits, decimals);
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(LOCALES.get(locale));
    Numeral numeral =
        Numeral.parse(new DecimalFormat("#,##0.######", symbols).format(value)).orElseThrow();
    assertThat(numeral.value(symbols.getDecimalSeparator())).isEqualTo(value.doubleValue());
    if (!numeral.isAmbiguous()) {
      assertThat(numeral.value('.')).isEqualTo(numeral.value(','));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(12.5)|-12.5",
        "12-|-12",
        "１２．５|12.5",
        "12,34,567|1234567",
        "0,125|0.125",
        ".5|0.5",
        "1,5e3|1500"
      })
  void readsOtherNotations(String text, double value) {
    assertThat(Numeral.parse(text).orElseThrow().value('.')).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-",
        ".",
        "-.",
        "1d",
        "0x10",
        "1,2,3",
        "1.2.3",
        "1 2",
        "10²",
        "5%",
        "(-1)",
        "1,234 567",
        "2024-01-02",
        "Infinity"
      })
  void refusesWhatIsNoNumber(String text) {
    assertThat(Numeral.parse(text)).isEmpty();
  }

  @Test
  void readsDegreesMinutesAndSeconds() {
    assertThat(Degrees.parse("40°30′36″S", "NS").orElseThrow()).isCloseTo(-40.51, within(1e-12));
    assertThat(Degrees.parse("-0° 30'", "EW")).contains(-0.5);
    assertThat(Degrees.parse("40.5 W", "NS")).isEmpty();
    assertThat(Degrees.parse("-40.5 S", "NS")).isEmpty();
    assertThat(Degrees.parse("40°61'", "NS")).isEmpty();
  }
}
