package org.weberbound.internal.batch;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.FileFaults;

/**
 * Keeps a second batch out of a local folder. The operating system holds the lock, so it ends with
 * the process however that dies. The empty file stays: deleting it would let two batches lock two
 * files of one name.
 */
final class FolderLock implements Closeable {
  private static final String FILE_NAME = ".weber-batch.lock";

  /** On POSIX systems, closing a second channel to the file would drop this process's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel channel;

  private FolderLock(Path folder, FileChannel channel) {
    this.folder = folder;
    this.channel = channel;
  }

  static FolderLock acquire(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      FolderLock lock = open(folder);
      if (!lock.tryLock()) {
        lock.release();
        throw inUse(folder);
      }
      lock.removeUnfinishedFiles();
      return lock;
    } catch (IOException e) {
      throw FileFaults.cannotWrite(folder, e);
    }
  }

  @Override
  public void close() throws IOException {
    // A Spark executor that died leaves one while the batch goes on.
    removeUnfinishedFiles();
    release();
  }

  private static FolderLock open(Path folder) throws IOException {
    Path real = folder.toRealPath();
    if (!HELD.add(real)) {
      throw inUse(folder);
    }
    try {
      return new FolderLock(
          real,
          FileChannel.open(
              real.resolve(FILE_NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    } catch (IOException e) {
      HELD.remove(real);
      throw e;
    }
  }

  private boolean tryLock() {
    try {
      return channel.tryLock() != null;
    } catch (IOException unsupported) {
      // Some network mounts have no locks. Every file is still written whole.
      return true;
    }
  }

  private void release() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(folder);
    }
  }

  private void removeUnfinishedFiles() {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(AtomicFile::isTemporary).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException ignored) {
      // They are hidden and harmless; a folder that cannot be written is reported by the writer.
    }
  }

  private static InvalidInputException inUse(Path folder) {
    return new InvalidInputException(
        "another batch is writing to " + folder + "; wait for it, or give another --out");
  }
}
