package org.weberbound.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.Distance;
import org.weberbound.internal.engine.LaunchListener.FinishedLaunch;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.SampleCells;

class PricingRoundsTest {
  @Test
  void jobsAtTheSameOrLowerPricesAreOneRoundAndTheLeastRiseIsAnother() {
    CellJob first = SampleCells.job(Distance.EUCLIDEAN, 20, 2, 1);
    CellJob otherCells =
        new CellJob(first.resident(), first.common().clone(), first.input().clone());
    otherCells.input()[first.tileOffset(1) + CellJob.TILE_HEADER] += 1;
    otherCells.common()[CellJob.COMMON_HEADER + 3] -= 1e-3f;
    CellJob otherPrices = new CellJob(first.resident(), first.common().clone(), first.input());
    otherPrices.common()[CellJob.COMMON_HEADER + 19] += 1e-3f;
    int before = PricingRounds.count();
    new PricingRounds()
        .finished(new FinishedLaunch(List.of(first, otherCells, otherPrices), 6, 64, 0, 0));
    assertThat(PricingRounds.count() - before).isEqualTo(2);
  }
}
