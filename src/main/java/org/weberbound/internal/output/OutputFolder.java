package org.weberbound.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.Result;

/** The folder that {@code --out} names. */
public final class OutputFolder {
  private final Path folder;

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Checks, before solving, that the files can be written and that none is one of {@code inputs}.
   *
   * @throws InvalidInputException naming the file and the cause
   */
  public static OutputFolder prepare(Path folder, Collection<Path> inputs) {
    Path file = folder.resolve("result.json");
    try {
      Files.createDirectories(folder);
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new InvalidInputException("--out would overwrite the input " + input);
        }
      }
    } catch (IOException e) {
      throw FileFaults.cannotWrite(folder, e);
    }
    AtomicFile.checkWritable(file);
    return new OutputFolder(folder);
  }

  /** Writes the files and returns their paths. */
  public List<Path> write(Problem problem, Result result) {
    Path file = folder.resolve("result.json");
    AtomicFile.writeText(file, out -> ResultJson.write(problem, result, out));
    return List.of(file);
  }
}
