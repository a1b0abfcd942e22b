package org.weberbound.internal.bench;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.Backend;
import org.weberbound.Problem;
import org.weberbound.internal.bench.Catalogue.Entry;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.output.JsonOutput;

/** How well the host keeps the kernels fed, which limits what any device can gain. */
public final class FeedingSuite {
  private final Settings settings;
  private final @Nullable Baseline baseline;
  private final Report report;

  public FeedingSuite(Settings settings, @Nullable Baseline baseline, Report report) {
    this.settings = settings;
    this.baseline = baseline;
    this.report = report;
  }

  /** Measures the instances, or if there are none a batch of so many small ones. */
  public void run(List<Entry> instances, int count) {
    if (!instances.isEmpty()) {
      measureAsGiven(instances);
    }
    DeviceFormTable table = new DeviceFormTable(settings, report);
    instances.forEach(entry -> report.row(entry, () -> table.solve(entry.file())));
    if (instances.isEmpty()) {
      report.row(count + " of 5x20", () -> table.batch(count));
    }
    table.explain();
  }

  private void measureAsGiven(List<Entry> instances) {
    List<String> header = new ArrayList<>(List.of("instance", "ran on", "seconds", "in kernels"));
    header.addAll(List.of("serial", "launches", "work-items each", "kB each", "M pairs/s"));
    if (baseline != null) {
      header.addAll(List.of("baseline's", "ratio"));
    }
    report.table("Feeding the kernels: " + settings.describe() + ".", header);
    instances.forEach(entry -> report.row(entry, () -> measure(entry)));
    report.say(
        "In kernels: the share of the device's time, or on Java of all threads' time. Serial: the"
            + " search thread's processor time over the solve's duration. Pairs: cells times"
            + " customers, per second in the cell kernel; with one thread, that is one core's rate.");
  }

  private List<String> measure(Entry entry) {
    SolveTrial.Figures ours = SolveTrial.measure(entry.file(), settings);
    Problem problem = SolveTrial.read(entry.file());
    LaunchCounters.Totals launches = ours.launches();
    int workers = ours.backend() == Backend.JAVA ? settings.threads() : 1;
    double rate = launches.tilesPerSecond() * CellJob.TILE * problem.customers().size();
    List<String> row = new ArrayList<>();
    row.add(JsonOutput.name(ours.backend()));
    row.add(Figure.of(ours.seconds()));
    row.add(Figure.percent(launches.kernelSeconds() / (workers * ours.seconds())));
    row.add(Figure.percent(ours.serialSeconds() / ours.seconds()));
    row.add(Figure.of((double) launches.count()));
    row.add(Figure.of(launches.workItemsEach()));
    row.add(Figure.of(launches.bytesEach() / 1e3));
    row.add(Figure.of(rate / 1e6));
    if (baseline != null && Baseline.covers(problem)) {
      double its = baseline.solve(problem, settings).pairsPerSecond();
      row.addAll(List.of(Figure.of(its / 1e6), Figure.of(rate / its)));
    }
    return row;
  }
}
