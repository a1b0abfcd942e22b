package org.weberbound.internal.cli;

import java.io.PrintWriter;
import org.weberbound.NoPlanException;
import org.weberbound.internal.output.JsonOutput;

/** What {@code --json} prints when a search ends with a bound but no plan. */
final class NoPlanJson {
  private static final int FORMAT = 2;

  private NoPlanJson() {}

  static void print(NoPlanException ending, PrintWriter out) {
    JsonOutput.writeObject(
        out,
        json -> {
          json.writeNumberProperty("format", FORMAT);
          json.writeStringProperty("status", "no_plan");
          json.writeStringProperty("ended_by", JsonOutput.name(ending.status()));
          JsonOutput.number(json, "lower_bound", ending.lowerBound());
          json.writeStringProperty(
              "message", Remarks.reworded(String.valueOf(ending.getMessage())));
        });
  }
}
