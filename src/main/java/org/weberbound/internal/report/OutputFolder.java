package org.weberbound.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.internal.output.FileFaults;
import org.weberbound.internal.output.FileSet;
import org.weberbound.internal.output.PlanCsv;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.PlanGeoJson;
import org.weberbound.internal.output.ResultJson;

/** The folder that holds one plan's files. */
public final class OutputFolder {
  static final String REPORT = "report.html";
  private static final String RESULT = "result.json";
  private static final String FACILITIES = "facilities.csv";
  private static final String SHIPMENTS = "shipments.csv";
  private static final String GEOJSON = "plan.geojson";

  private final Path folder;

  OutputFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Checks, before solving, that the files can be written and that none is one of {@code inputs}.
   *
   * @throws org.weberbound.InvalidInputException naming the file and the cause
   */
  public static OutputFolder prepare(Path folder, Collection<Path> inputs) {
    for (String name : List.of(RESULT, FACILITIES, SHIPMENTS, GEOJSON, REPORT)) {
      FileSet.check(folder.resolve(name), inputs);
    }
    return new OutputFolder(folder);
  }

  /** Writes all of the files or none, and returns their paths. */
  public List<Path> write(Problem problem, Result result) {
    try (FileSet files = new FileSet()) {
      addTo(files, new PlanFigures(problem, result));
      List<Path> written = files.commit();
      removeStale(problem);
      return written;
    }
  }

  void addTo(FileSet files, PlanFigures plan) {
    files.add(folder.resolve(RESULT), out -> ResultJson.write(plan.problem(), plan.result(), out));
    files.add(folder.resolve(FACILITIES), out -> PlanCsv.writeFacilities(plan, out));
    files.add(folder.resolve(SHIPMENTS), out -> PlanCsv.writeShipments(plan, out));
    if (plan.problem().isGeographic()) {
      files.add(folder.resolve(GEOJSON), out -> PlanGeoJson.write(plan, out));
    }
    files.add(folder.resolve(REPORT), out -> out.write(HtmlReport.of(plan, null)));
  }

  /** An earlier plan's map must not pass for that of a plan in the plane, which has none. */
  void removeStale(Problem problem) {
    Path map = folder.resolve(GEOJSON);
    try {
      if (!problem.isGeographic() && Files.isRegularFile(map) && PlanGeoJson.isOurs(map)) {
        Files.delete(map);
      }
    } catch (IOException e) {
      throw FileFaults.cannotWrite(map, e);
    }
  }
}
