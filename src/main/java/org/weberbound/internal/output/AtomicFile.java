package org.weberbound.internal.output;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.weberbound.InvalidInputException;

/**
 * A file that appears whole or not at all: it is written beside its target, forced to disk, and
 * renamed. Failures are {@link InvalidInputException}s that name the file and the cause, and leave
 * what was there before.
 */
public final class AtomicFile implements AutoCloseable {
  private static final String TEMPORARY_PREFIX = ".weber-";
  private static final String TEMPORARY_SUFFIX = ".tmp";
  private static final int BUFFER_BYTES = 1 << 16;

  /** Writes a file's bytes. It may close the stream, but need not. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file's text. It may close the writer, but need not. */
  @FunctionalInterface
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  private final Path name;
  private final Path target;
  private final Path temporary;
  // Not a FileChannel, which an interrupt would close: an interrupted search must still be saved.
  private final FileOutputStream file;
  private final OutputStream stream;
  private boolean finished;

  private AtomicFile(Path name) throws IOException {
    this.name = name;
    boolean exists = Files.exists(name);
    if (exists) {
      checkReplaceable(name);
    }
    target = exists ? name.toRealPath() : name.toAbsolutePath();
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(TEMPORARY_PREFIX + unique + TEMPORARY_SUFFIX);
    Files.createFile(temporary);
    file = new FileOutputStream(temporary.toFile());
    stream = new BufferedOutputStream(new LeftOpen(file), BUFFER_BYTES);
    if (exists) {
      keepPermissions();
    }
  }

  /** Starts a file, which replaces {@code target} on {@link #commit()} and is dropped otherwise. */
  public static AtomicFile open(Path target) {
    try {
      return new AtomicFile(target);
    } catch (IOException e) {
      throw FileFaults.cannotWrite(target, e);
    }
  }

  /** Writes a whole file. */
  public static void write(Path target, Bytes content) {
    try (AtomicFile file = open(target)) {
      file.append(content);
      file.commit();
    }
  }

  /** Writes a whole file in UTF-8. */
  public static void writeText(Path target, Text content) {
    write(target, utf8(content));
  }

  /** Fails now, before any long work, if the file could not be written. Changes nothing. */
  public static void checkWritable(Path target) {
    open(target).close();
  }

  /** Returns whether this is an unfinished file, as a killed process leaves behind. */
  public static boolean isTemporary(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(TEMPORARY_PREFIX) && name.endsWith(TEMPORARY_SUFFIX);
  }

  static Bytes utf8(Text content) {
    return out -> {
      try (Writer writer =
          new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER_BYTES)) {
        content.writeTo(writer);
      }
    };
  }

  /** Returns the buffered stream to the unfinished file. Closing it only flushes it. */
  public OutputStream stream() {
    return stream;
  }

  /** Adds to the unfinished file. */
  public void append(Bytes content) {
    try {
      content.writeTo(stream);
    } catch (IOException e) {
      throw FileFaults.cannotWrite(name, e);
    } catch (UncheckedIOException e) {
      throw FileFaults.cannotWrite(name, e);
    }
  }

  /** Forces all that was written to disk, after which a full disk cannot fail the commit. */
  void finish() {
    if (!finished) {
      append(
          out -> {
            out.flush();
            file.getFD().sync();
            file.close();
          });
      finished = true;
    }
  }

  /** Puts the file in place. */
  public void commit() {
    finish();
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileFaults.cannotWrite(name, e);
    }
    syncFolder();
  }

  /** Drops the file unless it was committed. */
  @Override
  public void close() {
    try {
      file.close();
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      throw FileFaults.cannotWrite(name, e);
    }
  }

  private static void checkReplaceable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    if (!Files.isWritable(file)) {
      throw new IOException("it is read-only");
    }
  }

  private void keepPermissions() {
    var view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    try {
      if (view != null) {
        Files.setPosixFilePermissions(temporary, view.readAttributes().permissions());
      }
    } catch (IOException ignored) {
      // Some mounts report permissions that they do not let anyone set.
    }
  }

  private void syncFolder() {
    try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
      folder.force(true);
    } catch (IOException ignored) {
      // Windows cannot open a folder. A power cut may then undo the rename, but tears no file.
    }
  }

  private static final class LeftOpen extends FilterOutputStream {
    LeftOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
