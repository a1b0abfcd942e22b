package org.weberbound.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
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
    fill(open(path), content);
  }

  /**
   * Adds several files, each on a thread of its own.
   *
   * @param awaiting hears of each file in turn, on this thread, before it is waited for
   */
  public void addAll(Map<Path, AtomicFile.Text> contents, Consumer<Path> awaiting) {
    Map<Path, CompletableFuture<Void>> writes = new LinkedHashMap<>();
    try {
      contents.forEach(
          (path, content) -> {
            AtomicFile file = open(path);
            writes.put(path, CompletableFuture.runAsync(() -> fill(file, content), FileSet::start));
          });
      writes.forEach(
          (path, write) -> {
            awaiting.accept(path);
            write.join();
          });
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    } finally {
      // After a failure, the files may be dropped only when no thread writes to them any more.
      writes.values().forEach(write -> write.exceptionally(failure -> null).join());
    }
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

  private AtomicFile open(Path path) {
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
    return file;
  }

  private static void fill(AtomicFile file, AtomicFile.Text content) {
    file.append(AtomicFile.utf8(content));
    file.finish();
  }

  private static void start(Runnable write) {
    new Thread(write, "weber-writer").start();
  }

  private static boolean isSameFile(Path file, Path input) {
    try {
      return Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input);
    } catch (IOException e) {
      throw FileFaults.cannotWrite(file, e);
    }
  }
}
