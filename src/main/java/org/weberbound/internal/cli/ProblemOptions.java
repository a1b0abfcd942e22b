package org.weberbound.internal.cli;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that turn a file into one problem: {@link InputOptions} and the facilities. */
final class ProblemOptions {
  private static final Pattern RANGE = Pattern.compile("(\\d+) *(?:\\.\\.|-) *(\\d+)");

  @Option(
      names = "--facilities",
      paramLabel = "N|A..B|FILE",
      description =
          "How many facilities to place; a range such as 3..12 to choose from; or a table with any"
              + " of the columns id, capacity, coordinates, radius, optional, fixed_cost,"
              + " handling_cost and min_load.")
  private @Nullable String facilities;

  @Option(
      names = "--fixed-cost",
      paramLabel = "F",
      converter = RuleValues.Money.class,
      description = "Cost of being open, for each facility that has none of its own.")
  private @Nullable Double fixedCost;

  @Mixin private InputOptions input = new InputOptions();

  /** Reads a problem, and says how the file was understood. */
  Problem read(Path file, Remarks remarks) {
    return InputOptions.reader(toReadOptions(), remarks).read(InputOptions.open(file)).problem();
  }

  /** Returns the files that these options name, which no output may overwrite. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(input.files());
    if (facilities != null && !isCount(facilities) && !isRange(facilities)) {
      files.add(Path.of(facilities));
    }
    return files;
  }

  ReadOptions toReadOptions() {
    ReadOptions options =
        InputOptions.with(input.toReadOptions(), fixedCost, ReadOptions::withFixedCost);
    if (facilities == null) {
      return options;
    }
    if (isCount(facilities)) {
      return options.withFacilityCount(clamped(facilities));
    }
    if (isRange(facilities)) {
      MatchResult range = RANGE.matcher(facilities).results().findFirst().orElseThrow();
      return options.withFacilityRange(clamped(range.group(1)), clamped(range.group(2)));
    }
    Path table = Path.of(facilities);
    if (facilities.isEmpty() || Files.notExists(table)) {
      throw new InvalidInputException(
          "--facilities: \""
              + facilities
              + "\" is neither a whole number nor a file, nor a range such as 3..12");
    }
    return options.withFacilityTable(InputFile.of(table));
  }

  private static boolean isCount(String text) {
    return text.matches("[-+]?\\d+");
  }

  /** A table may be called 2024-25. */
  private static boolean isRange(String text) {
    return RANGE.matcher(text).matches() && Files.notExists(Path.of(text));
  }

  private static int clamped(String digits) {
    BigInteger count = new BigInteger(digits);
    return count.bitLength() < Integer.SIZE ? count.intValue() : count.signum() * Integer.MAX_VALUE;
  }
}
