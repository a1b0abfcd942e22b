package org.weberbound;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.InputDetails;
import org.weberbound.internal.report.SweepFolder;
import org.weberbound.internal.sweep.SweepFiles;
import org.weberbound.internal.sweep.SweepResult;
import org.weberbound.internal.sweep.SweepText;

/**
 * Writes a sweep's comparison of counts. It treats files and writers as {@link ResultWriter} does.
 * Immutable.
 */
public final class SweepWriter {
  private final SweepResult sweep;
  private final InputDetails details;
  private final Consumer<Path> progress;

  private SweepWriter(SweepResult sweep, InputDetails details, Consumer<Path> progress) {
    this.sweep = sweep;
    this.details = details;
    this.progress = progress;
  }

  /** Returns a writer for this sweep. */
  public static SweepWriter of(Sweep sweep) {
    return new SweepWriter(sweep.found(), InputDetails.NONE, file -> {});
  }

  /**
   * Returns a writer that also shows the customers' names and cities, and what was assumed in
   * reading the file.
   *
   * @throws InvalidInputException if the sweep is of other customers
   */
  public static SweepWriter of(ProblemFile input, Sweep sweep) {
    if (!input.problem().customers().equals(sweep.found().problems().largest().customers())) {
      throw new InvalidInputException("the sweep is not one of this file's customers");
    }
    return new SweepWriter(sweep.found(), input.forOutput(), file -> {});
  }

  /** Returns a writer whose {@link #writeFolder} tells of each plan's files while it writes. */
  public SweepWriter withProgress(Consumer<Path> listener) {
    return new SweepWriter(sweep, details, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Fails now, before a long sweep, if {@link #writeFolder} could not write to a folder. Creates
   * nothing.
   *
   * @param inputs files that must not be written over
   * @throws InvalidInputException naming the file and the cause
   */
  public static void checkFolder(Path folder, SweepOptions options, Collection<Path> inputs) {
    SweepFolder.prepare(folder, options.counts(), inputs);
  }

  /**
   * Writes sweep.json, sweep.csv, report.html and a folder with each count's plan: all of them or
   * none. Makes the folder if need be.
   *
   * @return the report, which links to the others
   */
  public Path writeFolder(Path folder) {
    return SweepFolder.prepare(folder, List.of(), List.of()).write(sweep, details, progress);
  }

  /** Writes the comparison with each count's sites. */
  public void writeJson(Path file) {
    AtomicFile.writeText(file, this::writeJson);
  }

  /** Writes the comparison with each count's sites. */
  public void writeJson(Writer out) {
    SweepFiles.writeJson(sweep, out);
  }

  /** Writes a row for each count. */
  public void writeCsv(Path file) {
    AtomicFile.writeText(file, this::writeCsv);
  }

  /** Writes a row for each count. */
  public void writeCsv(Writer out) {
    ResultWriter.writeText(out, to -> SweepFiles.writeCsv(sweep, to));
  }

  /** Writes a table for people to read, with the best count's sites. Its layout may change. */
  public void writeTable(Writer out) {
    // A PrintWriter on the caller's writer would hide its failure.
    StringWriter table = new StringWriter();
    SweepText.print(sweep, new PrintWriter(table));
    ResultWriter.writeText(out, to -> to.write(table.toString()));
  }
}
