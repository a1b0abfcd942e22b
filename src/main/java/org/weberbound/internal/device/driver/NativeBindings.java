package org.weberbound.internal.device.driver;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native halves of JOCL and JCuda. Both unpack a library under a fixed name in {@code
 * java.io.tmpdir}, and load whatever file is there already, be it half written or another user's.
 * So for that moment the property names a folder of this process's own.
 */
public final class NativeBindings {
  private static final String TEMPORARY = "java.io.tmpdir";

  /** The bindings put the stack traces of their attempts into their message. */
  private static final Pattern NESTED_FAILURE =
      Pattern.compile("^java\\.[\\w.]+(?:Error|Exception): (.+)$", Pattern.MULTILINE);

  /** A class that failed to initialise does not say why a second time. */
  private static final Map<String, Optional<Obstacle>> OUTCOMES = new HashMap<>();

  private static @Nullable PrivateFolder folder;

  private NativeBindings() {}

  /**
   * Initialises a binding's class, and returns what kept its libraries from loading, if anything.
   *
   * @param needed the system's library that the binding links to, for people
   * @param cure how to get that
   */
  public static synchronized Optional<Obstacle> load(String className, String needed, String cure) {
    return OUTCOMES.computeIfAbsent(className, name -> attempt(name, needed, cure));
  }

  /** Returns the operating system and processor, for messages. */
  public static String platform() {
    return System.getProperty("os.name") + " on " + System.getProperty("os.arch");
  }

  private static Optional<Obstacle> attempt(String className, String needed, String cure) {
    String shared = System.getProperty(TEMPORARY);
    PrivateFolder own;
    try {
      own = folder(shared);
    } catch (IOException e) {
      return Optional.of(
          new Obstacle(
              "native libraries cannot be unpacked: " + e.getMessage(),
              "name a writable folder that allows programs in WEBER_CACHE or -D" + TEMPORARY));
    }
    System.setProperty(TEMPORARY, own.path().toString());
    try {
      Class.forName(className);
      return Optional.empty();
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.of(explain(cause(e).replace(own.path() + File.separator, ""), needed, cure));
    } finally {
      System.setProperty(TEMPORARY, shared);
      own.removeLibraries();
    }
  }

  private static PrivateFolder folder(String shared) throws IOException {
    if (folder == null) {
      PrivateFolder created = PrivateFolder.within(List.of(shared, DeviceCache.ofUser().folder()));
      // java.io.File remembers the property on first use, which must not fall into that moment.
      Files.delete(File.createTempFile("first", null, created.path().toFile()).toPath());
      folder = created;
    }
    return folder;
  }

  private static Obstacle explain(String cause, String needed, String cure) {
    return cause.startsWith("No resource found")
        ? new Obstacle(
            "the class path has no native binding for " + platform() + " (" + cause + ")",
            "add its natives' jar if there is one, or use the Java engine")
        : new Obstacle(needed + " could not be loaded (" + cause + ")", cure);
  }

  /** Returns the failure of the last attempt, which is the one from the unpacked file. */
  private static String cause(Throwable thrown) {
    Throwable root = thrown.getCause() == null ? thrown : thrown.getCause();
    String message = String.valueOf(root.getMessage());
    String cause = message.lines().findFirst().orElse("");
    for (Matcher nested = NESTED_FAILURE.matcher(message); nested.find(); ) {
      cause = nested.group(1).strip();
    }
    return cause;
  }
}
