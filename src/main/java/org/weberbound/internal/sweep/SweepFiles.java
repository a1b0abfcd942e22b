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
import org.weberbound.internal.sweep.CountOutcome.Undecided;
import tools.jackson.core.JsonGenerator;

/** A sweep as JSON and as CSV, which docs/sweep.md describes. */
public final class SweepFiles {

  private SweepFiles() {}

  public static void writeJson(SweepResult sweep, Writer out) {
    JsonOutput.writeObject(
        out,
        json -> {
          json.writeNumberProperty("format", format(sweep));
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
          solved.isPresent() || outcome instanceof Undecided ? outcome.lowerBound() : null,
          result.map(Result::gap).orElse(null),
          result.map(one -> one.statistics().seconds()).orElse(null),
          sweep.choice().flatMap(choice -> solved.map(choice::total)).orElse(null),
          sweep
              .choice()
              .filter(choice -> solved.isPresent() || outcome instanceof Undecided)
              .map(choice -> choice.floor(outcome))
              .orElse(null),
          sweep.choice().map(choice -> standing(choice, outcome)).orElse(null),
          outcome instanceof Infeasible infeasible ? infeasible.shortfall() : null);
    }
  }

  /** A reader of format 1 knows neither closed facilities nor a count that is left undecided. */
  private static int format(SweepResult sweep) {
    boolean closes =
        sweep.solved().stream()
            .map(Solved::result)
            .anyMatch(
                plan -> plan.sites().stream().anyMatch(site -> !plan.isOpen(site.facility())));
    return closes || sweep.outcomes().stream().anyMatch(Undecided.class::isInstance) ? 2 : 1;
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
      if (!sweep.problems().largest().isBasic()) {
        json.writeStringProperty("reason", infeasible.reason());
      }
    }
    if (outcome instanceof Undecided undecided) {
      number(json, "lower_bound", undecided.lowerBound());
      sweep.choice().ifPresent(choice -> number(json, "total_lower_bound", choice.floor(outcome)));
      json.writeStringProperty("reason", undecided.reason());
    }
    json.writeEndObject();
  }
}
