package org.weberbound.internal.device.opencl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Loads the system's OpenCL library ahead of JOCL, whose native code prints to standard output when
 * it cannot. JOCL then gets the copy that is loaded.
 */
final class IcdLoader {
  private static final List<String> LINUX_NAMES = List.of("libOpenCL.so.1", "libOpenCL.so");
  private static final String LINUX_FOLDERS =
      "/lib64:/usr/lib64:/lib:/usr/lib:/usr/local/lib:/usr/lib/x86_64-linux-gnu:/usr/lib/aarch64-linux-gnu";

  private IcdLoader() {}

  /** Returns why the library cannot be loaded, if so. On macOS it is part of the system. */
  static Optional<String> load() {
    String system = System.getProperty("os.name");
    if (system.equals("Linux")) {
      return loadFirst(LINUX_NAMES.get(0), linuxFiles());
    }
    if (system.startsWith("Windows")) {
      String folders = variable("SystemRoot") + "\\System32;" + variable("PATH");
      return loadFirst("OpenCL.dll", within(folders, "OpenCL.dll").toList());
    }
    return Optional.empty();
  }

  @SuppressWarnings("restricted") // As the bindings do; the launcher enables native access.
  static Optional<String> loadFirst(String name, List<File> candidates) {
    List<String> failures = new ArrayList<>();
    for (File file : candidates.stream().filter(File::isFile).toList()) {
      try {
        System.load(file.getAbsolutePath());
        return Optional.empty();
      } catch (UnsatisfiedLinkError e) {
        String cause = String.valueOf(e.getMessage());
        if (cause.contains("already loaded in another classloader")) {
          return Optional.empty();
        }
        failures.add(name + " could not be loaded (" + cause + ")");
      }
    }
    return Optional.of(failures.isEmpty() ? name + " was not found" : failures.get(0));
  }

  /** Lists the places that the dynamic linker would try, in its order. */
  private static List<File> linuxFiles() {
    List<String> cached = linkersCache();
    List<File> files = new ArrayList<>();
    for (String name : LINUX_NAMES) {
      within(variable("LD_LIBRARY_PATH"), name).forEach(files::add);
      cached.stream().filter(path -> path.endsWith("/" + name)).map(File::new).forEach(files::add);
      within(LINUX_FOLDERS, name).forEach(files::add);
    }
    return files;
  }

  /** Every version of the cache's format holds the paths as C strings. */
  private static List<String> linkersCache() {
    try {
      return Arrays.stream(Files.readString(Path.of("/etc/ld.so.cache"), ISO_8859_1).split("\0"))
          .filter(text -> text.startsWith("/"))
          .toList();
    } catch (IOException absent) {
      return List.of();
    }
  }

  private static Stream<File> within(String folders, String name) {
    return Arrays.stream(folders.split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> new File(folder, name));
  }

  private static String variable(String name) {
    String value = System.getenv(name);
    return value == null ? "" : value;
  }
}
