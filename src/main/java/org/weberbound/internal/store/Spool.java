package org.weberbound.internal.store;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A growing run of bytes, of which only the end is in memory. The rest is in a file that has no
 * name, where the system allows, so that a killed process leaves nothing behind. While the disk is
 * full the bytes wait in memory, up to a limit.
 */
final class Spool implements AutoCloseable {
  private static final int CHUNK_BYTES = 1 << 20;
  private static final int MOST_BYTES_WAITING = 32 * CHUNK_BYTES;

  private final Path folder;
  private final ByteArrayOutputStream tail = new ByteArrayOutputStream();
  private int nextFlush = CHUNK_BYTES;

  // Not a FileChannel, which an interrupt would close.
  private @Nullable RandomAccessFile file;
  private @Nullable Path undeleted;
  private long stored;

  Spool(Path folder) {
    this.folder = folder;
  }

  /**
   * Adds bytes at the end.
   *
   * @throws IOException if the disk has refused more than may wait in memory
   */
  void append(byte[] bytes, int length) throws IOException {
    tail.write(bytes, 0, length);
    if (tail.size() < nextFlush) {
      return;
    }
    try {
      flush();
      nextFlush = CHUNK_BYTES;
    } catch (IOException e) {
      nextFlush = tail.size() + CHUNK_BYTES;
      if (nextFlush > MOST_BYTES_WAITING) {
        throw e;
      }
    }
  }

  long size() {
    return stored + tail.size();
  }

  /** Returns the bytes so far. The stream is good until the spool is next used. */
  InputStream read() throws IOException {
    InputStream end = new ByteArrayInputStream(tail.toByteArray());
    if (file == null) {
      return end;
    }
    file.seek(0);
    return new BufferedInputStream(new SequenceInputStream(new Prefix(file, stored), end), 1 << 16);
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
      if (undeleted != null) {
        Files.deleteIfExists(undeleted);
      }
    } catch (IOException ignored) {
      // Nobody will read it again, and a stray temporary file is no reason to fail a solve.
    }
  }

  private void flush() throws IOException {
    if (file == null) {
      Path name = Files.createTempFile(folder, ".weber-", ".tmp");
      file = new RandomAccessFile(name.toFile(), "rw");
      undeleted = name.toFile().delete() ? null : name;
    }
    file.seek(stored);
    file.write(tail.toByteArray());
    stored += tail.size();
    tail.reset();
  }

  /** Ends before whatever a failed write left in the file. */
  private static final class Prefix extends InputStream {
    private final RandomAccessFile file;
    private long left;

    Prefix(RandomAccessFile file, long length) {
      this.file = file;
      left = length;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (left == 0) {
        return -1;
      }
      int count = (int) Math.min(length, left);
      file.readFully(bytes, offset, count);
      left -= count;
      return count;
    }
  }
}
