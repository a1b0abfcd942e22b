package org.weberbound.internal.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.weberbound.internal.output.FileFaults;

/** A temporary folder, which is removed on closing and also when a signal ends the JVM. */
final class Scratch implements AutoCloseable {
  private final Path folder = create();
  private final AtExit removal = new AtExit(this::remove);

  Path file(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() {
    removal.close();
  }

  private static Path create() {
    try {
      return Files.createTempDirectory("weber-bench");
    } catch (IOException e) {
      throw FileFaults.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private void remove() {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException leftBehind) {
      // The system clears its temporary files in the end.
    }
  }
}
