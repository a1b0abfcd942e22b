package org.weberbound.internal.output;

/** Says that the heap is too small, and what to do about it. */
public final class HeapAdvice {
  private static final String CURE = " MB. Give Java more, as in ";

  private HeapAdvice() {}

  /** Returns the advice, which begins "out of memory". */
  public static String text() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long gigabytesToTry = 2 * (megabytes / 1024 + 1);
    return "out of memory with a heap of " + megabytes + CURE + "-Xmx" + gigabytesToTry + "g";
  }

  /** Rewords any advice in a message for users of the launcher, who do not call Java directly. */
  public static String forLauncher(String message) {
    return message.replace(CURE + "-Xmx", CURE + "JAVA_OPTS=-Xmx");
  }
}
