package org.weberbound.internal.sweep;

import org.weberbound.Result;
import org.weberbound.internal.output.JsonOutput;

/** What is known about one count of facilities. */
public sealed interface CountOutcome {
  int count();

  /** Returns the status as files spell it. */
  String status();

  /** Returns a cost that no plan with this count goes below. */
  double lowerBound();

  /** A plan, and the best bound that this count proved or that a larger one passed down. */
  record Solved(int count, Result result) implements CountOutcome {
    @Override
    public double lowerBound() {
      return result.lowerBound();
    }

    @Override
    public String status() {
      return JsonOutput.name(result.status());
    }
  }

  /** The search ended with neither a plan nor a proof that there is none. */
  record Undecided(int count, double lowerBound, String reason) implements CountOutcome {
    @Override
    public String status() {
      return "no_plan";
    }
  }

  /** There is no plan. Where {@code shortfall} is not 0, that much of the demand stays unmet. */
  record Infeasible(int count, double shortfall, String reason) implements CountOutcome {
    @Override
    public double lowerBound() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public String status() {
      return "infeasible";
    }
  }

  /** The sweep was interrupted before this count. */
  record Skipped(int count) implements CountOutcome {
    @Override
    public double lowerBound() {
      return 0;
    }

    @Override
    public String status() {
      return "skipped";
    }
  }
}
