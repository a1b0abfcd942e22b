package org.weberbound.internal.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weberbound.Solver;
import org.weberbound.internal.batch.Hardware;

/**
 * The solver that all tasks of this executor share, so that a device is opened once and mixes their
 * instances. There are several only if Spark gives the tasks different GPUs.
 */
final class ExecutorSolvers {
  private static final Map<Assignment, Solver> SOLVERS = new HashMap<>();
  private static final List<String> WARNINGS = new ArrayList<>();

  private record Assignment(Hardware hardware, Set<String> gpus) {}

  private ExecutorSolvers() {}

  static Solver get(Hardware hardware, List<String> gpus) {
    synchronized (SOLVERS) {
      return SOLVERS.computeIfAbsent(
          new Assignment(hardware, Set.copyOf(gpus)),
          key -> AssignedGpus.restrict(hardware, gpus).open(ExecutorSolvers::warn));
    }
  }

  /** Returns the warnings that no task has yet carried to the driver. */
  static List<String> takeWarnings() {
    synchronized (WARNINGS) {
      List<String> taken = List.copyOf(WARNINGS);
      WARNINGS.clear();
      return taken;
    }
  }

  /** For a local master, whose executor is the driver's own process; others end with theirs. */
  static void closeAll() {
    synchronized (SOLVERS) {
      SOLVERS.values().forEach(Solver::close);
      SOLVERS.clear();
    }
  }

  private static void warn(String warning) {
    synchronized (WARNINGS) {
      WARNINGS.add(warning);
    }
  }
}
