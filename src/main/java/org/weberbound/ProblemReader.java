package org.weberbound;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.weberbound.internal.input.problem.ProblemDraft;
import org.weberbound.internal.input.source.ReadingLog;
import org.weberbound.internal.input.source.Source;

/**
 * Reads problems from JSON instances, CSV, TSV, xlsx, GeoJSON, TSPLIB and CVRPLIB. The format is
 * told from the content. Immutable.
 *
 * <p>Whatever is wrong with a file, or cannot be decided from it, becomes an {@link
 * InvalidInputException} that names the file, the place and the option that settles it.
 */
public final class ProblemReader {
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final Consumer<String> warnings;

  private ProblemReader(ReadOptions options, Consumer<String> notes, Consumer<String> warnings) {
    this.options = Objects.requireNonNull(options, "options");
    this.notes = Objects.requireNonNull(notes, "notes");
    this.warnings = Objects.requireNonNull(warnings, "warnings");
  }

  /** Returns a reader with these options. */
  public static ProblemReader of(ReadOptions options) {
    return new ProblemReader(options, note -> {}, warning -> {});
  }

  /**
   * Tells a listener each of {@link ProblemFile#notes()} as it comes, even if reading then fails.
   */
  public ProblemReader withNotes(Consumer<String> listener) {
    return new ProblemReader(options, listener, warnings);
  }

  /** Tells a listener each of {@link ProblemFile#warnings()} as it comes. */
  public ProblemReader withWarnings(Consumer<String> listener) {
    return new ProblemReader(options, notes, listener);
  }

  /** Reads a problem from a file. */
  public ProblemFile read(Path file) {
    return read(InputFile.of(file));
  }

  /** Reads a problem from content that may have come from anywhere. */
  public ProblemFile read(InputFile file) {
    Source source = sourceOf(file);
    ProblemDraft draft = ProblemDraft.read(file.content(), source);
    return new ProblemFile(draft.problem(), draft.details(), source.log());
  }

  /**
   * Reads the problem that {@link Solver#sweep} needs: the one with the largest count of
   * facilities, the existing ones first. Those counts replace any in the options.
   */
  public ProblemFile readForSweep(InputFile file, SweepOptions sweep) {
    Source source = sourceOf(file);
    ProblemDraft draft = ProblemDraft.read(file.content(), source);
    return new ProblemFile(
        draft.largestOf(sweep.counts(), sweep.fixedCost().isPresent()),
        draft.details(),
        source.log());
  }

  /**
   * Reads a table of facilities on its own, such as today's sites.
   *
   * @param problem whose kind of coordinates they must have
   */
  public List<Facility> readFacilities(InputFile table, Problem problem) {
    return ProblemDraft.readSites(table.content(), sourceOf(table), problem.isGeographic());
  }

  Source sourceOf(InputFile file) {
    return Source.of(file.content(), options.settings(), new ReadingLog(notes, warnings));
  }
}
