package org.weberbound.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.weberbound.testing.Requirements;

class PanelLoopsTest {
  @Test
  void bothFormsGiveTheBitsOfThePlainSum() {
    Requirements.require(VectorSupport.isAvailable(), "the Vector API");
    SplittableRandom random = new SplittableRandom(1);
    for (int count = 0; count < 40; count++) {
      double[] left = random.doubles(41L * PanelLoops.WIDTH, -1, 1).toArray();
      double[] right = random.doubles(left.length, -1, 1).toArray();
      double[] start = random.doubles((long) PanelLoops.ROWS * PanelLoops.WIDTH).toArray();
      double[] expected = start.clone();
      for (int at = 0; at < expected.length; at++) {
        for (int row = 0; row < count * PanelLoops.WIDTH; row += PanelLoops.WIDTH) {
          expected[at] -=
              left[4 + row + at / PanelLoops.WIDTH]
                  * right[PanelLoops.WIDTH + row + at % PanelLoops.WIDTH];
        }
      }

      for (boolean vectors : new boolean[] {false, true}) {
        PanelLoops loops = new PanelLoops();
        loops.vectors = vectors;
        double[] target = start.clone();
        loops.subtractProducts(left, 4, right, PanelLoops.WIDTH, count, target, 0);
        assertThat(target).containsExactly(expected);
      }
    }
  }
}
