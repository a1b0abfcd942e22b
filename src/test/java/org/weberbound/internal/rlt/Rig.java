package org.weberbound.internal.rlt;

import java.util.List;
import org.weberbound.Backend;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.ProblemReader;
import org.weberbound.ReadOptions;
import org.weberbound.Result;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.device.Engines;
import org.weberbound.internal.device.Inventory;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.Workload;
import org.weberbound.internal.solve.SolveRun;
import org.weberbound.testing.Requirements;

/** The engines that the RLT tests share, so that each kernel is compiled once. */
enum Rig {
  SCALAR,
  VECTOR,
  OPENCL;

  static final Workers WORKERS = new Workers(2);
  static final Options OPTIONS = Options.defaults().withMethod(Method.RLT);

  private static Engine openCl;

  Engine engine() {
    return switch (this) {
      case SCALAR -> JavaEngine.scalar(WORKERS);
      case VECTOR -> JavaEngine.fastest(WORKERS);
      case OPENCL -> openCl();
    };
  }

  Result solve(Problem problem, Options options) {
    Engine engine = engine();
    return new SolveRun(problem, options, WORKERS).solve(workload -> engine);
  }

  Result solveByTreeAlone(Problem problem, Options options) {
    Engine engine = engine();
    return new SolveRun(problem, options, WORKERS).withoutHeuristics().solve(workload -> engine);
  }

  static Problem sharedProblem(String name) {
    return ProblemReader.of(ReadOptions.defaults())
        .read(Requirements.shared("instances/" + name + ".json"))
        .problem();
  }

  private static synchronized Engine openCl() {
    Requirements.require(
        !Inventory.ofThisMachine().discovery(Backend.OPENCL).devices().isEmpty(), "OpenCL");
    if (openCl == null) {
      Engines engines =
          Engines.open(
              Backend.OPENCL,
              List.of(),
              WORKERS,
              warning -> {
                throw new AssertionError(warning);
              });
      openCl = engines.choose(new Workload(Kernel.RLT, 5, 10, 60));
    }
    return openCl;
  }
}
