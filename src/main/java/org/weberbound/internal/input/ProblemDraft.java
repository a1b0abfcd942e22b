package org.weberbound.internal.input;

import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;

/** A file that has been read, and lacks at most the number of facilities. */
public final class ProblemDraft {
  private final InputFile file;
  private final Contents contents;
  private final ReadOptions options;

  ProblemDraft(InputFile file, Contents contents, ReadOptions options) {
    this.file = file;
    this.contents = contents;
    this.options = options;
  }

  /** Returns the problem that the file and the options state. */
  public Problem problem() {
    if (options.facilityCount().isPresent()) {
      return withFacilities(options.facilityCount().get());
    }
    Problem.Builder builder = start();
    contents.facilities().forEach(builder::facility);
    contents.costs().ifPresent(builder::costs);
    try {
      return builder.build();
    } catch (InvalidInputException failure) {
      throw file.error(String.valueOf(failure.getMessage()), failure);
    }
  }

  /** Returns the problem with this many facilities in all, the existing ones first. */
  public Problem withFacilities(int count) {
    return start().facilities(count, options.capacity().orElse(Facility.UNLIMITED)).build();
  }

  private Problem.Builder start() {
    Problem.Builder builder = contents.geographic() ? Problem.onGlobe() : Problem.inPlane();
    options.distance().or(contents::distance).ifPresent(builder::distance);
    contents.customers().forEach(builder::customer);
    return builder.name(contents.name());
  }
}
