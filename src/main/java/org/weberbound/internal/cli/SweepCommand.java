package org.weberbound.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.InvalidInputException;
import org.weberbound.Options;
import org.weberbound.Solver;
import org.weberbound.internal.input.InputFile;
import org.weberbound.internal.input.ProblemDraft;
import org.weberbound.internal.input.ProblemReader;
import org.weberbound.internal.input.ReadOptions;
import org.weberbound.internal.report.SweepFolder;
import org.weberbound.internal.sweep.FacilityCounts;
import org.weberbound.internal.sweep.NestedProblems;
import org.weberbound.internal.sweep.Sweep;
import org.weberbound.internal.sweep.SweepFiles;
import org.weberbound.internal.sweep.SweepResult;
import org.weberbound.internal.sweep.SweepText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weber sweep}: solves one set of customers for several counts of facilities. */
@Command(
    name = "sweep",
    description = "Solves a range of facility counts, and names the best one.",
    footer = {
      "",
      "Example:",
      "  weber sweep examples/stores.csv --facilities 2..12 --fixed-cost 5e6 --out sweep",
      "",
      "--gap and --time-limit hold for each count. Ctrl-C keeps the counts that are done."
    })
final class SweepCommand implements Callable<Integer> {
  /** Far above any real cost, and low enough that no total overflows. */
  private static final double MAX_FIXED_COST = 1e300;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The customers, in any form that 'solve' reads.")
  private Path file;

  @Option(
      names = "--facilities",
      paramLabel = "A..B",
      required = true,
      description = "The counts to try: a range such as 2..12, or a list such as 5,10,18..20.")
  private String range = "";

  @Option(
      names = "--fixed-cost",
      paramLabel = "F",
      converter = Converters.Amount.class,
      description = "What one facility costs, in the units of amount times distance.")
  private @Nullable Double fixedCost;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the comparison as JSON, CSV and a report, and each count's plan.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the comparison as JSON instead of a table.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show only the comparison, warnings and errors.")
  private boolean quiet;

  @Mixin private InputOptions inputOptions;
  @Mixin private SearchOptions searchOptions;
  @Mixin private SolverOptions solverOptions;

  @Override
  public Integer call() {
    List<Integer> counts = FacilityCounts.parse(range);
    if (fixedCost != null && fixedCost > MAX_FIXED_COST) {
      throw new InvalidInputException("--fixed-cost must be at most 1e300");
    }
    ReadOptions reading = inputOptions.toReadOptions();
    InputFile content = InputOptions.open(file);
    try (Interruption interruption = Interruption.onSignals(err())) {
      NestedProblems problems = read(content, reading, counts);
      List<Path> inputs = Stream.concat(Stream.of(file), inputOptions.files().stream()).toList();
      Optional<SweepFolder> folder =
          Optional.ofNullable(out).map(path -> SweepFolder.prepare(path, counts, inputs));
      Options options = searchOptions.toOptions().withCancellation(interruption.cancellation());
      SweepResult sweep = solve(problems, counts, options);
      if (json) {
        SweepFiles.writeJson(sweep, spec.commandLine().getOut());
      } else {
        SweepText.print(sweep, spec.commandLine().getOut());
      }
      return folder.isEmpty() ? ExitStatus.OK : save(folder.get(), sweep);
    }
  }

  private NestedProblems read(InputFile content, ReadOptions reading, List<Integer> counts) {
    ProblemDraft draft = ProblemReader.open(content, reading, InputOptions.notesTo(log()));
    // Refuses a smallest count that would drop an existing facility.
    draft.withFacilities(counts.get(0));
    return new NestedProblems(draft.withFacilities(counts.get(counts.size() - 1)));
  }

  private SweepResult solve(NestedProblems problems, List<Integer> counts, Options options) {
    try (SweepProgress progress = new SweepProgress(log())) {
      Consumer<String> warn = quiet ? err()::println : progress::println;
      Solver.Builder builder = solverOptions.builder();
      try (Solver solver = builder.warnings(text -> warn.accept("warning: " + text)).build()) {
        return new Sweep(solver::solve, problems, options.withProgress(progress), progress)
            .run(counts, fixedCost == null ? OptionalDouble.empty() : OptionalDouble.of(fixedCost));
      }
    }
  }

  /** A folder that fails after the sweep must not cost its plans, so they go to a spare one. */
  private int save(SweepFolder folder, SweepResult sweep) {
    try {
      Path report = folder.write(sweep);
      log().println("Wrote the comparison and each count's plan; start with " + report);
      return ExitStatus.OK;
    } catch (InvalidInputException failure) {
      Failures.report(failure, err());
    }
    try {
      Path spare = Files.createTempDirectory("weber-sweep-");
      SweepFolder.prepare(spare, List.of(), List.of()).write(sweep);
      err().println("The files were saved in " + spare + " instead.");
    } catch (IOException | InvalidInputException alsoFailed) {
      err().println("Each count's sites are in the JSON on standard output.");
      if (!json) {
        SweepFiles.writeJson(sweep, spec.commandLine().getOut());
      }
    }
    return ExitStatus.FAILED;
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }

  private PrintWriter log() {
    return quiet ? new PrintWriter(Writer.nullWriter()) : err();
  }
}
