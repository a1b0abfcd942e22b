package org.weberbound.internal.bench;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.Problem;
import org.weberbound.internal.bench.Catalogue.Entry;
import org.weberbound.internal.output.Numbers;

/** Time, gap and memory for each instance, beside its best known cost and the baseline. */
public final class SolveSuite {
  /** References are given to ten digits. */
  private static final double REFERENCE_ERROR = 1e-8;

  private final Settings settings;
  private final @Nullable Baseline baseline;
  private final Report report;
  private final Ratios ratios = new Ratios();

  public SolveSuite(Settings settings, @Nullable Baseline baseline, Report report) {
    this.settings = settings;
    this.baseline = baseline;
    this.report = report;
  }

  public void run(List<Entry> instances) {
    boolean references = instances.stream().anyMatch(entry -> !Double.isNaN(entry.bestKnown()));
    List<String> header =
        new ArrayList<>(List.of("instance", "seconds", "nodes", "gap", "cost of plan", "peak MB"));
    if (references) {
      header.addAll(List.of("over best known", "after " + SolveTrial.EARLY_SECONDS + " s"));
    }
    if (baseline != null) {
      header.addAll(List.of("baseline s", "its nodes", "its gap", "ratio"));
    }
    report.table("Solves, each in a fresh JVM: " + settings.describe() + ".", header);
    instances.forEach(entry -> report.row(entry.name(), () -> measure(entry, references)));
    if (baseline != null) {
      report.say(ratios.summary());
    }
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
    if (baseline != null) {
      row.addAll(compare(baseline, entry, ours));
    }
    return row;
  }

  private List<String> compare(Baseline rival, Entry entry, SolveTrial.Figures ours) {
    Problem problem = SolveTrial.read(entry.file());
    if (!Baseline.covers(problem)) {
      return List.of("not covered");
    }
    try {
      Baseline.Figures its = rival.solve(problem, settings);
      return List.of(
          Figure.of(its.seconds()),
          Figure.of(its.nodes()),
          Figure.percent(its.gap()),
          ratios.add(entry.name(), its.seconds(), its.proven(), ours.seconds(), ours.proven()));
    } catch (TrialFailure failure) {
      report.fault(entry.name(), String.valueOf(failure.getMessage()));
      return List.of("failed");
    }
  }
}
