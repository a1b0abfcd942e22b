package org.weberbound.internal.device;

import java.util.List;
import java.util.function.Consumer;
import org.weberbound.Backend;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.engine.*;

/** The engines of one solver. So far only the Java engine. */
public final class Engines implements AutoCloseable {
  private final Engine java;

  private Engines(Engine java) {
    this.java = java;
  }

  public static Engines open(
      Backend backend, List<Integer> devices, Workers workers, Consumer<String> warnings) {
    return new Engines(JavaEngine.fastest(workers));
  }

  public Engine choose(Workload workload) {
    return java;
  }

  @Override
  public void close() {}
}
