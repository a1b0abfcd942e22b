package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import org.weberbound.Backend;
import org.weberbound.Method;
import org.weberbound.internal.batch.Runners;
import picocli.CommandLine;

/** The entry point of {@code weber}. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of("solve", "sweep", "batch", "verify", "generate", "devices", "bench", "help");

  private static final int OPTION_COLUMN_WIDTH = 24;

  private Main() {}

  /** Runs a command on the process's own streams and exits with its status. */
  public static void main(String[] args) {
    // picocli would load java.sql and java.time for converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> Failures.report(failure, StandardStreams.err()));
    int status = run(args, StandardStreams.out(), StandardStreams.err());
    // YARN calls this method in its own process, and takes any exit for a failure.
    if (status != ExitStatus.OK || !Runners.isClusterDriver()) {
      System.exit(status);
    }
  }

  /** Runs a command and returns its exit status. Failures become messages on {@code err}. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    try {
      int status = commandLine(args).setOut(out).setErr(err).execute(args);
      return out.checkError() && status == ExitStatus.OK ? Failures.lostOutput(err) : status;
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
      return Failures.report(failure, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Inspecting a command's class is slow, so only the one that is named gets loaded. */
  private static CommandLine commandLine(String[] args) {
    CommandLine weber = new CommandLine(new WeberCommand());
    boolean named = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("help");
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      CommandLine command = new CommandLine(command(name));
      command.getCommandSpec().versionProvider(new WeberCommand.Version());
      command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
      weber.addSubcommand(name, command);
    }
    return weber
        .setUsageHelpLongOptionsMaxWidth(OPTION_COLUMN_WIDTH)
        .registerConverter(Method.class, Converters.nameOf(Method.class))
        .registerConverter(Backend.class, Converters.nameOf(Backend.class))
        .registerConverter(int.class, Converters.whole(Integer::valueOf))
        .registerConverter(Integer.class, Converters.whole(Integer::valueOf))
        .registerConverter(long.class, Converters.whole(Long::valueOf))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setExecutionStrategy(Main::execute)
        .setParameterExceptionHandler((failure, ignored) -> Failures.reportUsage(failure))
        .setExecutionExceptionHandler(
            (failure, line, ignored) -> Failures.report(failure, line.getErr()));
  }

  private static int execute(CommandLine.ParseResult parsed) {
    GapWarning.check(parsed);
    return new CommandLine.RunLast().execute(parsed);
  }

  private static Object command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "sweep" -> new SweepCommand();
      case "batch" -> new BatchCommand();
      case "verify" -> new VerifyCommand();
      case "generate" -> new GenerateCommand();
      case "devices" -> new DevicesCommand();
      case "bench" -> BenchLoader.command();
      case "help" -> new HelpCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
