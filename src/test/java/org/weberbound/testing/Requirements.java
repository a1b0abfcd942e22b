package org.weberbound.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * Things that a test needs from the machine: it skips without them, but fails in the full check.
 */
public final class Requirements {
  /** Set by .ci/run. Not plain CI, which any hosted runner sets for a bare {@code mvn verify}. */
  private static final boolean ALL_REQUIRED = System.getenv("WEBER_REQUIRE_ALL") != null;

  private Requirements() {}

  public static void require(boolean present, String what) {
    if (ALL_REQUIRED) {
      assertTrue(present, "the full check needs " + what);
    }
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
    assumeTrue(Files.isDirectory(folder), "needs the benchmark data in ../shared");
    return folder.resolve(name);
  }
}
