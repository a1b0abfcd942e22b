package org.weberbound.internal.bench;

import java.util.List;
import org.weberbound.Problem;
import org.weberbound.internal.generate.InstanceRecipe;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.Numbers;

/** What a device gains over the Java engine in whole solves of generated instances. */
public final class GainSuite {
  private static final int FACILITIES = 50;
  private static final double SPARE = 0.1;

  private GainSuite() {}

  public static void run(List<Integer> sizes, Settings settings, Report report) {
    // Refuses a size that is past the limits before any time is spent on the others.
    sizes.forEach(GainSuite::recipe);
    report.table(
        "Whole solves with "
            + FACILITIES
            + " facilities and uniform customers, against the Java engine: "
            + settings.describe()
            + ".",
        List.of(
            "customers",
            "ran on",
            "gap on Java",
            "its gap",
            "same gap",
            "Java s to it",
            "its s to it",
            "gain"));
    for (int customers : sizes) {
      report.row(Figure.of(customers), () -> compare(customers, settings));
    }
    report.say(
        "Same gap: the narrowest that both reached in the time limit. Gain: the ratio of the seconds to it, which include the device's start.");
  }

  private static InstanceRecipe recipe(int customers) {
    return InstanceRecipe.of(FACILITIES, customers).withSpare(SPARE);
  }

  private record Generated(int customers, long seed) implements SolveTrial.Source {
    @Override
    public Problem problem() {
      return recipe(customers).generate(seed);
    }
  }

  private static List<String> compare(int customers, Settings settings) {
    SolveTrial.Source source = new Generated(customers, settings.seed());
    SolveTrial.Figures java = SolveTrial.measure(source, settings.onJava());
    SolveTrial.Figures device = SolveTrial.measure(source, settings);
    double gap = java.timeline().gapSharedWith(device.timeline(), settings.gap());
    double onJava = java.timeline().reaching(gap).seconds();
    double onDevice = device.timeline().reaching(gap).seconds();
    return List.of(
        JsonOutput.name(device.backend()),
        Numbers.gap(java.gap()),
        Numbers.gap(device.gap()),
        Figure.gap(gap),
        Figure.of(onJava),
        Figure.of(onDevice),
        Figure.of(onJava / onDevice));
  }
}
