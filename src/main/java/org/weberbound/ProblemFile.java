package org.weberbound;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberbound.internal.input.problem.CustomerDetails;
import org.weberbound.internal.input.source.ReadingLog;
import org.weberbound.internal.output.InputDetails;

/** A problem that a {@link ProblemReader} has read, and how it understood the files. Immutable. */
public final class ProblemFile {
  private final Problem problem;
  private final CustomerDetails details;
  private final List<String> notes;
  private final List<String> warnings;
  private final List<String> assumptions;

  ProblemFile(Problem problem, CustomerDetails details, ReadingLog log) {
    this.problem = problem;
    this.details = details;
    notes = log.notes();
    warnings = log.warnings();
    assumptions = log.assumptions();
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns which columns were used and what was passed over, a line each, for people. */
  public List<String> notes() {
    return notes;
  }

  /** Returns what was left out or looks wrong, and should be seen before the plan is trusted. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the notes and warnings for those who are handed the plan: in the order of reading,
   * without folders, and without advice on options.
   */
  public List<String> assumptions() {
    return assumptions;
  }

  /**
   * Returns the customers' columns that were used, by their use, such as {@code lat}, {@code lon},
   * {@code x}, {@code y}, {@code place}, {@code demand}, {@code id}, {@code rate} and {@code
   * max_distance}. A JSON instance has none.
   */
  public Map<String, String> columns() {
    return details.columns();
  }

  /** Returns whether each row was given a demand of 1, as no column gave one. */
  public boolean hasDefaultDemand() {
    return details.defaultDemand();
  }

  /** Returns how many bad rows of the customers' table were skipped. */
  public int skippedRows() {
    return details.skippedRows();
  }

  /** Returns how many rows of the customers' table were added up; 0 unless that was asked for. */
  public int summedRows() {
    return details.summedRows();
  }

  /** Returns what the file calls the customer at this position of the problem's list. */
  public Optional<String> customerName(int customer) {
    return details.name(Objects.checkIndex(customer, problem.customers().size()));
  }

  /** Returns the city that the file gives for the customer at this position. */
  public Optional<String> customerCity(int customer) {
    return details.city(Objects.checkIndex(customer, problem.customers().size()));
  }

  InputDetails forOutput() {
    return new InputDetails(unlessIds(details.names()), unlessIds(details.cities()), assumptions);
  }

  /** A column that the ids were made from would only repeat them. */
  private List<String> unlessIds(List<String> texts) {
    boolean repeats =
        IntStream.range(0, texts.size())
            .allMatch(j -> problem.customers().get(j).id().startsWith(texts.get(j)));
    return repeats ? List.of() : texts;
  }
}
