package org.weberbound.internal.wording;

/**
 * Parts of messages that tell a programmer one thing and a user of the command line another.
 * Messages are built in the library's words, and the command line rewords them as it prints them,
 * whether they came as an exception, as a warning or from another machine.
 */
public enum Phrase {
  SEE_DEVICES("see Devices.discover()", "see 'weber devices'"),
  SEE_SELF_TEST("see ComputeDevice.selfTest()", "see 'weber devices --self-test'"),
  USE_ANOTHER_DEVICE("use another device or Backend.JAVA", "use another device or --backend java"),
  USE_OPENCL("use Backend.OPENCL", "use --backend opencl"),
  USE_ANOTHER_FOLDER("write to another folder", "give --out another folder"),
  START_NEEDS_SITES("a start needs sites", "--start needs sites"),
  GIVE_MORE_HEAP("Give Java more, as in -Xmx", "Give Java more, as in JAVA_OPTS=-Xmx");

  private final String library;
  private final String commandLine;

  Phrase(String library, String commandLine) {
    this.library = library;
    this.commandLine = commandLine;
  }

  /** Returns a message with its phrases in the words of the command line. */
  public static String forCommandLine(String message) {
    String reworded = ReadingOption.asFlags(message);
    for (Phrase phrase : values()) {
      reworded = reworded.replace(phrase.library, phrase.commandLine);
    }
    return reworded;
  }

  /** Returns the library's words. */
  public String text() {
    return library;
  }
}
