package org.weberbound.internal.cli;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that turn a file into one problem: {@link InputOptions} and the facilities. */
final class ProblemOptions {
  @Option(
      names = "--facilities",
      paramLabel = "N|FILE",
      description =
          "How many facilities to place, or a table of them with any of the columns id, capacity,"
              + " coordinates and radius.")
  private @Nullable String facilities;

  @Mixin private InputOptions input = new InputOptions();

  /** Reads a problem, and says how the file was understood. */
  Problem read(Path file, Remarks remarks) {
    return InputOptions.reader(toReadOptions(), remarks).read(InputOptions.open(file)).problem();
  }

  /** Returns the files that these options name, which no output may overwrite. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(input.files());
    if (facilities != null && !isCount(facilities)) {
      files.add(Path.of(facilities));
    }
    return files;
  }

  ReadOptions toReadOptions() {
    ReadOptions options = input.toReadOptions();
    if (facilities == null) {
      return options;
    }
    if (isCount(facilities)) {
      BigInteger count = new BigInteger(facilities);
      return options.withFacilityCount(
          count.bitLength() < Integer.SIZE ? count.intValue() : count.signum() * Integer.MAX_VALUE);
    }
    Path table = Path.of(facilities);
    if (facilities.isEmpty() || Files.notExists(table)) {
      String hint = facilities.matches("\\d+\\.\\.\\d+") ? "; 'weber sweep' solves a range" : "";
      throw new InvalidInputException(
          "--facilities: \"" + facilities + "\" is neither a whole number nor a file" + hint);
    }
    return options.withFacilityTable(InputFile.of(table));
  }

  private static boolean isCount(String text) {
    return text.matches("[-+]?\\d+");
  }
}
