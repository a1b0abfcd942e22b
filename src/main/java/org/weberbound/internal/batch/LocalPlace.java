package org.weberbound.internal.batch;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.FileFaults;

/**
 * A place in this machine's file system.
 *
 * @param path where it is, as the user gave it
 */
public record LocalPlace(Path path) implements Place {
  private static final int PROBE_BYTES = 4096;

  /** Returns the place that a user typed. */
  public static LocalPlace of(String path) {
    if (path.matches("(?s)\\p{Alpha}[\\p{Alnum}+.-]+://.*")) {
      throw new InvalidInputException(path + ": URLs are read and written only with --spark");
    }
    return new LocalPlace(checked(path, () -> Path.of(path)));
  }

  @Override
  public Kind kind() {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        return Kind.FOLDER;
      }
      return attributes.isRegularFile() ? Kind.FILE : Kind.SPECIAL;
    } catch (IOException unreachable) {
      return Kind.MISSING;
    }
  }

  @Override
  public String name() {
    return String.valueOf(path.getFileName());
  }

  @Override
  public String address() {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    return withSlashes(
        parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize());
  }

  @Override
  public String target() {
    return withSlashes(real(path.toAbsolutePath()));
  }

  @Override
  public Place resolve(String child) {
    return new LocalPlace(checked(child, () -> path.resolve(child)));
  }

  @Override
  public List<Place> list() {
    try (Stream<Path> entries = Files.list(path)) {
      return entries.<Place>map(LocalPlace::new).toList();
    } catch (IOException | UncheckedIOException e) {
      throw FileFaults.cannotRead(path, e);
    }
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public InputFile read() {
    return InputFile.of(path);
  }

  @Override
  public void replace(AtomicFile.Text content) {
    AtomicFile.writeText(path, content);
  }

  @Override
  public void checkWritable() {
    try (AtomicFile probe = AtomicFile.open(path.resolve(".weber-probe"))) {
      probe.stream().write(new byte[PROBE_BYTES]);
      probe.stream().flush();
    } catch (IOException e) {
      throw FileFaults.cannotWrite(path, e);
    } catch (InvalidInputException e) {
      throw e.getCause() instanceof IOException cause ? FileFaults.cannotWrite(path, cause) : e;
    }
  }

  @Override
  public Closeable claim() {
    return FolderLock.acquire(path);
  }

  @Override
  public String toString() {
    return path.toString();
  }

  /** Executors have another working folder, so they get the absolute path. */
  private Object writeReplace() {
    return new Shipped(path.toAbsolutePath().toString());
  }

  private record Shipped(String path) implements Serializable {
    private Object readResolve() {
      return new LocalPlace(Path.of(path));
    }
  }

  private static Path checked(String text, Supplier<Path> parse) {
    try {
      return parse.get();
    } catch (InvalidPathException e) {
      throw new InvalidInputException(text + ": not a usable path: " + e.getReason(), e);
    }
  }

  private static Path real(Path absolute) {
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      return absolute.normalize();
    }
  }

  private static String withSlashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
