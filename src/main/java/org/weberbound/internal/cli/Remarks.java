package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.io.Writer;
import org.weberbound.internal.output.TextTable;
import org.weberbound.internal.wording.Phrase;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What a command says besides its result, all of it on standard error.
 *
 * @param quiet whether notes and progress are dropped; warnings and errors never are
 */
record Remarks(PrintWriter err, boolean quiet) {
  static Remarks of(CommandSpec command) {
    boolean quiet = command.root().userObject() instanceof WeberCommand weber && weber.quiet;
    return new Remarks(command.commandLine().getErr(), quiet);
  }

  /** Returns a message of the library as one safe line in the words of the command line. */
  static String reworded(String message) {
    return TextTable.printable(Phrase.forCommandLine(message));
  }

  static String warning(String message) {
    return "warning: " + reworded(message);
  }

  /** Returns where notes and progress go. */
  PrintWriter log() {
    return quiet ? new PrintWriter(Writer.nullWriter()) : err;
  }

  void note(String message) {
    log().println(reworded(message));
  }

  void warn(String message) {
    err.println(warning(message));
  }
}
