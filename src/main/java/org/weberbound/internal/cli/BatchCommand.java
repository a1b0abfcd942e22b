package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weberbound.Cancellation;
import org.weberbound.InvalidInputException;
import org.weberbound.ReadOptions;
import org.weberbound.internal.batch.Batch;
import org.weberbound.internal.batch.BatchInputs;
import org.weberbound.internal.batch.BatchJob;
import org.weberbound.internal.batch.BatchSettings;
import org.weberbound.internal.batch.BatchSummary;
import org.weberbound.internal.batch.Hardware;
import org.weberbound.internal.batch.LocalPlace;
import org.weberbound.internal.batch.Place;
import org.weberbound.internal.batch.Runner;
import org.weberbound.internal.batch.Runners;
import org.weberbound.internal.batch.Verdict;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "batch",
    description = {
      "Solves many instances.",
      "Writes NAME.json for each NAME.*, and summary.csv. Run again, it skips what is done."
    },
    sortOptions = false)
final class BatchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR|FILE", description = "Instance files, and folders of them.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results.")
  private String out = "";

  @Option(
      names = "--list",
      paramLabel = "FILE",
      description = "A text file that names more instances or folders, one to a line.")
  private List<String> lists = new ArrayList<>();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description =
          "Solve on Apache Spark, such as local[4] or spark://host:7077. Inputs and --out may then"
              + " be Hadoop paths.")
  private @Nullable String master;

  @Option(
      names = "--in-flight",
      paramLabel = "N",
      description = "Instances solved at once. Default: one per thread, or enough to fill a GPU.")
  private @Nullable Integer inFlight;

  @Option(names = "--json", description = "Print the final counts as JSON.")
  private boolean json;

  @Mixin private ProblemOptions problem = new ProblemOptions();
  @Mixin private SearchOptions search = new SearchOptions();
  @Mixin private SolverOptions solver = new SolverOptions();

  @Override
  public Integer call() {
    if (paths.isEmpty() && lists.isEmpty()) {
      throw new InvalidInputException("name a folder, some instance files or a --list");
    }
    if (out.isEmpty() || paths.contains("")) {
      throw new InvalidInputException("a path is empty; the current folder is '.'");
    }
    PrintWriter err = spec.commandLine().getErr();
    BatchSummary summary;
    boolean cancelled;
    try (Interruption signals = Interruption.onSignals(err);
        BatchProgress progress =
            new BatchProgress(Remarks.of(spec), StandardStreams.isTerminal(err))) {
      summary = run(signals.cancellation(), progress);
      cancelled = signals.cancellation().isCancelled();
    }
    print(summary, spec.commandLine().getOut());
    int unfinished =
        summary.count(Verdict.State.PENDING)
            + summary.count(Verdict.State.INTERRUPTED)
            + summary.count(Verdict.State.NO_PLAN);
    if (cancelled && unfinished > 0) {
      err.println("Stopped early; the same command does the rest.");
      return ExitStatus.ABORTED;
    }
    return summary.failures() > 0 ? ExitStatus.FAILED : ExitStatus.OK;
  }

  private BatchSummary run(Cancellation cancellation, BatchProgress progress) {
    ReadOptions reading = problem.toReadOptions();
    BatchSettings settings = BatchSettings.of(reading, search.toOptions(), solver.backend());
    Runner runner = runner(progress::warn);
    List<Place> tables =
        problem.files().stream().<Place>map(table -> LocalPlace.of(table.toString())).toList();
    BatchInputs inputs = new BatchInputs(runner::locate, tables, progress::note);
    inputs.addAll(lists, paths);
    BatchJob job = new BatchJob(settings, runner.locate(out));
    return new Batch(job, runner, cancellation, progress).run(inputs);
  }

  private Runner runner(Consumer<String> warnings) {
    Integer threads = solver.threads().isPresent() ? solver.threads().getAsInt() : null;
    Hardware hardware = new Hardware(solver.backend(), solver.devices(), threads, inFlight);
    return master == null
        ? Runners.local(hardware, warnings)
        : Runners.spark(master, hardware, warnings);
  }

  private void print(BatchSummary summary, PrintWriter to) {
    if (json) {
      printJson(summary, to);
      return;
    }
    StringJoiner counts = new StringJoiner(", ");
    for (Verdict.State state : Verdict.State.values()) {
      if (summary.count(state) > 0) {
        counts.add(summary.count(state) + " " + JsonOutput.name(state));
      }
    }
    String skipped = summary.skipped() == 0 ? "" : " (" + summary.skipped() + " done earlier)";
    to.println(
        summary.size() + (summary.size() == 1 ? " instance: " : " instances: ") + counts + skipped);
    to.println("Summary: " + TextTable.printable(summary.file().toString()));
  }

  private static void printJson(BatchSummary summary, PrintWriter to) {
    JsonOutput.writeObject(
        to,
        fields -> {
          fields.writeNumberProperty("instances", summary.size());
          for (Verdict.State state : Verdict.State.values()) {
            // Only the planner's rules can end so; other batches keep the fields that they had.
            if (state != Verdict.State.NO_PLAN || summary.count(state) > 0) {
              fields.writeNumberProperty(JsonOutput.name(state), summary.count(state));
            }
          }
          fields.writeNumberProperty("skipped", summary.skipped());
          fields.writeStringProperty("summary", summary.file().toString());
        });
  }
}
