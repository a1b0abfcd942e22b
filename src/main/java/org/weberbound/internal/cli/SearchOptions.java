package org.weberbound.internal.cli;

import java.time.Duration;
import org.weberbound.Method;
import org.weberbound.Options;
import picocli.CommandLine.Option;

/** The options that say how each instance is searched, and for how long. */
final class SearchOptions {
  @Option(
      names = "--gap",
      paramLabel = "G",
      converter = Converters.Gap.class,
      description = "Stop when (cost - lower bound) / cost <= G; 0.01 or 1%%. Default: 1e-4.")
  private double gap = Options.defaults().gap();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Converters.Time.class,
      description =
          "Seconds per instance (or 10m, 8h); then the best plan and bound so far are returned."
              + " Default: 60.")
  private Duration timeLimit = Options.defaults().timeLimit();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "Bounding method: auto, rlt or cells. Default: auto.")
  private Method method = Options.defaults().method();

  @Option(names = "--seed", paramLabel = "N", description = "Seed of random choices. Default: 0.")
  private long seed = Options.defaults().seed();

  Options toOptions() {
    return Options.defaults()
        .withGap(gap)
        .withTimeLimit(timeLimit)
        .withMethod(method)
        .withSeed(seed);
  }
}
