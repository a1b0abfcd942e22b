package org.weberbound.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.Backend;
import org.weberbound.InvalidInputException;
import org.weberbound.Options;
import org.weberbound.internal.bench.Baseline;
import org.weberbound.internal.bench.BatchSuite;
import org.weberbound.internal.bench.Catalogue;
import org.weberbound.internal.bench.CertificateSuite;
import org.weberbound.internal.bench.FeedingSuite;
import org.weberbound.internal.bench.GainSuite;
import org.weberbound.internal.bench.KernelSuite;
import org.weberbound.internal.bench.OtherCheckout;
import org.weberbound.internal.bench.Report;
import org.weberbound.internal.bench.Rival;
import org.weberbound.internal.bench.ScalingSuite;
import org.weberbound.internal.bench.Settings;
import org.weberbound.internal.bench.SolveSuite;
import org.weberbound.internal.bench.ThreadSuite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = "Measures speed and memory, and prints Markdown tables.",
    sortOptions = false,
    footerHeading = "%nSuites:%n",
    footer = {
      "  kernels       the kernels on generated data (the default without files)",
      "  gain          whole solves on a device against Java (also the default with a device)",
      "  solve         time, nodes, gap and memory of each file (the default with files)",
      "  threads       each file on one thread and on several",
      "  certificates  each file's certificate: its size and the time to check it",
      "  feeding       each file's time in kernels, launch sizes and projected gain;",
      "                without files, a batch's",
      "  scaling       generated instances with ever more customers",
      "  batch         many small generated instances",
      "",
      "Exits with 1 if a run fails or a bound is above a best known cost."
    })
final class BenchCommand implements Callable<Integer> {
  private static final int MAX_COUNT = 1_000_000;

  private enum Suite {
    KERNELS(false),
    GAIN(false),
    SOLVE(true),
    THREADS(true),
    CERTIFICATES(true),
    FEEDING(true),
    SCALING(false),
    BATCH(false);

    final boolean takesFiles;

    Suite(boolean takesFiles) {
      this.takesFiles = takesFiles;
    }
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR|FILE", description = "Instances, or folders of JSON instances.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--suite", paramLabel = "NAME", split = ",", description = "See below.")
  private List<Suite> suites = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "COMMAND",
      description =
          "Another solver to run beside, as COMMAND INSTANCE.json SECONDS GAP. It prints a line of"
              + " JSON with cost, lower_bound, nodes and seconds.")
  private @Nullable String baselineCommand;

  @Option(
      names = "--against",
      paramLabel = "CHECKOUT",
      description =
          "solve: another version of Weberbound to run beside, as its folder or its launcher.")
  private @Nullable Path against;

  @Option(
      names = "--references",
      paramLabel = "CSV",
      description =
          "Best known costs, in the columns instance, tier and best_known "
              + "(inf if there is no plan).")
  private @Nullable Path references;

  @Option(
      names = "--tier",
      paramLabel = "NAME",
      split = ",",
      description = "Only the instances in these tiers of the references.")
  private List<String> tiers = new ArrayList<>();

  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      description = "Each run's heap, such as 512m or 1g.")
  private @Nullable String heap;

  @Mixin private SearchOptions search;
  @Mixin private SolverOptions hardware;

  @Option(
      names = "--kernel-time",
      paramLabel = "S",
      converter = Converters.Time.class,
      description = "kernels: the seconds spent on each figure. Default: 1.")
  private Duration kernelTime = Duration.ofSeconds(1);

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description =
          "kernels: RLT nodes to compare with the simplex on, whose problems are in the folder"
              + " 'instances' beside the file. Default: generated nodes.")
  private @Nullable Path nodes;

  @Option(
      names = "--customers",
      paramLabel = "N",
      split = ",",
      description = "scaling, gain: the sizes. Default: 10000,30000,100000.")
  private List<Integer> sizes = List.of(10_000, 30_000, 100_000);

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "batch, feeding: instances. Default: 1000.")
  private int count = 1_000;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "batch: how many of them the baseline solves. Default: 100.")
  private int sample = 100;

  @Override
  public Integer call() {
    checkCount("--count", count);
    checkCount("--sample", sample);
    List<Suite> chosen = chosenSuites();
    List<Catalogue.Entry> instances =
        paths.isEmpty() ? List.of() : catalogue().select(paths, tiers);
    Baseline baseline = baselineCommand == null ? null : Baseline.of(baselineCommand);
    List<Rival> rivals =
        Stream.<Rival>concat(
                Stream.ofNullable(baseline), Stream.ofNullable(against).map(OtherCheckout::of))
            .toList();
    Settings settings = settings();
    Report report = new Report(spec.commandLine().getOut());
    report.start();
    for (Suite suite : chosen) {
      switch (suite) {
        case KERNELS -> new KernelSuite(settings, kernelTime, report).run(nodes);
        case GAIN -> GainSuite.run(sizes, settings, report);
        case SOLVE -> new SolveSuite(settings, rivals, report).run(instances);
        case THREADS -> ThreadSuite.run(instances, settings, report);
        case CERTIFICATES -> CertificateSuite.run(instances, settings, report);
        case FEEDING -> new FeedingSuite(settings, baseline, report).run(instances, count);
        case SCALING -> ScalingSuite.run(sizes, settings, report);
        case BATCH -> new BatchSuite(settings, report).run(count, baseline, sample);
      }
    }
    return report.finish() ? ExitStatus.OK : ExitStatus.FAILED;
  }

  private List<Suite> chosenSuites() {
    boolean aboutFiles = !paths.isEmpty() || references != null || !tiers.isEmpty();
    boolean solves = aboutFiles || baselineCommand != null || against != null;
    List<Suite> chosen = suites.isEmpty() ? defaultSuites(solves) : suites;
    Suite reader =
        chosen.stream()
            .filter(suite -> suite.takesFiles && (aboutFiles || suite != Suite.FEEDING))
            .findFirst()
            .orElse(null);
    if (reader != null && paths.isEmpty()) {
      throw new InvalidInputException(
          "the suite '" + reader.name().toLowerCase(Locale.ROOT) + "' needs a folder or files");
    }
    if (reader == null && aboutFiles) {
      throw new InvalidInputException("these suites generate their instances, and take no files");
    }
    if (against != null && !chosen.contains(Suite.SOLVE)) {
      throw new InvalidInputException("--against works only in the suite 'solve'");
    }
    return chosen;
  }

  private List<Suite> defaultSuites(boolean solves) {
    if (solves) {
      return List.of(Suite.SOLVE);
    }
    boolean device =
        hardware.backend() == Backend.CUDA
            || hardware.backend() == Backend.OPENCL
            || !hardware.devices().isEmpty();
    return device ? List.of(Suite.KERNELS, Suite.GAIN) : List.of(Suite.KERNELS);
  }

  private Catalogue catalogue() {
    return references == null ? Catalogue.withoutReferences() : Catalogue.read(references);
  }

  private Settings settings() {
    if (heap != null && !heap.matches("[1-9][0-9]*[mMgG]")) {
      throw new InvalidInputException("--heap: '" + heap + "' is not a size such as 512m or 1g");
    }
    // Refuses a missing back end once, instead of in every row.
    hardware.builder().build().close();
    Options options = search.toOptions();
    return new Settings(
        options.gap(),
        options.timeLimit(),
        options.method(),
        options.seed(),
        hardware.backend(),
        hardware.devices(),
        hardware.threads().orElse(Runtime.getRuntime().availableProcessors()),
        heap == null ? List.of() : List.of("-Xmx" + heap));
  }

  private static void checkCount(String option, int value) {
    if (value < 1 || value > MAX_COUNT) {
      throw new InvalidInputException(
          option + " must be from 1 to " + MAX_COUNT + ", but is " + value);
    }
  }
}
