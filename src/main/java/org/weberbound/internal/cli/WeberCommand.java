package org.weberbound.internal.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The top of the command line, and the options that every command has. */
@Command(
    name = "weber",
    description =
        "Places facilities anywhere in the plane or on the globe, assigns the customers to them,"
            + " and proves how far the plan can be from the best one.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Start with:  weber solve examples/stores.csv --facilities 8 --out plan",
      "Each command explains itself:  weber help COMMAND"
    },
    versionProvider = WeberCommand.Version.class)
final class WeberCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the version.")
  boolean version;

  @Option(
      names = {"-q", "--quiet"},
      scope = ScopeType.INHERIT,
      description = "Show no progress and no notes; results, warnings and errors remain.")
  boolean quiet;

  /** Runs when no command is named. */
  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return ExitStatus.BAD_INPUT;
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String release = Main.class.getPackage().getImplementationVersion();
      return new String[] {
        "Weberbound " + Objects.requireNonNullElse(release, "(not packaged)"),
        "Java " + Runtime.version() + " on " + System.getProperty("os.name")
      };
    }
  }
}
