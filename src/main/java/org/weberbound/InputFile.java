package org.weberbound;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Objects;
import org.weberbound.internal.input.source.FileContent;

/**
 * The whole content of a file to read, and the name by which messages call it. Immutable, and
 * serializable between programs that use the same release.
 *
 * <p>A file that cannot be read, or has more than 256 MiB, is refused with an {@link
 * InvalidInputException}.
 */
public final class InputFile implements Serializable {
  private static final long serialVersionUID = 1;

  private final FileContent content;

  private InputFile(FileContent content) {
    this.content = content;
  }

  /** Loads a file, which may be a pipe. */
  public static InputFile of(Path path) {
    return new InputFile(FileContent.of(path));
  }

  /** Loads a stream to its end, and leaves it open. */
  public static InputFile of(String name, InputStream stream) {
    return new InputFile(FileContent.of(Objects.requireNonNull(name, "name"), stream));
  }

  /** Takes a copy of these bytes. */
  public static InputFile of(String name, byte[] bytes) {
    return of(name, new ByteArrayInputStream(bytes));
  }

  /** Returns the name or path as it was given. */
  public String name() {
    return content.name();
  }

  /** Returns the SHA-256 of the content, in hexadecimal. */
  public String digest() {
    return content.digest();
  }

  FileContent content() {
    return content;
  }

  @Override
  public String toString() {
    return name();
  }
}
