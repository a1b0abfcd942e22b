package org.weberbound.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weberbound.CurrentNetwork;
import org.weberbound.InputFile;
import org.weberbound.NoPlanException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.ProblemFile;
import org.weberbound.ProblemReader;
import org.weberbound.ReadOptions;
import org.weberbound.Result;
import org.weberbound.ResultWriter;
import org.weberbound.Solver;
import org.weberbound.UnsavedException;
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
      "  weber solve examples/stores.csv --facilities 3..12 --fixed-cost 5e6",
      "",
      "Ctrl-C stops the search and returns the best plan so far.",
      "Exit status: 0 a plan was returned, 1 failure, 2 bad input, 3 infeasible,",
      "4 neither a plan nor a proof that there is none."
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

  @Mixin private CompareOption compare;
  @Mixin private ProblemOptions problemOptions;
  @Mixin private SearchOptions searchOptions;
  @Mixin private SearchFiles searchFiles;
  @Mixin private SolverOptions solverOptions;

  @Override
  public Integer call() {
    Remarks remarks = Remarks.of(spec);
    // Until the files are read there is nothing to save, so signals keep their usual effect.
    ReadOptions reading = problemOptions.toReadOptions();
    InputFile content = InputOptions.open(file);
    Optional<InputFile> today = compare.open();
    ProblemReader reader = InputOptions.reader(reading, remarks);
    ProblemFile input = reader.read(content);
    Problem problem = input.problem();
    try (Interruption interruption = Interruption.onSignals(remarks.err())) {
      Options options =
          searchFiles
              .addTo(searchOptions.toOptions(), problem)
              .withCancellation(interruption.cancellation());
      checkOutputs();
      ResultHandover handover =
          new ResultHandover(
              input,
              today.map(sites -> CurrentNetwork.read(problem, sites, reader)),
              json,
              Optional.ofNullable(out),
              spec.commandLine().getOut(),
              remarks);
      try {
        return handover.deliver(solve(problem, options, remarks));
      } catch (UnsavedException unsaved) {
        handover.deliver(unsaved.result());
        throw unsaved;
      } catch (NoPlanException undecided) {
        if (json) {
          NoPlanJson.print(undecided, spec.commandLine().getOut());
        }
        throw undecided;
      }
    }
  }

  private void checkOutputs() {
    List<Path> inUse = new ArrayList<>(problemOptions.files());
    inUse.add(file);
    inUse.addAll(compare.files());
    searchFiles.checkApartFrom(inUse);
    inUse.addAll(searchFiles.outputs());
    if (out != null && compare.files().isEmpty()) {
      ResultWriter.checkFolder(out, inUse);
    } else if (out != null) {
      ResultWriter.checkComparisonFolder(out, inUse);
    }
  }

  private Result solve(Problem problem, Options options, Remarks remarks) {
    try (ProgressLine progress = new ProgressLine(remarks.log());
        Solver solver = solverOptions.open(remarks, progress::println)) {
      return solver.solve(problem, options.withProgress(progress));
    }
  }
}
