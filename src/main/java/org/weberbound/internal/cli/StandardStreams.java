package org.weberbound.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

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
    return writer.equals(ERR) && !"dumb".equals(System.getenv("TERM")) && errIsTerminal();
  }

  /** Java knows only whether input and output are a terminal; Linux tells of each stream. */
  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
  private static boolean errIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }

  /** Bypasses {@code System.out}, which would hide a full disk or a closed pipe. */
  private static PrintWriter open(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }
}
