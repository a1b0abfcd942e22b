package org.weberbound.internal.input.text;

import java.util.Locale;

/** Tells a slip of the keyboard from another word. */
public final class Spelling {
  private static final int MIN_SHARED_PREFIX = 3;
  private static final int SHORT_WORD = 6;

  private Spelling() {}

  /** Returns whether a text is the word in another case, cut short, drawn out or mistyped. */
  public static boolean resembles(String text, String word) {
    String typed = text.strip().toLowerCase(Locale.ROOT);
    if (Math.min(typed.length(), word.length()) < MIN_SHARED_PREFIX) {
      return typed.equals(word);
    }
    return typed.startsWith(word)
        || word.startsWith(typed)
        || withinEdits(typed, word, word.length() <= SHORT_WORD ? 1 : 2);
  }

  /** An edit adds, drops or changes a letter, or swaps two. */
  private static boolean withinEdits(String a, String b, int edits) {
    if (Math.abs(a.length() - b.length()) > edits) {
      return false;
    }
    if (a.isEmpty() || b.isEmpty()) {
      return true;
    }
    String restOfA = a.substring(1);
    String restOfB = b.substring(1);
    if (a.charAt(0) == b.charAt(0)) {
      return withinEdits(restOfA, restOfB, edits);
    }
    boolean swapped = restOfA.indexOf(b.charAt(0)) == 0 && restOfB.indexOf(a.charAt(0)) == 0;
    return withinEdits(restOfA, b, edits - 1)
        || withinEdits(a, restOfB, edits - 1)
        || withinEdits(restOfA, restOfB, edits - 1)
        || (swapped && withinEdits(a.substring(2), b.substring(2), edits - 1));
  }
}
