package org.weberbound.internal.device.driver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Compiled kernels and measured speeds, kept between runs. Everything here can be made again, so a
 * damaged entry counts as absent and a folder that cannot be written is passed over in silence.
 */
public final class DeviceCache {
  private final String folder;

  public DeviceCache(String folder) {
    this.folder = folder;
  }

  /** Returns the cache in {@code WEBER_CACHE}, or else where this system keeps a user's caches. */
  public static DeviceCache ofUser() {
    return new DeviceCache(
        folder(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home")));
  }

  String folder() {
    return folder;
  }

  static String folder(Map<String, String> environment, String system, String home) {
    String named = environment.getOrDefault("WEBER_CACHE", "");
    if (!named.isEmpty()) {
      return named;
    }
    String base =
        environment.getOrDefault(
            system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME", "");
    if (base.isEmpty()) {
      base = home + (system.startsWith("Mac") ? "/Library/Caches" : "/.cache");
    }
    return base + "/weberbound";
  }

  /** Returns the entry for a key, which must spell out all that the entry depends on. */
  public Optional<byte[]> read(String key) {
    try {
      byte[] stored = Files.readAllBytes(file(key));
      if (stored.length <= Digests.BYTES) {
        return Optional.empty();
      }
      // A driver may crash on a damaged binary rather than refuse it.
      byte[] content = Arrays.copyOfRange(stored, Digests.BYTES, stored.length);
      boolean intact = Arrays.equals(Digests.of(content), Arrays.copyOf(stored, Digests.BYTES));
      return intact ? Optional.of(content) : Optional.empty();
    } catch (IOException | InvalidPathException absent) {
      return Optional.empty();
    }
  }

  /** Stores an entry if it can, so that a reader sees all of it or none. */
  public void write(String key, byte[] content) {
    byte[] stored =
        ByteBuffer.allocate(Digests.BYTES + content.length)
            .put(Digests.of(content))
            .put(content)
            .array();
    try {
      Path target = file(key);
      Path temporary = Files.createDirectories(Path.of(folder)).resolve(UUID.randomUUID() + ".tmp");
      try {
        Files.write(temporary, stored);
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException | InvalidPathException unwritable) {
      // The next run makes the entry again.
    }
  }

  private Path file(String key) {
    return Path.of(folder, Digests.hex(key) + ".bin");
  }
}
