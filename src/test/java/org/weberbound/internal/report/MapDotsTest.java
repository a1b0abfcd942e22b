package org.weberbound.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberbound.internal.output.PlanFigures;

class MapDotsTest {
  /** Each of these letters takes six bytes on the page, so few customers fill it. */
  private static final String LONG_NAME = "倉".repeat(100);

  @Test
  void customersThatFitAreAllNamed() {
    MapDots dots = MapDots.of(List.of(CrowdedPlans.of(2000, LONG_NAME, 1)));

    assertThat(dots.named()).hasSize(2000);
    assertThat(dots.bins()).isEmpty();
  }

  @Test
  void aCrowdIsBinnedBySiteAndKeepsEachSitesLargest() {
    PlanFigures plan = CrowdedPlans.of(60_000, LONG_NAME, 2);

    MapDots dots = MapDots.of(List.of(plan));

    assertThat(dots.named()).contains(59_996, 59_997, 59_998, 59_999).hasSizeBetween(1000, 5000);
    assertThat(dots.bins())
        .hasSizeBetween(10_000, 40_000)
        .allMatch(bin -> IntStream.of(bin).map(plan::mainSupplier).distinct().count() == 1)
        .allMatch(bin -> IntStream.of(bin).allMatch(j -> apart(plan, bin[0], j) < 0.1));
    int[] all =
        IntStream.concat(
                IntStream.of(dots.named()), dots.bins().stream().flatMapToInt(IntStream::of))
            .sorted()
            .toArray();
    assertThat(all).isEqualTo(IntStream.range(0, 60_000).toArray());
    assertThat(HtmlReport.of(plan, null, null).getBytes(UTF_8).length).isLessThan(10_000_000);
  }

  @Test
  void customersOnOneSpotShareABinForEachSupplier() {
    PlanFigures plan = CrowdedPlans.of(100, "", 0);

    assertThat(new GridBins(List.of(plan), new int[] {0, 4, 8}).atMost(10))
        .containsExactly(new int[] {0}, new int[] {4, 8});
  }

  private static double apart(PlanFigures plan, int one, int other) {
    var customers = plan.problem().customers();
    return plan.tariff().straight(customers.get(one).location(), customers.get(other).location());
  }
}
