package org.weberbound.internal.sweep;

import static org.weberbound.internal.output.JsonOutput.number;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.weberbound.Result;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.internal.output.SafeCsv;
import org.weberbound.internal.sweep.CountOutcome.Infeasible;
import org.weberbound.internal.sweep.CountOutcome.Solved;
import tools.jackson.core.JsonGenerator;

/** A sweep as JSON and as CSV, which docs/sweep.md describes. */
public final class SweepFiles {
  private static final int FORMAT = 1;

  private SweepFiles() {}

  public static void writeJson(SweepResult sweep, Writer out) {
    JsonOutput.writeObject(
        out,
        json -> {
          json.writeNumberProperty("format", FORMAT);
          ResultJson.writeSubject(json, sweep.problems().largest());
          json.writeBooleanProperty("interrupted", sweep.interrupted());
          sweep.choice().ifPresent(choice -> writeChoice(json, choice));
          json.writeArrayPropertyStart("counts");
          sweep.outcomes().forEach(outcome -> writeOutcome(json, sweep, outcome));
          json.writeEndArray();
        });
  }

  public static void writeCsv(SweepResult sweep, Writer out) throws IOException {
    SafeCsv csv =
        new SafeCsv(
            out,
            "count",
            "status",
            "cost",
            "lower_bound",
            "gap",
            "seconds",
            "total",
            "total_lower_bound",
            "choice",
            "shortfall");
    for (CountOutcome outcome : sweep.outcomes()) {
      Optional<Solved> solved =
          outcome instanceof Solved plan ? Optional.of(plan) : Optional.empty();
      Optional<Result> result = solved.map(Solved::result);
      csv.row(
          outcome.count(),
          outcome.status(),
          result.map(Result::cost).orElse(null),
          result.map(Result::lowerBound).orElse(null),
          result.map(Result::gap).orElse(null),
          result.map(one -> one.statistics().seconds()).orElse(null),
          sweep.choice().flatMap(choice -> solved.map(choice::total)).orElse(null),
          sweep.choice().flatMap(choice -> solved.map(choice::floor)).orElse(null),
          sweep.choice().map(choice -> standing(choice, outcome)).orElse(null),
          outcome instanceof Infeasible infeasible ? infeasible.shortfall() : null);
    }
  }

  private static String standing(Choice choice, CountOutcome outcome) {
    if (outcome.count() == choice.best().count()) {
      return choice.isProven() ? "proven_best" : "best_found";
    }
    return choice.rivals().contains(outcome) ? "rival" : "ruled_out";
  }

  private static void writeChoice(JsonGenerator json, Choice choice) {
    number(json, "fixed_cost", choice.fixedCost());
    json.writeObjectPropertyStart("best");
    json.writeNumberProperty("count", choice.best().count());
    number(json, "total", choice.total(choice.best()));
    json.writeBooleanProperty("proven", choice.isProven());
    json.writeArrayPropertyStart("rivals");
    choice.rivals().forEach(rival -> json.writeNumber(rival.count()));
    json.writeEndArray();
    number(json, "possible_saving", choice.possibleSaving());
    json.writeEndObject();
  }

  private static void writeOutcome(JsonGenerator json, SweepResult sweep, CountOutcome outcome) {
    json.writeStartObject();
    json.writeNumberProperty("count", outcome.count());
    if (outcome instanceof Solved solved) {
      ResultJson.writeOutcome(json, solved.result());
      if (sweep.choice().isPresent()) {
        number(json, "total", sweep.choice().get().total(solved));
        number(json, "total_lower_bound", sweep.choice().get().floor(solved));
      }
      ResultJson.writeSites(json, sweep.problems().largest(), solved.result());
      ResultJson.writeStatistics(json, solved.result().statistics());
    } else {
      json.writeStringProperty("status", outcome.status());
    }
    if (outcome instanceof Infeasible infeasible) {
      number(json, "shortfall", infeasible.shortfall());
    }
    json.writeEndObject();
  }
}
