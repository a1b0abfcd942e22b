package org.weberbound.internal.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.Distance;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.ProblemReader;
import org.weberbound.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a file is read, whatever the number of facilities. */
final class InputOptions {
  @Option(
      names = "--capacity",
      paramLabel = "C",
      converter = Converters.Amount.class,
      description = "Capacity of each facility that has none of its own. Default: no limit.")
  private @Nullable Double capacity;

  @Option(
      names = "--existing",
      paramLabel = "FILE",
      description = "A table of facilities to keep; the number in --facilities includes them.")
  private @Nullable Path existing;

  @Mixin private NetworkOptions network = new NetworkOptions();

  @Option(
      names = "--costs",
      paramLabel = "FILE",
      description =
          "Costs per unit of amount and distance: a matrix, or the columns facility, customer"
              + " and cost. Default: 1.")
  private @Nullable Path costs;

  @Option(
      names = "--missing-cost",
      paramLabel = "C",
      converter = Converters.Cost.class,
      description = "The cost of links that --costs leaves out, or 'forbidden'.")
  private @Nullable Double missingCost;

  @Option(
      names = "--distance",
      paramLabel = "NAME",
      description =
          "euclidean, manhattan, squared, lp:P or great-circle. Default: great-circle for"
              + " lat and lon, else euclidean.")
  private @Nullable String distance;

  @Option(
      names = "--demand-column",
      paramLabel = "NAME",
      description = "When the header does not make it plain; 'none' gives each customer 1.")
  private @Nullable String demandColumn;

  @Option(
      names = "--id-column",
      paramLabel = "NAME",
      description = "The column that names the customers; 'none' numbers them.")
  private @Nullable String idColumn;

  @Option(
      names = "--capacity-column",
      paramLabel = "NAME",
      description = "The capacity in a table of facilities; 'none' takes none.")
  private @Nullable String capacityColumn;

  @Option(
      names = "--lat-lon",
      paramLabel = "LAT,LON",
      description =
          "The columns of latitude and longitude, by name or by number from 1; or one column that holds both.")
  private @Nullable String latLonColumns;

  @Option(names = "--xy", paramLabel = "X,Y", description = "The columns of plane coordinates.")
  private @Nullable String xyColumns;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet with the customers.")
  private @Nullable String sheet;

  @Option(
      names = "--facility-sheet",
      paramLabel = "NAME",
      description = "The sheet with the facilities.")
  private @Nullable String facilitySheet;

  @Option(names = "--cost-sheet", paramLabel = "NAME", description = "The sheet with the costs.")
  private @Nullable String costSheet;

  @Option(
      names = "--skip-bad-rows",
      description = "Leave out rows that cannot be read or lie at 0, 0, with a warning.")
  private boolean skipBadRows;

  @Option(
      names = "--sum-rows",
      description = "Add up the rows of each customer, such as order lines and returns.")
  private boolean sumRows;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      converter = Converters.DecimalMark.class,
      description = "point or comma: the decimal mark in numbers such as 1,234.")
  private @Nullable Character decimalMark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "For text without a byte-order mark. Default: UTF-8, else windows-1252.")
  private @Nullable Charset encoding;

  /** Reads a file that the command line names; a dash is standard input. */
  static InputFile open(Path file) {
    return file.toString().equals("-") ? InputFile.of("stdin", System.in) : InputFile.of(file);
  }

  /** Returns a reader that prints its notes and warnings. */
  static ProblemReader reader(ReadOptions options, Remarks remarks) {
    return ProblemReader.of(options).withNotes(remarks::note).withWarnings(remarks::warn);
  }

  /** Returns the files that these options name, which no output may overwrite. */
  List<Path> files() {
    return Stream.concat(
            Stream.concat(Stream.ofNullable(existing), Stream.ofNullable(costs)), network.files())
        .toList();
  }

  ReadOptions toReadOptions() {
    if (missingCost != null && costs == null) {
      throw new InvalidInputException("--missing-cost needs --costs");
    }
    ReadOptions options = ReadOptions.defaults().withSkipBadRows(skipBadRows).withSumRows(sumRows);
    options = with(options, capacity, ReadOptions::withCapacity);
    options = with(options, existing, (read, file) -> read.withExistingTable(InputFile.of(file)));
    options = with(options, costs, (read, file) -> read.withCostTable(InputFile.of(file)));
    options = with(options, missingCost, ReadOptions::withMissingCost);
    options = with(options, distance, (read, name) -> read.withDistance(Distance.parse(name)));
    options = with(options, demandColumn, ReadOptions::withDemandColumn);
    options = with(options, idColumn, ReadOptions::withIdColumn);
    options = with(options, latLonColumns, InputOptions::withLatLon);
    options = with(options, xyColumns, InputOptions::withXy);
    options = with(options, capacityColumn, ReadOptions::withCapacityColumn);
    options = with(options, sheet, ReadOptions::withSheet);
    options = with(options, facilitySheet, ReadOptions::withFacilitySheet);
    options = with(options, costSheet, ReadOptions::withCostSheet);
    options = with(options, decimalMark, ReadOptions::withDecimalMark);
    return network.addTo(with(options, encoding, ReadOptions::withEncoding));
  }

  private static ReadOptions withLatLon(ReadOptions options, String columns) {
    String[] names = split(columns, "--lat-lon");
    return names.length == 1
        ? options.withLatLonColumns(columns)
        : options.withLatLonColumns(names[0], names[1]);
  }

  private static ReadOptions withXy(ReadOptions options, String columns) {
    String[] names = split(columns, "--xy");
    return names.length == 1
        ? options.withXyColumns(columns)
        : options.withXyColumns(names[0], names[1]);
  }

  private static String[] split(String columns, String flag) {
    String[] names = columns.split(",", -1);
    if (names.length > 2) {
      throw new InvalidInputException(
          flag + " needs one column, or two with a comma between, but is \"" + columns + '"');
    }
    return names;
  }

  static <T> ReadOptions with(
      ReadOptions options, @Nullable T value, BiFunction<ReadOptions, T, ReadOptions> setter) {
    return value == null ? options : setter.apply(options, value);
  }
}
