package org.weberbound.internal.device.driver;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * A new folder that only this user can open, and from which libraries can be loaded.
 *
 * @param path where it is until the JVM exits
 */
record PrivateFolder(Path path) {
  private static final String PREFIX = "weberbound-native-";

  /** A folder that has not changed for this long is past any use by another process. */
  private static final Duration STALE = Duration.ofHours(1);

  /** Makes one in the first of the parents that serves, or says what is wrong with each. */
  static PrivateFolder within(List<String> parents) throws IOException {
    List<String> faults = new ArrayList<>();
    for (String parent : parents) {
      try {
        Path path = Files.createTempDirectory(existing(parent), PREFIX);
        if (allowsPrograms(path)) {
          path.toFile().deleteOnExit();
          removeLeftovers(path.resolveSibling("").toFile());
          return new PrivateFolder(path);
        }
        Files.delete(path);
        faults.add(parent + " is mounted noexec");
      } catch (IOException | InvalidPathException e) {
        faults.add(parent + " is not a writable folder");
      }
    }
    throw new IOException(String.join(", and ", faults));
  }

  /** Deletes what was unpacked. A library stays loaded without its file. */
  void removeLibraries() {
    removeLibraries(path.toFile());
  }

  private static Path existing(String folder) throws IOException {
    Path path = Path.of(folder).toAbsolutePath();
    return Files.isDirectory(path) ? path : Files.createDirectories(path);
  }

  private static boolean allowsPrograms(Path folder) throws IOException {
    Path probe = Files.createFile(folder.resolve("probe"));
    try {
      return probe.toFile().setExecutable(true) && Files.isExecutable(probe);
    } finally {
      Files.delete(probe);
    }
  }

  /** Windows cannot delete a library that is loaded, so each run clears up after earlier ones. */
  private static void removeLeftovers(File parent) {
    long before = System.currentTimeMillis() - STALE.toMillis();
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    File[] folders = windows ? parent.listFiles((unused, name) -> name.startsWith(PREFIX)) : null;
    for (File folder : folders == null ? new File[0] : folders) {
      if (folder.lastModified() < before) {
        removeLibraries(folder);
        folder.delete();
      }
    }
  }

  private static void removeLibraries(File folder) {
    File[] files = folder.listFiles((unused, name) -> name.matches(".*\\.(so|dll|dylib)"));
    for (File file : files == null ? new File[0] : files) {
      file.delete();
    }
  }
}
