package org.weberbound.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.InputFile;
import org.weberbound.NoPlanException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.ProblemFile;
import org.weberbound.ReadOptions;
import org.weberbound.Solver;
import org.weberbound.Sweep;
import org.weberbound.SweepOptions;
import org.weberbound.SweepWriter;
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
      converter = RuleValues.Money.class,
      description = "What one facility costs, in the units of the shipping cost.")
  private @Nullable Double fixedCost;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the comparison as JSON, CSV and a report, and each count's plan.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the comparison as JSON instead of a table.")
  private boolean json;

  @Mixin private InputOptions inputOptions;
  @Mixin private SearchOptions searchOptions;
  @Mixin private SolverOptions solverOptions;

  @Override
  public Integer call() {
    Remarks remarks = Remarks.of(spec);
    SweepOptions given = SweepOptions.ofCounts(FacilityCounts.parse(range));
    SweepOptions counts = fixedCost == null ? given : given.withFixedCost(fixedCost);
    ReadOptions reading = inputOptions.toReadOptions();
    InputFile content = InputOptions.open(file);
    ProblemFile input = InputOptions.reader(reading, remarks).readForSweep(content, counts);
    try (Interruption interruption = Interruption.onSignals(remarks.err())) {
      Problem largest = input.problem();
      if (out != null) {
        List<Path> inputs = Stream.concat(Stream.of(file), inputOptions.files().stream()).toList();
        SweepWriter.checkFolder(out, counts, inputs);
      }
      Options options = searchOptions.toOptions().withCancellation(interruption.cancellation());
      long rows = (long) largest.customers().size() * counts.counts().size();
      SweepWriter writer =
          SweepWriter.of(input, sweep(largest, counts, options, remarks))
              .withProgress(WritingProgress.of(rows, remarks));
      print(writer, largest, spec.commandLine().getOut());
      return out == null ? ExitStatus.OK : save(writer, out, remarks);
    } catch (NoPlanException undecided) {
      if (json) {
        NoPlanJson.print(undecided, spec.commandLine().getOut());
      }
      throw undecided;
    }
  }

  private Sweep sweep(Problem largest, SweepOptions counts, Options options, Remarks remarks) {
    try (SweepProgress progress = new SweepProgress(remarks.log());
        Solver solver = solverOptions.open(remarks, progress::println)) {
      return solver.sweep(
          largest,
          counts.withSearchStarted(progress::started).withSearchFinished(progress::finished),
          options.withProgress(progress));
    }
  }

  private void print(SweepWriter writer, Problem largest, PrintWriter to) {
    if (json) {
      writer.writeJson(to);
      return;
    }
    writer.writeTable(to);
    if (fixedCost == null) {
      to.println(
          (largest.isBasic() ? "More facilities never cost more to ship from; " : "")
              + "--fixed-cost F names the best count.");
    }
  }

  /** A folder that fails after the sweep must not cost its plans, so they go to a spare one. */
  private int save(SweepWriter writer, Path folder, Remarks remarks) {
    try {
      Path report = writer.writeFolder(folder);
      remarks.note("Wrote the comparison and each count's plan; start with " + report);
      return ExitStatus.OK;
    } catch (RuntimeException | OutOfMemoryError failure) {
      Failures.report(failure, remarks.err());
    }
    try {
      Path spare = Files.createTempDirectory("weber-sweep-");
      writer.writeFolder(spare);
      remarks.err().println("The files were saved in " + spare + " instead.");
    } catch (IOException | RuntimeException | OutOfMemoryError alsoFailed) {
      remarks.err().println("Each count's sites are in the JSON on standard output.");
      if (!json) {
        writer.writeJson(spec.commandLine().getOut());
      }
    }
    return ExitStatus.FAILED;
  }
}
