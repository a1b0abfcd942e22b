package org.weberbound.internal.sweep;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.weberbound.Result;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.SiteListing;
import org.weberbound.internal.output.TextTable;
import org.weberbound.internal.sweep.CountOutcome.Infeasible;
import org.weberbound.internal.sweep.CountOutcome.Solved;
import org.weberbound.internal.sweep.CountOutcome.Undecided;

/** A sweep in words and as a table, for the terminal and the report alike. */
public final class SweepText {
  /** The count and the status; the other columns are numbers. */
  public static final int TEXT_COLUMNS = 2;

  private static final int MAX_RIVALS_NAMED = 8;

  private SweepText() {}

  public static void print(SweepResult sweep, PrintWriter out) {
    TextTable table = new TextTable(TEXT_COLUMNS, header(sweep).toArray(String[]::new));
    for (CountOutcome outcome : sweep.outcomes()) {
      table.row(cells(sweep, outcome).toArray(String[]::new));
    }
    table.print(out);
    out.println();
    if (sweep.choice().isPresent()) {
      SiteListing.print(sweep.problem(sweep.featured()), sweep.featured().result(), out);
      out.println();
    }
    verdict(sweep).forEach(out::println);
    out.flush();
  }

  public static List<String> header(SweepResult sweep) {
    List<String> header = new ArrayList<>();
    header.addAll(List.of("Facilities", "Status", "Cost", "Lower bound", "Gap"));
    if (sweep.choice().isPresent()) {
      header.addAll(List.of("Total", "Total bound"));
    }
    return header;
  }

  /** Returns a row of the table, which ends after the status if there is no plan. */
  public static List<String> cells(SweepResult sweep, CountOutcome outcome) {
    boolean best = sweep.choice().isPresent() && sweep.featured().equals(outcome);
    List<String> cells = new ArrayList<>();
    cells.add(outcome.count() + (best ? " (best)" : ""));
    cells.add(status(outcome));
    if (outcome instanceof Solved solved) {
      Result result = solved.result();
      cells.add(Numbers.rounded(result.cost()));
      cells.add(Numbers.bound(result.lowerBound()));
      cells.add(Numbers.gap(result.gap()));
      if (sweep.choice().isPresent()) {
        cells.add(Numbers.rounded(sweep.choice().get().total(solved)));
        cells.add(Numbers.bound(sweep.choice().get().floor(solved)));
      }
    }
    return cells;
  }

  public static String status(CountOutcome outcome) {
    if (outcome instanceof Undecided) {
      return "no plan; none below " + Numbers.bound(outcome.lowerBound());
    }
    return outcome instanceof Infeasible infeasible && infeasible.shortfall() > 0
        ? "infeasible: short by " + Numbers.rounded(infeasible.shortfall())
        : outcome.status().replace('_', ' ');
  }

  /** Returns sentences that name the best count and say how sure that is, if there is one. */
  public static List<String> verdict(SweepResult sweep) {
    if (sweep.choice().isEmpty()) {
      return List.of();
    }
    Choice choice = sweep.choice().get();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Best count%s: %s, with a total of %s at a fixed cost of %s each."
            .formatted(
                choice.isProven() ? "" : " found",
                Numbers.counted(choice.best().count(), "facility", "facilities"),
                Numbers.rounded(choice.total(choice.best())),
                Numbers.rounded(choice.fixedCost())));
    sentences.add(
        choice.isProven()
            ? "This choice is proven: no other count in the sweep can have a lower total."
            : "This choice is not proven: a plan with %s could have a total up to %s lower."
                .formatted(rivals(choice), Numbers.atMost(choice.possibleSaving())));
    edgeWarning(sweep, choice).ifPresent(sentences::add);
    return sentences;
  }

  private static String rivals(Choice choice) {
    List<CountOutcome> rivals = choice.rivals();
    int last = rivals.get(rivals.size() - 1).count();
    String ending = Numbers.counted(last, "facility", "facilities");
    if (rivals.size() > MAX_RIVALS_NAMED) {
      return "another count from " + rivals.get(0).count() + " to " + ending;
    }
    String others =
        rivals.subList(0, rivals.size() - 1).stream()
            .map(rival -> Integer.toString(rival.count()))
            .collect(Collectors.joining(", "));
    return others.isEmpty() ? ending : others + " or " + ending;
  }

  /** The proof covers only the counts tried, which matters when the best is at one end of them. */
  private static Optional<String> edgeWarning(SweepResult sweep, Choice choice) {
    List<CountOutcome> outcomes = sweep.outcomes();
    Solved best = choice.best();
    if (best.equals(outcomes.get(outcomes.size() - 1))
        && best.result().cost() > choice.fixedCost()) {
      return Optional.of("It is the largest count tried, so more facilities may be better still.");
    }
    boolean removable =
        sweep.problems().largest().facilities().get(best.count() - 1).anchor().isEmpty();
    if (best.equals(outcomes.get(0)) && best.count() > 1 && removable) {
      return Optional.of(
          "It is the smallest count tried, so fewer facilities may be better still.");
    }
    return Optional.empty();
  }
}
