package org.weberbound.internal.sweep;

import org.weberbound.Result;
import org.weberbound.internal.output.JsonOutput;

/** What is known about one count of facilities. */
public sealed interface CountOutcome {
  int count();

  /** Returns the status as files spell it. */
  String status();

  /** A plan, and the best bound that this or any larger count proved. */
  record Solved(int count, Result result) implements CountOutcome {
    @Override
    public String status() {
      return JsonOutput.name(result.status());
    }
  }

  /** Every plan leaves at least {@code shortfall} of the demand unmet. */
  record Infeasible(int count, double shortfall) implements CountOutcome {
    @Override
    public String status() {
      return "infeasible";
    }
  }

  /** The sweep was interrupted before this count. */
  record Skipped(int count) implements CountOutcome {
    @Override
    public String status() {
      return "skipped";
    }
  }
}
