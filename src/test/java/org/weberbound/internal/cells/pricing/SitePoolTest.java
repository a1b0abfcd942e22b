package org.weberbound.internal.cells.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.weberbound.Distance;
import org.weberbound.internal.cells.node.Prices;

class SitePoolTest {
  /** A repair looks only at the sites tried since the last one. */
  @Test
  void repairsLeaveNoSiteBelowTheBestValueAndRaiseTheEstimate() {
    PricedSample sample = new PricedSample(Distance.EUCLIDEAN, 9, 0);
    SitePool pool = sample.pool(sample.valuers, 1e-4);
    double before = pool.estimate();
    assertThat(pool.repairPrices()).isTrue();
    assertThat(pool.estimate()).isGreaterThan(before);
    Prices once = pool.prices();
    pool.descendFromUsed();
    assertThat(pool.prices().customer()).isNotEqualTo(once.customer());
    for (Valued tried : pool.valued()) {
      assertThat(sample.valuers.own().value(tried.site(), sample.all, 0).value())
          .isGreaterThan(pool.best(tried.site().group()) - sample.noise);
    }
  }
}
