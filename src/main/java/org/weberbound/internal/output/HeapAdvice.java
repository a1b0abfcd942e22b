package org.weberbound.internal.output;

import org.weberbound.internal.wording.Phrase;

/** Says that the heap is too small, and what to do about it. */
public final class HeapAdvice {
  private HeapAdvice() {}

  /** Returns the advice, which begins "out of memory". */
  public static String text() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long gigabytesToTry = 2 * (megabytes / 1024 + 1);
    return "out of memory with a heap of %s MB. %s%sg"
        .formatted(megabytes, Phrase.GIVE_MORE_HEAP.text(), gigabytesToTry);
  }
}
