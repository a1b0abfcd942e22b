package org.weberbound.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Solver;
import org.weberbound.UnsavedException;
import org.weberbound.internal.input.InputFile;
import org.weberbound.internal.input.ProblemReader;
import org.weberbound.internal.input.ReadOptions;
import org.weberbound.internal.report.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weber solve}: reads one instance, searches, and hands over the result. */
@Command(
    name = "solve",
    description = "Solves one instance, and proves how far its plan can be from the best.",
    footer = {
      "",
      "Examples:",
      "  weber solve examples/stores.csv --facilities 8 --out plan",
      "  weber solve examples/small.json --gap 1%% --json > result.json",
      "",
      "Ctrl-C stops the search and returns the best plan so far.",
      "Exit status: 0 a plan was returned, 1 failure, 2 bad input, 3 infeasible."
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A JSON instance, or customers as CSV, TSV, xlsx, GeoJSON, TSPLIB or CVRPLIB;"
              + " - is standard input.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write these files: result.json,%nfacilities.csv, shipments.csv, report.html%nand, for lat and lon,"
              + " plan.geojson.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the result as JSON instead of a table.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress and no notes on the input; warnings and errors remain.")
  private boolean quiet;

  @Mixin private ProblemOptions problemOptions;
  @Mixin private SearchOptions searchOptions;
  @Mixin private SearchFiles searchFiles;
  @Mixin private SolverOptions solverOptions;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    PrintWriter log = quiet ? new PrintWriter(Writer.nullWriter()) : err;
    // A pipe can block for ever, so signals keep their usual effect until the files are in.
    ReadOptions reading = problemOptions.toReadOptions();
    InputFile content = InputOptions.open(file);
    try (Interruption interruption = Interruption.onSignals(err)) {
      Problem problem = ProblemReader.read(content, reading, InputOptions.notesTo(log));
      Options options =
          searchFiles
              .addTo(searchOptions.toOptions(), problem)
              .withCancellation(interruption.cancellation());
      Optional<OutputFolder> folder = prepareOutputs();
      ResultHandover handover =
          new ResultHandover(problem, json, folder, spec.commandLine().getOut(), log, err);
      try {
        return handover.deliver(solve(problem, options, log, err));
      } catch (UnsavedException unsaved) {
        handover.deliver(unsaved.result());
        throw unsaved;
      }
    }
  }

  private Optional<OutputFolder> prepareOutputs() {
    List<Path> inUse = new ArrayList<>(problemOptions.files());
    inUse.add(file);
    searchFiles.checkApartFrom(inUse);
    inUse.addAll(searchFiles.outputs());
    return Optional.ofNullable(out).map(folder -> OutputFolder.prepare(folder, inUse));
  }

  private Result solve(Problem problem, Options options, PrintWriter log, PrintWriter err) {
    try (ProgressLine progress = new ProgressLine(log)) {
      Consumer<String> warnings = quiet ? err::println : progress::println;
      try (Solver solver =
          solverOptions
              .builder()
              .warnings(warning -> warnings.accept("warning: " + warning))
              .build()) {
        return solver.solve(problem, options.withProgress(progress));
      }
    }
  }
}
