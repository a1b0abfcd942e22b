package org.weberbound.internal.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberbound.internal.bench.Catalogue.Entry;
import org.weberbound.internal.output.Numbers;

/** Time, gap and memory for each instance, beside its best known cost and its rivals. */
public final class SolveSuite {
  /** References are given to ten digits. */
  private static final double REFERENCE_ERROR = 1e-8;

  private final Settings settings;
  private final Report report;
  private final Map<Rival, Ratios> rivals = new LinkedHashMap<>();

  public SolveSuite(Settings settings, List<Rival> rivals, Report report) {
    this.settings = settings;
    rivals.forEach(rival -> this.rivals.put(rival, new Ratios()));
    this.report = report;
  }

  public void run(List<Entry> instances) {
    boolean references = instances.stream().anyMatch(entry -> !Double.isNaN(entry.bestKnown()));
    List<String> header =
        new ArrayList<>(List.of("instance", "seconds", "nodes", "gap", "cost of plan", "peak MB"));
    if (references) {
      header.addAll(List.of("over best known", "after " + SolveTrial.EARLY_SECONDS + " s"));
    }
    for (Rival rival : rivals.keySet()) {
      header.addAll(List.of(rival.label() + " s", "its nodes", "its gap", "ratio"));
      if (rival instanceof OtherCheckout) {
        header.add("our s to its gap");
      }
    }
    report.table("Solves, each in a fresh JVM: " + settings.describe() + ".", header);
    instances.forEach(entry -> report.row(entry, () -> measure(entry, references)));
    rivals.forEach(
        (rival, ratios) ->
            report.say((rivals.size() > 1 ? rival.label() + ": " : "") + ratios.summary()));
  }

  private List<String> measure(Entry entry, boolean references) {
    SolveTrial.Figures ours = SolveTrial.measure(entry.file(), settings);
    if (ours.lowerBound() > entry.bestKnown() * (1 + REFERENCE_ERROR)) {
      report.fault(
          entry.name(),
          "the lower bound " + ours.lowerBound() + " is above the known cost " + entry.bestKnown());
    }
    List<String> row = new ArrayList<>();
    row.add(Figure.of(ours.seconds()));
    row.add(Figure.of((double) ours.nodes()));
    row.add(Numbers.gap(ours.gap()));
    row.add(Numbers.rounded(ours.cost()));
    row.add(Figure.megabytes(ours.peakMemory()));
    if (references) {
      row.add(Figure.excess(ours.cost(), entry.bestKnown()));
      row.add(Figure.excess(ours.earlyCost(), entry.bestKnown()));
    }
    rivals.forEach((rival, ratios) -> row.addAll(compare(rival, ratios, entry, ours)));
    return row;
  }

  private List<String> compare(Rival rival, Ratios ratios, Entry entry, SolveTrial.Figures ours) {
    try {
      Rival.Figures its = rival.solve(entry.file(), settings).orElse(null);
      if (its == null) {
        return List.of("not covered", "", "", "");
      }
      List<String> cells =
          new ArrayList<>(
              List.of(
                  Figure.of(its.seconds()),
                  Figure.of(its.nodes()),
                  Figure.percent(its.gap()),
                  ratios.add(
                      entry.name(), its.seconds(), its.proven(), ours.seconds(), ours.proven())));
      if (rival instanceof OtherCheckout) {
        cells.add(
            Figure.of(ours.timeline().reaching(Math.max(settings.gap(), its.gap())).seconds()));
      }
      return cells;
    } catch (TrialFailure failure) {
      report.fault(entry.name(), String.valueOf(failure.getMessage()));
      return List.of("failed", "", "", "");
    }
  }
}
