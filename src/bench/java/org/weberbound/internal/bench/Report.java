package org.weberbound.internal.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weberbound.internal.output.TextTable;

/** Markdown, written a row at a time because a row may take minutes. */
public final class Report {
  private static final int NAME_WIDTH = 20;
  private static final int MIN_WIDTH = 8;

  private final PrintWriter out;
  private final List<String> faults = new ArrayList<>();
  private List<String> columns = List.of();

  public Report(PrintWriter out) {
    this.out = out;
  }

  /** Lists what went wrong, and returns whether all was well. */
  public boolean finish() {
    if (!faults.isEmpty()) {
      say("Faults:");
      line("");
      faults.forEach(fault -> line("- " + TextTable.printable(fault)));
    }
    return faults.isEmpty();
  }

  /** Names the machine, without which the figures mean little. */
  public void start() {
    line(Machine.describe());
  }

  void say(String paragraph) {
    line("");
    line(TextTable.printable(paragraph));
  }

  /** Starts a table with a name in the first column and figures in the rest. */
  void table(String caption, List<String> header) {
    say(caption);
    line("");
    columns = List.copyOf(header);
    cells(header);
    cells(
        IntStream.range(0, header.size())
            .mapToObj(c -> "-".repeat(width(c) - 1) + (c == 0 ? "-" : ":"))
            .toList());
  }

  /** Adds a row from a measurement. If that fails, the row says so and the table goes on. */
  void row(String name, Supplier<List<String>> measurement) {
    List<String> row = new ArrayList<>(List.of(name));
    try {
      row.addAll(measurement.get());
    } catch (TrialFailure failure) {
      fault(name, String.valueOf(failure.getMessage()));
      row.add("failed");
    }
    cells(row);
  }

  /** The same for an instance, whose reference may say that it has no plan. */
  void row(Catalogue.Entry instance, Supplier<List<String>> measurement) {
    String name = instance.name();
    row(name, instance.isInfeasible() ? () -> expectNoPlan(name, measurement) : measurement);
  }

  private List<String> expectNoPlan(String name, Supplier<List<String>> measurement) {
    try {
      List<String> figures = measurement.get();
      fault(name, "it got a plan, but the references say that it has none");
      return figures;
    } catch (TrialFailure failure) {
      if (failure.infeasible) {
        return List.of("infeasible");
      }
      throw failure;
    }
  }

  void fault(String name, String what) {
    faults.add(name + ": " + what);
  }

  private void cells(List<String> row) {
    line(
        IntStream.range(0, columns.size())
            .mapToObj(c -> padded(c < row.size() ? row.get(c) : "", c))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  private String padded(String cell, int column) {
    String text = TextTable.printable(cell).replace("|", "\\|");
    String padding = " ".repeat(Math.max(0, width(column) - text.length()));
    return column == 0 ? text + padding : padding + text;
  }

  private int width(int column) {
    return Math.max(column == 0 ? NAME_WIDTH : MIN_WIDTH, columns.get(column).length());
  }

  private void line(String text) {
    out.println(text);
    out.flush();
  }
}
