package org.weberbound.internal.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.internal.batch.OverlappedWrites;
import org.weberbound.internal.generate.InstanceJson;
import org.weberbound.internal.generate.InstanceRecipe;
import org.weberbound.internal.generate.InstanceRecipe.Capacities;
import org.weberbound.internal.input.source.FileContent;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.FileFaults;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "generate", description = "Writes seeded random instances.", sortOptions = false)
final class GenerateCommand implements Callable<Integer> {
  private static final int MAX_COUNT = 1_000_000;

  private enum Layout {
    UNIFORM,
    CLUSTERED
  }

  @Spec private CommandSpec spec;

  @Option(names = "--facilities", paramLabel = "N", description = "Default: 5.")
  private int facilities = 5;

  @Option(names = "--customers", paramLabel = "M", description = "Default: 20.")
  private int customers = 20;

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description = "uniform or clustered. Default: uniform, unless --clusters is given.")
  private @Nullable Layout layout;

  @Option(
      names = "--clusters",
      paramLabel = "K",
      description = "How many clusters. Default: the cube root of the number of customers.")
  private @Nullable Integer clusters;

  @Option(
      names = "--capacities",
      paramLabel = "NAME",
      description = "equal, unequal or unlimited. Default: equal.")
  private Capacities capacities = Capacities.EQUAL;

  @Option(
      names = "--spare",
      paramLabel = "S",
      converter = Share.class,
      description = "Capacity beyond the total demand; 0.1 or 10%%. Default: 0.")
  private double spare;

  @Option(names = "--random-costs", description = "Give each link a unit cost from 1 to 9.9.")
  private boolean randomCosts;

  @Option(names = "--seed", paramLabel = "N", description = "The (first) seed. Default: 0.")
  private long seed;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Write this many instances, with consecutive seeds, into the folder --out.")
  private @Nullable Integer count;

  @Option(
      names = "--out",
      paramLabel = "FILE|DIR",
      description = "Where to write. Default: standard output.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    InstanceRecipe recipe =
        new InstanceRecipe(facilities, customers, clusterCount(), capacities, spare, randomCosts);
    FileContent.checkSize("such an instance could not be read back", recipe.maxFileBytes());
    if (out == null) {
      if (count != null && count != 1) {
        throw new InvalidInputException("--count needs --out, the folder to write to");
      }
      InstanceJson.write(recipe.generate(seed), spec.commandLine().getOut());
    } else if (count != null || Files.isDirectory(out)) {
      writeFolder(recipe, out, count == null ? 1 : count);
    } else {
      write(recipe.generate(seed), out);
    }
    return ExitStatus.OK;
  }

  private int clusterCount() {
    if (clusters == null) {
      return layout == Layout.CLUSTERED ? (int) Math.round(StrictMath.cbrt(customers)) : 0;
    }
    if (clusters < 1 || layout == Layout.UNIFORM) {
      throw new InvalidInputException("--clusters must be 1 or more, and the layout clustered");
    }
    return clusters;
  }

  private void writeFolder(InstanceRecipe recipe, Path folder, int files) {
    if (files < 1 || files > MAX_COUNT) {
      throw new InvalidInputException(
          String.format(Locale.ROOT, "--count must be from 1 to %,d, but is %d", MAX_COUNT, files));
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw FileFaults.cannotWrite(folder, e);
    }
    try (OverlappedWrites writes = new OverlappedWrites(() -> {})) {
      for (int k = 0; k < files; k++) {
        Problem problem = recipe.generate(seed + k);
        writes.start(problem, () -> write(problem, folder.resolve(problem.name() + ".json")));
      }
    }
    if (!Remarks.of(spec).quiet()) {
      spec.commandLine()
          .getOut()
          .println("Wrote " + files + (files == 1 ? " instance to " : " instances to ") + folder);
    }
  }

  private static void write(Problem problem, Path file) {
    AtomicFile.writeText(file, writer -> InstanceJson.write(problem, writer));
  }

  /** A fraction or a percentage, which may exceed the whole. */
  static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      boolean percent = text.endsWith("%");
      String number = percent ? text.substring(0, text.length() - 1) : text;
      double value = new Converters.Amount().convert(number);
      return percent ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue() : value;
    }
  }
}
