package org.weberbound.internal.report;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.weberbound.internal.output.FileSet;
import org.weberbound.internal.output.InputDetails;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.sweep.CountOutcome.Solved;
import org.weberbound.internal.sweep.SweepFiles;
import org.weberbound.internal.sweep.SweepResult;

/** The folder that holds a sweep's comparison, and a folder for each count's plan. */
public final class SweepFolder {
  private static final String JSON = "sweep.json";
  private static final String CSV = "sweep.csv";

  private final Path folder;

  private SweepFolder(Path folder) {
    this.folder = folder;
  }

  /** Checks the folder before solving, as {@link OutputFolder#prepare} does. */
  public static SweepFolder prepare(Path folder, List<Integer> counts, Collection<Path> inputs) {
    for (String name : List.of(JSON, CSV, PlanFiles.REPORT)) {
      FileSet.check(folder.resolve(name), inputs);
    }
    for (int count : counts) {
      OutputFolder.prepare(folder.resolve(nameFor(count)), inputs);
    }
    return new SweepFolder(folder);
  }

  static String nameFor(int count) {
    return "facilities-" + count;
  }

  /** Writes all of the files or none, and returns the path of the report that compares them. */
  public Path write(SweepResult sweep, InputDetails details, Consumer<Path> progress) {
    Path report = folder.resolve(PlanFiles.REPORT);
    try (FileSet files = new FileSet()) {
      for (Solved solved : sweep.solved()) {
        PlanFigures plan = new PlanFigures(sweep.problem(solved), solved.result(), details);
        planFolder(solved).addTo(files, new PlanFiles(plan, null), progress);
        if (solved.equals(sweep.featured())) {
          progress.accept(report);
          files.add(report, out -> out.write(HtmlReport.of(plan, null, sweep)));
        }
      }
      files.add(folder.resolve(CSV), out -> SweepFiles.writeCsv(sweep, out));
      files.add(folder.resolve(JSON), out -> SweepFiles.writeJson(sweep, out));
      List<Path> written = files.commit();
      sweep.solved().forEach(solved -> planFolder(solved).removeStale(written));
    }
    return report;
  }

  private OutputFolder planFolder(Solved solved) {
    return new OutputFolder(folder.resolve(nameFor(solved.count())));
  }
}
