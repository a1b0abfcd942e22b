package org.weberbound.internal.device.driver;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Loads the native halves of JOCL and JCuda. */
public final class NativeBindings {
  private NativeBindings() {}

  /**
   * Initialises a binding's class, and returns whether its libraries could be loaded.
   *
   * <p>Both bindings unpack their library into the temporary folder, where a process that starts at
   * the same moment would load half a file and crash. So processes take turns.
   */
  public static synchronized boolean load(String className) {
    FileChannel turn = awaitTurn();
    try {
      Class.forName(className);
      return true;
    } catch (ClassNotFoundException | LinkageError missing) {
      return false;
    } finally {
      release(turn);
    }
  }

  /** Returns the operating system and processor, for messages. */
  public static String platform() {
    return System.getProperty("os.name") + " on " + System.getProperty("os.arch");
  }

  private static @Nullable FileChannel awaitTurn() {
    FileChannel channel = null;
    try {
      String name = "weberbound-" + System.getProperty("user.name") + ".lock";
      channel =
          FileChannel.open(
              Path.of(System.getProperty("java.io.tmpdir"), name),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS);
      channel.lock();
    } catch (IOException | InvalidPathException | IllegalStateException noLock) {
      // Loading without a turn is right in all but a rare race.
    }
    return channel;
  }

  private static void release(@Nullable FileChannel turn) {
    try {
      if (turn != null) {
        turn.close();
      }
    } catch (IOException ignored) {
      // The lock ends with the process at the latest.
    }
  }
}
