package org.weberbound.internal.cli;

import org.jspecify.annotations.Nullable;
import org.weberbound.Distance;
import org.weberbound.internal.input.ReadOptions;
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
      names = "--distance",
      paramLabel = "NAME",
      description =
          "euclidean, manhattan, squared, lp:P or great-circle (km). Default: great-circle for"
              + " lat and lon, else euclidean.")
  private @Nullable String distance;

  ReadOptions toReadOptions() {
    ReadOptions options = ReadOptions.defaults();
    if (capacity != null) {
      options = options.withCapacity(capacity);
    }
    return distance == null ? options : options.withDistance(Distance.parse(distance));
  }
}
