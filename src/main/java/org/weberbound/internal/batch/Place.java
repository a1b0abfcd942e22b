package org.weberbound.internal.batch;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import org.weberbound.InputFile;
import org.weberbound.internal.output.AtomicFile;

/**
 * A file or folder, on this machine or in a cluster's storage. Its {@code toString} is the name for
 * messages. Failures are {@link org.weberbound.InvalidInputException}s that name it and the cause.
 */
public interface Place extends Serializable {
  /** What stands at a place, after following links. */
  enum Kind {
    MISSING,
    FILE,
    FOLDER,
    /** A pipe or a device, which may block whoever reads it. */
    SPECIAL
  }

  Kind kind();

  /** Returns the last part of the path. */
  String name();

  /** Returns the absolute path or URL, with slashes, and with the links above it resolved. */
  String address();

  /** Returns the address of what a link leads to, or else {@link #address()}. */
  String target();

  /** Returns a place below this folder, or elsewhere if the path leads up or is absolute. */
  Place resolve(String path);

  /** Returns all that this folder holds, in any order. */
  List<Place> list();

  InputStream open() throws IOException;

  /** Returns the whole content. */
  InputFile read();

  /** Writes this file in UTF-8, whole or not at all. */
  void replace(AtomicFile.Text content);

  /** Fails if this folder cannot take a small file. */
  void checkWritable();

  /**
   * Creates this folder and keeps other batches out of it until closed, where the storage has
   * locks. Clears away the unfinished files of killed runs.
   */
  Closeable claim();
}
