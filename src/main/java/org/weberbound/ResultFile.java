package org.weberbound;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.internal.output.StoredResult;

/**
 * A result read back from its JSON, of this or any earlier release. Its form has been checked, but
 * none of its claims; {@link Verifier} checks those. Immutable.
 */
public final class ResultFile {
  private final StoredResult stored;
  private final String source;

  private ResultFile(StoredResult stored, String source) {
    this.stored = stored;
    this.source = source;
  }

  /**
   * Reads a file.
   *
   * @throws InvalidInputException naming the place of the first fault
   */
  public static ResultFile read(Path file) {
    return new ResultFile(ResultJson.read(file), file.toString());
  }

  /**
   * Reads a stream to its end, and closes it.
   *
   * @param source what messages call the stream
   * @throws InvalidInputException naming the place of the first fault
   */
  public static ResultFile read(InputStream in, String source) {
    return new ResultFile(ResultJson.read(in, source), source);
  }

  /** Returns the plan, the bound and the statistics. Files keep no history. */
  public Result result() {
    return stored.result();
  }

  /** Returns the gap as the file states it, which need not follow from its cost and bound. */
  public double statedGap() {
    return stored.gap();
  }

  /** Returns whether the sites are latitudes and longitudes. */
  public boolean isGeographic() {
    return stored.geographic();
  }

  /**
   * Returns sites for {@link Options#withStart(List)}, for a problem whose facilities may differ
   * from the result's. They are matched by id, and the busiest of the others fill the gaps.
   *
   * @throws InvalidInputException if one of the two is in the plane and the other on the globe
   */
  public List<Location> startFor(Problem problem) {
    return StartingSites.of(this, source, problem);
  }

  @Override
  public String toString() {
    return "ResultFile[" + source + ": " + result() + "]";
  }
}
