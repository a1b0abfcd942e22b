package org.weberbound.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The process's standard output and error, in UTF-8 whatever the locale. */
final class StandardStreams {
  private static final PrintWriter OUT = open(FileDescriptor.out);
  private static final PrintWriter ERR = open(FileDescriptor.err);

  private StandardStreams() {}

  static PrintWriter out() {
    return OUT;
  }

  static PrintWriter err() {
    return ERR;
  }

  /** Returns whether a line written to {@code writer} can be redrawn. */
  static boolean isTerminal(PrintWriter writer) {
    return writer.equals(ERR) && System.console() != null;
  }

  /** Bypasses {@code System.out}, which would hide a full disk or a closed pipe. */
  private static PrintWriter open(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }
}
