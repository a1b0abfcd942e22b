package org.weberbound.internal.simd;

/** Finds out whether the incubating Vector API can be used, without loading any of it if not. */
public final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";

  /** Narrower vectors are emulated, which is far slower than scalar code. */
  private static final int MIN_LANES = 4;

  private static final boolean AVAILABLE = probe();

  private VectorSupport() {}

  public static boolean isAvailable() {
    return AVAILABLE;
  }

  private static boolean probe() {
    // Without the optimising compiler every vector operation allocates.
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("emulated-client") || mode.contains("interpreted mode")) {
      return false;
    }
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // The launcher exports this package instead of passing --add-modules, which prints a
        // warning on every start and turns off the archived module graph.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return Lanes.COUNT >= MIN_LANES;
    } catch (ReflectiveOperationException | LinkageError absent) {
      return false;
    }
  }
}
