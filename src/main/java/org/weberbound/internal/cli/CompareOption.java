package org.weberbound.internal.cli;

import static org.weberbound.internal.output.Numbers.counted;
import static org.weberbound.internal.output.Numbers.rounded;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.Comparison;
import org.weberbound.CurrentNetwork;
import org.weberbound.InputFile;
import org.weberbound.Result;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.TextTable;
import picocli.CommandLine.Option;

/** {@code --compare}: reads today's network, and says what a plan saves against it. */
final class CompareOption {
  @Option(
      names = "--compare",
      paramLabel = "FILE",
      description =
          "Today's network, as an earlier result.json or a table of sites. Shows the saving and"
              + " who changes site.")
  private @Nullable Path file;

  List<Path> files() {
    return file == null ? List.of() : List.of(file);
  }

  Optional<InputFile> open() {
    return Optional.ofNullable(file).map(InputFile::of);
  }

  /** Prints lines that go below the result's table. */
  static void print(CurrentNetwork today, Result result, PrintWriter out) {
    Comparison comparison = today.compareWith(result);
    double saving = comparison.saving();
    String share =
        today.cost() > 0 ? " (" + Numbers.percent(Math.abs(saving) / today.cost()) + ")" : "";
    int following = comparison.customersWhoseSiteMoves().size();
    out.println();
    out.println(
        "Cost today   "
            + rounded(today.cost())
            + " from "
            + counted(today.sites().size(), "site", "sites"));
    out.println(
        (saving < 0 ? "Extra cost   " : "Saving       ")
            + Numbers.partOf(today.cost(), Math.abs(saving))
            + share);
    out.println(
        "Customers    "
            + counted(comparison.customersChangingSite().size(), "changes site", "change site")
            + (following == 0
                ? ""
                : "; " + counted(following, "stays", "stay") + " with a site that moves"));
    today.assumptions().stream().map(TextTable::printable).forEach(out::println);
  }
}
