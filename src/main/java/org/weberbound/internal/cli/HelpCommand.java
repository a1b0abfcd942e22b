package org.weberbound.internal.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weberbound.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weber help solve}, the same as {@code weber solve --help}. */
@Command(name = "help", description = "Lists the commands, or explains one.")
final class HelpCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "The command to explain.")
  private @Nullable String name;

  @Override
  public Integer call() {
    CommandLine weber = spec.root().commandLine();
    CommandLine subject = name == null ? weber : weber.getSubcommands().get(name);
    if (subject == null) {
      throw new InvalidInputException(
          "there is no command '%s'; the commands are %s"
              .formatted(name, String.join(", ", weber.getSubcommands().keySet())));
    }
    subject.usage(spec.commandLine().getOut());
    return ExitStatus.OK;
  }
}
