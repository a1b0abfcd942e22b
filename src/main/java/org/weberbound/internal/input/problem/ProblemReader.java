package org.weberbound.internal.input.problem;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.InputFile;
import org.weberbound.internal.input.source.ReadOptions;
import org.weberbound.internal.input.source.Source;

/**
 * Reads a problem from a file of any supported format. Whatever is wrong with the file becomes an
 * {@link InvalidInputException} that names it and the place. The listener for notes is told, a line
 * at a time, which columns were used and what was assumed or left out.
 */
public final class ProblemReader {
  private static final Pattern KNOWN_EXTENSION =
      Pattern.compile("(?is).+\\.(json|geojson|csv|tsv|xlsx|tsp|vrp)");

  private ProblemReader() {}

  /** Returns whether a file in a folder is, by its name, one that is meant to be read. */
  public static boolean knowsExtension(String fileName) {
    return KNOWN_EXTENSION.matcher(fileName).matches();
  }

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
    Source source = new Source(file.name(), options, notes);
    return new ProblemDraft(source, Documents.contents(file, source));
  }
}
