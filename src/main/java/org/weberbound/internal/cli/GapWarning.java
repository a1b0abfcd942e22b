package org.weberbound.internal.cli;

import java.util.List;
import org.weberbound.internal.output.Numbers;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Warns of a {@code --gap} that was probably meant as a percentage, on whichever command. */
final class GapWarning {
  /** Hardly anyone wants to stop at a gap this wide, and many want 0.5% or 1%. */
  private static final double SUSPECT_GAP = 0.5;

  private GapWarning() {}

  static void check(ParseResult parsed) {
    ParseResult command = parsed.subcommand();
    OptionSpec option = command == null ? null : command.matchedOption("--gap");
    if (command == null || option == null) {
      return;
    }
    List<String> typed = option.originalStringValues();
    boolean percent = typed.get(typed.size() - 1).endsWith("%");
    Object value = option.getValue();
    if (!percent && value instanceof Double gap && gap >= SUSPECT_GAP) {
      String number = Numbers.exact(gap);
      Remarks.of(command.commandSpec())
          .warn(
              "--gap %s means %s%%, which %s plan meets; for %s percent write --gap %s%%"
                  .formatted(
                      number,
                      Numbers.rounded(100 * gap),
                      gap == 1 ? "any" : "even a poor",
                      number,
                      number));
    }
  }
}
