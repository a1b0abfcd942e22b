package org.weberbound.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Things that a test needs from the machine: it skips without them. See {@link SkipGuard}. */
public final class Requirements {
  private Requirements() {}

  public static void require(boolean present, String what) {
    assumeTrue(present, "needs " + what);
  }

  /** Returns a program on the PATH. */
  public static Path program(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " on the PATH");
    return found.orElseThrow();
  }

  /** Returns a file of the benchmark data, which is used when it lies beside the checkout. */
  public static Path shared(String name) {
    Path folder = Path.of("..", "shared").toAbsolutePath().normalize();
    require(Files.isDirectory(folder), "the benchmark data in ../shared");
    return folder.resolve(name);
  }
}
