package org.weberbound.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.weberbound.InfeasibleException;
import org.weberbound.InvalidInputException;
import org.weberbound.NoPlanException;
import org.weberbound.UnsavedException;
import org.weberbound.internal.output.HeapAdvice;
import org.weberbound.internal.output.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into a message and an exit status. */
final class Failures {
  private static final String DEBUG_VARIABLE = "WEBER_DEBUG";
  private static final int MAX_CAUSES = 20;

  private Failures() {}

  static int report(Throwable failure, PrintWriter err) {
    if (System.getenv(DEBUG_VARIABLE) != null) {
      failure.printStackTrace(err);
    }
    if (ranOutOfMemory(failure)) {
      return say(err, HeapAdvice.text(), ExitStatus.FAILED);
    }
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    if (failure instanceof InvalidInputException) {
      return say(err, message, ExitStatus.BAD_INPUT);
    }
    // Parameters are read from system properties when their class is initialised.
    if (failure instanceof ExceptionInInitializerError
        && failure.getCause() instanceof InvalidInputException refusal) {
      return say(err, String.valueOf(refusal.getMessage()), ExitStatus.BAD_INPUT);
    }
    if (failure instanceof InfeasibleException) {
      return say(err, "infeasible: " + message, ExitStatus.INFEASIBLE);
    }
    if (failure instanceof NoPlanException undecided) {
      say(err, "no plan: " + message, ExitStatus.NO_PLAN);
      return say(
          err,
          "if there is a plan, it costs at least " + Numbers.bound(undecided.lowerBound()),
          ExitStatus.NO_PLAN);
    }
    if (failure instanceof UnsavedException
        || failure instanceof UncheckedIOException
        || failure instanceof IOException) {
      return say(err, message, ExitStatus.FAILED);
    }
    return say(
        err,
        "internal error: " + failure + ". Set " + DEBUG_VARIABLE + "=1 for details to report.",
        ExitStatus.FAILED);
  }

  static int reportUsage(ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    PrintWriter err = command.getErr();
    say(err, String.valueOf(failure.getMessage()), ExitStatus.BAD_INPUT);
    UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  static int lostOutput(PrintWriter err) {
    return say(err, "standard output could not be written", ExitStatus.FAILED);
  }

  private static boolean ranOutOfMemory(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }

  private static int say(PrintWriter err, String message, int status) {
    err.println("weber: " + Remarks.reworded(message));
    return status;
  }
}
