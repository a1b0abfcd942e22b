package org.weberbound.internal.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;

/** The code that executors need: all of this process's class path that is not Spark's own. */
final class ApplicationJars {
  private ApplicationJars() {}

  static List<Path> find() {
    Path sparkJars = sparkJarFolder();
    List<Path> jars = new ArrayList<>();
    String classPath = System.getProperty("java.class.path");
    for (String entry : classPath.split(Pattern.quote(File.pathSeparator), -1)) {
      Path path = Path.of(entry);
      try {
        if (!entry.isEmpty() && Files.isDirectory(path)) {
          jars.add(pack(path));
        } else if (Files.isRegularFile(path) && !path.toRealPath().startsWith(sparkJars)) {
          jars.add(path);
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot send " + path + " to the executors", e);
      }
    }
    return jars;
  }

  private static Path sparkJarFolder() {
    try {
      var location = SparkConf.class.getProtectionDomain().getCodeSource().getLocation();
      return Path.of(location.toURI()).resolveSibling("").normalize();
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Spark's jar has no usable location", e);
    }
  }

  /** Spark sends only files, and an IDE or a test runs from folders of classes. */
  private static Path pack(Path folder) throws IOException {
    Path jar = Files.createTempFile("weber-classes-", ".jar");
    jar.toFile().deleteOnExit();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        out.putNextEntry(new JarEntry(name));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
