package org.weberbound;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.compare.ChangeFiles;
import org.weberbound.internal.compare.NetworkChange;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.InputDetails;
import org.weberbound.internal.output.PlanCsv;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.PlanGeoJson;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.internal.report.OutputFolder;
import org.weberbound.internal.report.PlanFiles;

/**
 * Writes a result as JSON, CSV, GeoJSON or an HTML report. Immutable.
 *
 * <p>A file is written in UTF-8 and appears whole or not at all; if it cannot be written, an {@link
 * InvalidInputException} names it and the cause. A {@link Writer} is flushed and left open, and its
 * failure is thrown as an {@link UncheckedIOException}.
 */
public final class ResultWriter {
  private final Problem problem;
  private final Result result;
  private final InputDetails details;
  private final @Nullable CurrentNetwork today;
  private final Consumer<Path> progress;

  private ResultWriter(
      Problem problem,
      Result result,
      InputDetails details,
      @Nullable CurrentNetwork today,
      Consumer<Path> progress) {
    this.problem = problem;
    this.result = result;
    this.details = details;
    this.today = today;
    this.progress = progress;
  }

  /**
   * Returns a writer for a result of this problem.
   *
   * @throws InvalidInputException if the result's facilities or customers are not the problem's
   */
  public static ResultWriter of(Problem problem, Result result) {
    ResultChecks.checkBelongsTo(problem, result);
    return new ResultWriter(problem, result, InputDetails.NONE, null, file -> {});
  }

  /**
   * Returns a writer that also shows the customers' names and cities, and what was assumed in
   * reading the file.
   *
   * @throws InvalidInputException if the result's facilities or customers are not the problem's
   */
  public static ResultWriter of(ProblemFile input, Result result) {
    ResultChecks.checkBelongsTo(input.problem(), result);
    return new ResultWriter(input.problem(), result, input.forOutput(), null, file -> {});
  }

  /**
   * Returns a writer whose report and JSON also compare the plan with today's network, and whose
   * folder also gets comparison.csv.
   *
   * @throws InvalidInputException if the network was made for another problem
   */
  public ResultWriter comparedWith(CurrentNetwork network) {
    network.checkServes(problem);
    return new ResultWriter(problem, result, details, network, progress);
  }

  /** Returns a writer whose {@link #writeFolder} tells of each file in turn while it writes. */
  public ResultWriter withProgress(Consumer<Path> listener) {
    return new ResultWriter(
        problem, result, details, today, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Fails now, before a long solve, if {@link #writeFolder} could not write to a folder. Creates
   * nothing.
   *
   * @param inputs files that must not be written over
   * @throws InvalidInputException naming the file and the cause
   */
  public static void checkFolder(Path folder, Collection<Path> inputs) {
    OutputFolder.prepare(folder, inputs);
  }

  /** Does as {@link #checkFolder}, for a writer that will come from {@link #comparedWith}. */
  public static void checkComparisonFolder(Path folder, Collection<Path> inputs) {
    checkFolder(folder, inputs);
    OutputFolder.checkComparison(folder, inputs);
  }

  /**
   * Writes result.json, facilities.csv, shipments.csv, report.html, supplier_flows.csv if there are
   * suppliers, and plan.geojson for a problem on the globe: all of them or none. Makes the folder
   * if need be.
   *
   * @return the files written
   */
  public List<Path> writeFolder(Path folder) {
    return OutputFolder.prepare(folder, List.of()).write(files(), progress);
  }

  /** Writes the whole result, as {@link ResultFile} reads it. */
  public void writeJson(Path file) {
    AtomicFile.writeText(file, this::writeJson);
  }

  /** Writes the whole result, as {@link ResultFile} reads it. */
  public void writeJson(Writer out) {
    if (today == null) {
      ResultJson.write(problem, result, out);
    } else {
      files().writeJson(out);
    }
  }

  /** Writes a row for each facility, with its place, load, cost and distances. */
  public void writeFacilitiesCsv(Path file) {
    AtomicFile.writeText(file, this::writeFacilitiesCsv);
  }

  /** Writes a row for each facility, with its place, load, cost and distances. */
  public void writeFacilitiesCsv(Writer out) {
    writeText(out, to -> PlanCsv.writeFacilities(figures(), to));
  }

  /** Writes a row for each shipment, with its amount, distance and cost. */
  public void writeShipmentsCsv(Path file) {
    AtomicFile.writeText(file, this::writeShipmentsCsv);
  }

  /** Writes a row for each shipment, with its amount, distance and cost. */
  public void writeShipmentsCsv(Writer out) {
    writeText(out, to -> PlanCsv.writeShipments(figures(), to));
  }

  /** Writes a row for what each facility draws from each supplier, with its distance and cost. */
  public void writeSupplierFlowsCsv(Path file) {
    AtomicFile.writeText(file, this::writeSupplierFlowsCsv);
  }

  /** Writes a row for what each facility draws from each supplier, with its distance and cost. */
  public void writeSupplierFlowsCsv(Writer out) {
    writeText(out, to -> PlanCsv.writeSupplierFlows(figures(), to));
  }

  /**
   * Writes a row for each customer, with its site, distance and cost today and in the plan.
   *
   * @throws IllegalStateException unless this writer came from {@link #comparedWith}
   */
  public void writeComparisonCsv(Path file) {
    AtomicFile.writeText(file, this::writeComparisonCsv);
  }

  /**
   * Writes a row for each customer, with its site, distance and cost today and in the plan.
   *
   * @throws IllegalStateException unless this writer came from {@link #comparedWith}
   */
  public void writeComparisonCsv(Writer out) {
    if (today == null) {
      throw new IllegalStateException("there is no comparison; call comparedWith first");
    }
    NetworkChange change = today.changeTo(figures());
    writeText(out, to -> ChangeFiles.writeCsv(change, to));
  }

  /**
   * Writes the facilities, customers and shipments as features of a map.
   *
   * @throws InvalidInputException unless the problem is on the globe
   */
  public void writeGeoJson(Path file) {
    AtomicFile.writeText(file, this::writeGeoJson);
  }

  /**
   * Writes the facilities, customers and shipments as features of a map.
   *
   * @throws InvalidInputException unless the problem is on the globe
   */
  public void writeGeoJson(Writer out) {
    if (!problem.isGeographic()) {
      throw new InvalidInputException(
          "GeoJSON holds latitudes and longitudes, but the problem is in the plane");
    }
    PlanGeoJson.write(figures(), out);
  }

  /** Writes the report: one HTML page that needs no network. */
  public void writeReport(Path file) {
    AtomicFile.writeText(file, this::writeReport);
  }

  /** Writes the report: one HTML page that needs no network, and declares itself UTF-8. */
  public void writeReport(Writer out) {
    writeText(out, to -> to.write(files().page()));
  }

  static void writeText(Writer out, AtomicFile.Text content) {
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PlanFigures figures() {
    return new PlanFigures(problem, result, details);
  }

  private PlanFiles files() {
    PlanFigures plan = figures();
    return new PlanFiles(plan, today == null ? null : today.changeTo(plan));
  }
}
