package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.weberbound.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "solve", description = "Solves one instance.")
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Parameters private Path file;
  @Mixin private ProblemOptions problem;
  @Mixin private SearchOptions search;
  @Mixin private SolverOptions hardware;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    try (Solver solver = hardware.open(err)) {
      spec.commandLine()
          .getOut()
          .println(solver.solve(problem.read(file, err), search.toOptions()));
    }
    return ExitStatus.OK;
  }
}
