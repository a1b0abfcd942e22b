package org.weberbound.internal.input;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;

/**
 * Reads a problem from a file of any supported format. Whatever is wrong with the file becomes an
 * {@link InvalidInputException} that names it and the place. The listener for notes is told, a line
 * at a time, which columns were used and what was assumed or left out.
 */
public final class ProblemReader {
  private ProblemReader() {}

  /** Reads a problem from a local file. */
  public static Problem read(Path file, ReadOptions options, Consumer<String> notes) {
    return read(InputFile.of(file), options, notes);
  }

  /** Reads a problem from content that may have come from anywhere. */
  public static Problem read(InputFile file, ReadOptions options, Consumer<String> notes) {
    return open(file, options, notes).problem();
  }

  /** Reads a file once, for problems with several numbers of facilities. */
  public static ProblemDraft open(InputFile file, ReadOptions options, Consumer<String> notes) {
    return new ProblemDraft(file, JsonInstanceReader.read(file), options);
  }
}
