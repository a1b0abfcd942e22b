package org.weberbound.internal.bench;

/** A clean-up that runs once: on closing, or when a signal ends the JVM before that. */
final class AtExit implements AutoCloseable {
  private final Runnable cleanUp;
  private final Thread hook;

  AtExit(Runnable cleanUp) {
    this.cleanUp = cleanUp;
    hook = new Thread(cleanUp);
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      return;
    }
    cleanUp.run();
  }
}
