package org.weberbound.internal.device;

import java.util.Arrays;
import org.weberbound.Backend;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Solver;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.TestProblems;

/** Proves a problem that needs a search, in a {@link Child}, and prints where that was done. */
public final class SolveMain {
  private static final double GAP = 1e-4;

  private SolveMain() {}

  /** Takes a back end, methods with commas between them, and any devices' numbers. */
  public static void main(String[] args) {
    Problem problem = TestProblems.randomCosts(2, 2, 5);
    double optimum = Enumeration.optimum(problem);
    try (Solver solver =
        Solver.builder()
            .backend(Backend.valueOf(args[0]))
            .devices(Arrays.stream(args).skip(2).map(Integer::valueOf).toList())
            .warnings(warning -> System.out.println("warning: " + warning))
            .build()) {
      for (String method : args[1].split(",", -1)) {
        Result result =
            solver.solve(
                problem, Options.defaults().withMethod(Method.valueOf(method)).withGap(GAP));
        PlanChecks.assertProves(problem, result, optimum, GAP);
        System.out.println(
            method + " on " + result.statistics().backend() + ": " + result.statistics().device());
      }
    }
  }
}
