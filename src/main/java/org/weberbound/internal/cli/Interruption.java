package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberbound.Cancellation;

/**
 * While open, turns Ctrl-C and SIGTERM into a cancellation, so that a command ends in its ordinary
 * way with its files written. A second Ctrl-C quits at once.
 *
 * <p>A shutdown hook would not do: it fixes the exit status, and races the hooks of libraries. The
 * JDK's signal API is reached by reflection because javac warns of it in a way that cannot be
 * suppressed.
 */
final class Interruption implements AutoCloseable {
  /** Wrappers such as {@code timeout} deliver one signal twice within moments. */
  private static final long ECHO_NANOS = 1_000_000_000;

  private final Cancellation cancellation = new Cancellation();
  private final Map<String, Object> earlierHandlers = new LinkedHashMap<>();
  private final PrintWriter err;
  private long cancelledAt;

  private Interruption(PrintWriter err) {
    this.err = err;
  }

  /** Starts listening; {@code err} is told when a signal arrives. */
  static Interruption onSignals(PrintWriter err) {
    Interruption interruption = new Interruption(err);
    for (String signal : List.of("INT", "TERM")) {
      try {
        interruption.earlierHandlers.put(signal, install(signal, interruption.handler(signal)));
      } catch (ReflectiveOperationException unavailable) {
        err.println("warning: SIG" + signal + " will end this run without a result");
      }
    }
    return interruption;
  }

  /** Returns what the first signal cancels. */
  Cancellation cancellation() {
    return cancellation;
  }

  @Override
  public void close() {
    try {
      for (Map.Entry<String, Object> earlier : earlierHandlers.entrySet()) {
        install(earlier.getKey(), earlier.getValue());
      }
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("a signal handler cannot be restored", failure);
    }
  }

  private synchronized void receive(String signal) {
    if (!cancellation.isCancelled()) {
      cancelledAt = System.nanoTime();
      cancellation.cancel();
      err.println(
          (StandardStreams.isTerminal(err) ? System.lineSeparator() : "")
              + "Stopping with the best plan so far; Ctrl-C again quits without it.");
    } else if (signal.equals("INT") && System.nanoTime() - cancelledAt > ECHO_NANOS) {
      Runtime.getRuntime().exit(ExitStatus.ABORTED);
    }
  }

  private Object handler(String signal) throws ClassNotFoundException {
    InvocationHandler calls =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.invoke(this, arguments);
          }
          receive(signal);
          return null;
        };
    return Proxy.newProxyInstance(
        Interruption.class.getClassLoader(), new Class<?>[] {handlerType()}, calls);
  }

  /** Returns the handler that the new one replaces. */
  private static Object install(String name, Object handler) throws ReflectiveOperationException {
    Class<?> signalType = Class.forName("sun.misc.Signal");
    Object signal = signalType.getConstructor(String.class).newInstance(name);
    return signalType.getMethod("handle", signalType, handlerType()).invoke(null, signal, handler);
  }

  private static Class<?> handlerType() throws ClassNotFoundException {
    return Class.forName("sun.misc.SignalHandler");
  }
}
