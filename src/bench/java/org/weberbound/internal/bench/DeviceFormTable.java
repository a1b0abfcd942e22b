package org.weberbound.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.output.JsonOutput;

/**
 * How much of the work is in kernels in the form that a GPU runs, and so how much one could gain.
 */
final class DeviceFormTable {
  private static final List<Kernel> KERNELS = List.of(Kernel.values());

  // With one thread, each job's processor time is that of the thread that brought it.
  private final Settings deviceForm;
  private final Settings ownForm;
  private final Report report;

  /** Starts the table. */
  DeviceFormTable(Settings settings, Report report) {
    deviceForm = settings.withThreads(1).withDeviceForm(true);
    ownForm = settings.withThreads(1).onJava();
    this.report = report;
    List<String> header = new ArrayList<>(List.of("device form of", "in kernels"));
    KERNELS.forEach(kernel -> header.add(JsonOutput.name(kernel)));
    header.addAll(
        List.of(
            "work-items each",
            "same gap",
            "host s",
            "own form s",
            "projected gain",
            "link visits"));
    report.table("The form that a GPU runs: " + settings.withThreads(1).describe() + ".", header);
  }

  List<String> solve(Path instance) {
    SolveTrial.Figures form = SolveTrial.measure(instance, deviceForm);
    SolveTrial.Figures own = SolveTrial.measure(instance, ownForm);
    double gap = form.timeline().gapSharedWith(own.timeline(), ownForm.gap());
    return row(
        form.launches(),
        form.end(),
        form.timeline().reaching(gap),
        own.timeline().reaching(gap),
        gap);
  }

  List<String> batch(int count) {
    BatchSuite.Figures form = BatchSuite.measure(count, deviceForm, true);
    BatchSuite.Figures own = BatchSuite.measure(count, ownForm, true);
    return row(
        form.launches(),
        form.end(),
        form.end(),
        own.end(),
        Math.max(ownForm.gap(), Math.max(form.end().gap(), own.end().gap())));
  }

  void explain() {
    report.say(
        "In kernels: the share of the threads' processor time, without the JIT and the collector; on a device, its own time stands for the kernels'."
            + " Each step counts as a launch, and on Java no jobs share one. Host: the processor time outside kernels until the narrowest gap that both forms reached."
            + " Own form: all the processor time that the Java engine needs for that gap. Their ratio is a projection for kernels that take no time, not a measurement."
            + " Link visits: those of this form's masters to that gap, over those of the Java engine's sweeps.");
  }

  private static List<String> row(
      LaunchCounters.Totals launches,
      Timeline.Moment end,
      Timeline.Moment form,
      Timeline.Moment own,
      double gap) {
    double busy = launches.busySeconds().values().stream().mapToDouble(seconds -> seconds).sum();
    double total = busy + end.hostSeconds();
    List<String> row = new ArrayList<>(List.of(Figure.percent(busy / total)));
    KERNELS.forEach(
        kernel ->
            row.add(Figure.percent(launches.busySeconds().getOrDefault(kernel, 0.0) / total)));
    row.addAll(
        List.of(
            Figure.of(launches.workItemsEach()),
            Figure.gap(gap),
            Figure.of(form.hostSeconds()),
            Figure.of(own.processorSeconds()),
            Figure.of(own.processorSeconds() / form.hostSeconds()),
            Figure.of(form.linkVisits() / own.linkVisits())));
    return row;
  }
}
