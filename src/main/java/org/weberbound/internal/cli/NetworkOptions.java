package org.weberbound.internal.cli;

import static org.weberbound.internal.cli.InputOptions.with;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.DistanceUnit;
import org.weberbound.InputFile;
import org.weberbound.ReadOptions;
import org.weberbound.ServiceLevel;
import picocli.CommandLine.Option;

/** The options that state a network's rules and prices, whatever the number of facilities. */
final class NetworkOptions {
  private static final String AT_CUSTOMERS = "customers";

  @Option(
      names = "--max-distance",
      paramLabel = "R",
      converter = RuleValues.Distance.class,
      description = "Serve no customer from farther than R, such as 500 or 300mi.")
  private RuleValues.@Nullable Length maxDistance;

  @Option(
      names = "--max-distance-column",
      paramLabel = "NAME",
      description = "The customers' own limits, which replace --max-distance.")
  private @Nullable String maxDistanceColumn;

  @Option(
      names = "--service",
      paramLabel = "SHARE:R",
      converter = RuleValues.Level.class,
      description = "Serve a share of the demand from within R, such as 90%%:300. Repeatable.")
  private List<RuleValues.Service> services = new ArrayList<>();

  @Option(names = "--single-source", description = "Serve each customer from one facility.")
  private boolean singleSource;

  @Option(
      names = "--min-load",
      paramLabel = "L",
      converter = Converters.Amount.class,
      description = "The least that an open facility ships, unless it has its own minimum.")
  private @Nullable Double minLoad;

  @Option(
      names = "--handling-cost",
      paramLabel = "H",
      converter = RuleValues.Money.class,
      description = "Cost per unit shipped, for each facility that has none of its own.")
  private @Nullable Double handlingCost;

  @Option(
      names = "--candidates",
      paramLabel = "FILE|customers",
      description = "Put new facilities only at the places of a table, or at the customers'.")
  private @Nullable String candidates;

  @Option(
      names = "--suppliers",
      paramLabel = "FILE",
      description = "A table of suppliers with coordinates, and perhaps a rate and a share.")
  private @Nullable Path suppliers;

  @Option(
      names = "--rate",
      paramLabel = "C",
      converter = RuleValues.Money.class,
      description = "Cost per unit of amount and distance to the customers. Default: 1.")
  private @Nullable Double rate;

  @Option(
      names = "--rate-column",
      paramLabel = "NAME",
      description = "The customers' own rates, which --rate multiplies.")
  private @Nullable String rateColumn;

  @Option(
      names = "--circuity",
      paramLabel = "K",
      converter = Converters.Amount.class,
      description = "How much longer roads are than straight lines, such as 1.17. Default: 1.")
  private @Nullable Double circuity;

  @Option(
      names = "--unit",
      paramLabel = "km|mi",
      converter = RuleValues.Unit.class,
      description = "The unit of every distance on the globe, in and out. Default: km.")
  private @Nullable DistanceUnit unit;

  @Option(
      names = "--candidate-sheet",
      paramLabel = "NAME",
      description = "The sheet with the candidates.")
  private @Nullable String candidateSheet;

  @Option(
      names = "--supplier-sheet",
      paramLabel = "NAME",
      description = "The sheet with the suppliers.")
  private @Nullable String supplierSheet;

  /** Returns the files that these options name. */
  Stream<Path> files() {
    return Stream.concat(candidateFile().stream(), Stream.ofNullable(suppliers));
  }

  ReadOptions addTo(ReadOptions given) {
    ReadOptions options =
        given
            .withSingleSource(singleSource)
            .withCandidatesAtCustomers(AT_CUSTOMERS.equalsIgnoreCase(candidates));
    options = with(options, maxDistance, NetworkOptions::withMaxDistance);
    options = with(options, maxDistanceColumn, ReadOptions::withMaxDistanceColumn);
    for (RuleValues.Service service : services) {
      options = withService(options, service);
    }
    options = with(options, minLoad, ReadOptions::withMinLoad);
    options = with(options, handlingCost, ReadOptions::withHandlingCost);
    options =
        with(
            options,
            candidateFile().orElse(null),
            (read, file) -> read.withCandidateTable(InputFile.of(file)));
    options = with(options, suppliers, (read, file) -> read.withSupplierTable(InputFile.of(file)));
    options = with(options, rate, ReadOptions::withRate);
    options = with(options, rateColumn, ReadOptions::withRateColumn);
    options = with(options, circuity, ReadOptions::withCircuity);
    options = with(options, unit, ReadOptions::withUnit);
    options = with(options, candidateSheet, ReadOptions::withCandidateSheet);
    return with(options, supplierSheet, ReadOptions::withSupplierSheet);
  }

  private Optional<Path> candidateFile() {
    return Optional.ofNullable(candidates)
        .filter(name -> !name.equalsIgnoreCase(AT_CUSTOMERS))
        .map(Path::of);
  }

  private static ReadOptions withMaxDistance(ReadOptions options, RuleValues.Length limit) {
    return limit.unit().isPresent()
        ? options.withMaxDistance(limit.value(), limit.unit().get())
        : options.withMaxDistance(limit.value());
  }

  private static ReadOptions withService(ReadOptions options, RuleValues.Service service) {
    ServiceLevel level = ServiceLevel.of(service.share(), service.within().value());
    Optional<DistanceUnit> stated = service.within().unit();
    return stated.isPresent()
        ? options.withServiceLevel(level, stated.get())
        : options.withServiceLevel(level);
  }
}
