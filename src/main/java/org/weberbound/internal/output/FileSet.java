package org.weberbound.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.wording.Phrase;

/**
 * Files that belong together. None replaces an earlier one until all are on disk, so that a full
 * disk leaves no folder with half of one plan and half of another.
 */
public final class FileSet implements AutoCloseable {
  private final List<AtomicFile> files = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();

  /**
   * Fails now if the file could not be added later, or is one of {@code inputs}. Creates nothing.
   */
  public static void check(Path file, Collection<Path> inputs) {
    for (Path input : inputs) {
      if (isSameFile(file, input)) {
        throw new InvalidInputException(
            "cannot write " + file + ": it is an input; " + Phrase.USE_ANOTHER_FOLDER.text());
      }
    }
    Path firstNew = file;
    Path parent = file.getParent();
    while (parent != null && !Files.exists(parent, LinkOption.NOFOLLOW_LINKS)) {
      firstNew = parent;
      parent = parent.getParent();
    }
    if (parent != null && !Files.isDirectory(parent)) {
      throw new InvalidInputException("cannot write " + file + ": " + parent + " is not a folder");
    }
    AtomicFile.checkWritable(firstNew);
  }

  /** Writes a file under a temporary name, making its folder if need be. */
  public void add(Path path, AtomicFile.Text content) {
    Path folder = path.getParent();
    try {
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw FileFaults.cannotWrite(path, e);
    }
    AtomicFile file = AtomicFile.open(path);
    files.add(file);
    paths.add(path);
    file.append(AtomicFile.utf8(content));
    file.finish();
  }

  /** Puts all the files in place and returns their paths. */
  public List<Path> commit() {
    files.forEach(AtomicFile::commit);
    return List.copyOf(paths);
  }

  /** Drops the files unless they were committed. */
  @Override
  public void close() {
    files.forEach(AtomicFile::close);
  }

  private static boolean isSameFile(Path file, Path input) {
    try {
      return Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input);
    } catch (IOException e) {
      throw FileFaults.cannotWrite(file, e);
    }
  }
}
