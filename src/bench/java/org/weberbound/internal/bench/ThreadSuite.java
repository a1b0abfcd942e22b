package org.weberbound.internal.bench;

import java.util.List;
import org.weberbound.internal.bench.Catalogue.Entry;

/** One thread against several. */
public final class ThreadSuite {
  private ThreadSuite() {}

  public static void run(List<Entry> instances, Settings settings, Report report) {
    Settings several = settings.withThreads(Math.max(2, settings.threads()));
    Ratios ratios = new Ratios();
    report.table(
        "One thread against " + several.describe() + ".",
        List.of(
            "instance",
            "1 thread s",
            "nodes",
            several.threads() + " threads s",
            "nodes",
            "ratio",
            "same gap",
            "1 thread to it",
            several.threads() + " to it",
            "its ratio"));
    for (Entry entry : instances) {
      report.row(entry, () -> compare(entry, several, ratios));
    }
    report.say(ratios.summary());
    report.say(
        "Same gap: the narrowest that both reached, with the seconds to it. It compares solves that are not proven in time.");
  }

  private static List<String> compare(Entry entry, Settings several, Ratios ratios) {
    SolveTrial.Figures one = SolveTrial.measure(entry.file(), several.withThreads(1));
    SolveTrial.Figures many = SolveTrial.measure(entry.file(), several);
    double gap = one.timeline().gapSharedWith(many.timeline(), several.gap());
    double alone = one.timeline().reaching(gap).seconds();
    double together = many.timeline().reaching(gap).seconds();
    return List.of(
        Figure.of(one.seconds()),
        Figure.of((double) one.nodes()),
        Figure.of(many.seconds()),
        Figure.of((double) many.nodes()),
        ratios.add(entry.name(), one.seconds(), one.proven(), many.seconds(), many.proven()),
        Figure.gap(gap),
        Figure.of(alone),
        Figure.of(together),
        Figure.of(alone / together));
  }
}
