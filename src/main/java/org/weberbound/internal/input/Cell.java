package org.weberbound.internal.input;

import java.text.Normalizer;

/**
 * A value in a table.
 *
 * @param typed whether the file stores it as a number, so that its text is in Java's notation
 */
record Cell(String text, boolean typed) {
  static final Cell EMPTY = new Cell("", false);

  /** Takes text without the visible and invisible blanks around it. */
  static Cell of(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return start == end ? EMPTY : new Cell(text.substring(start, end), false);
  }

  static Cell number(String text) {
    return new Cell(text, true);
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isNumber() {
    return typed || Numeral.parse(text).isPresent();
  }

  /** Returns the text with accents composed, so that names match however they were stored. */
  String name() {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static boolean isBlank(char character) {
    return character == 0
        || Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || Character.getType(character) == Character.FORMAT;
  }
}
