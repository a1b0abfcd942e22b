package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.weberbound.Customer;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.internal.input.problem.ProblemReader;
import org.weberbound.internal.input.source.InputFile;
import org.weberbound.internal.input.source.ReadOptions;

/** Reads files that a test spells out, and keeps the notes. */
final class Reading {
  static final ReadOptions TWO_FACILITIES = ReadOptions.defaults().withFacilityCount(2);

  private final List<String> notes = new ArrayList<>();

  static InputFile file(String name, String text) {
    return InputFile.of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Problem read(InputFile file, ReadOptions options) {
    return ProblemReader.read(file, options, notes::add);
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
    return assertThatThrownBy(() -> read(file, options)).isInstanceOf(InvalidInputException.class);
  }

  AbstractThrowableAssert<?, ?> refusal(InputFile file) {
    return refusal(file, TWO_FACILITIES).hasMessageStartingWith(file.name());
  }

  String notes() {
    return String.join("\n", notes);
  }
}
