package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.weberbound.Customer;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.ProblemFile;
import org.weberbound.ProblemReader;
import org.weberbound.ReadOptions;
import org.weberbound.internal.wording.Phrase;

/** Reads files that a test spells out, and gives the messages as the command line would. */
final class Reading {
  static final ReadOptions TWO_FACILITIES = ReadOptions.defaults().withFacilityCount(2);

  private final List<String> notes = new ArrayList<>();

  private final List<String> warnings = new ArrayList<>();

  static InputFile file(String name, String text) {
    return InputFile.of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Takes the rows of a table with slashes between. */
  static InputFile lines(String rows) {
    return file("in.csv", rows.replace('/', '\n'));
  }

  static InputFile book(String... titlesAndRows) {
    return InputFile.of("in.xlsx", Workbooks.of(titlesAndRows));
  }

  Problem read(InputFile file, ReadOptions options) {
    return open(file, options).problem();
  }

  ProblemFile open(InputFile file, ReadOptions options) {
    return ProblemReader.of(options).withNotes(notes::add).withWarnings(warnings::add).read(file);
  }

  List<Customer> customers(InputFile file) {
    return read(file, TWO_FACILITIES).customers();
  }

  List<Customer> csv(String text) {
    return customers(file("in.csv", text));
  }

  List<Customer> csv(String text, ReadOptions options) {
    return read(file("in.csv", text), options).customers();
  }

  AbstractThrowableAssert<?, ?> refusal(InputFile file, ReadOptions options) {
    InvalidInputException refusal =
        catchThrowableOfType(InvalidInputException.class, () -> read(file, options));
    assertThat(refusal).as("the refusal").isNotNull();
    return assertThat(new InvalidInputException(asPrinted(List.of(refusal.getMessage()))));
  }

  AbstractThrowableAssert<?, ?> refusal(InputFile file) {
    return refusal(file, TWO_FACILITIES).hasMessageStartingWith(file.name());
  }

  String notes() {
    return asPrinted(notes);
  }

  String warnings() {
    return asPrinted(warnings);
  }

  /** The library's own words never hold a flag. */
  private static String asPrinted(List<String> lines) {
    String text = String.join("\n", lines);
    assertThat(text).doesNotContainPattern("--[a-z]");
    String printed = Phrase.forCommandLine(text);
    assertThat(printed).doesNotContain("ReadOptions");
    return printed;
  }
}
