package org.weberbound.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Metric;

class CandidatesTest {
  @Test
  void boxesAndNeighboursAgreeWithAScanOfAll() {
    SplittableRandom random = new SplittableRandom(1);
    List<Location> places =
        Stream.generate(() -> new Location(random.nextInt(-15, 15), random.nextInt(-15, 15)))
            .limit(300)
            .toList();
    Candidates candidates = new Candidates(new Metric(Distance.EUCLIDEAN), places);
    assertThat(candidates.x).hasSize(new HashSet<>(places).size());
    assertThat(Arrays.stream(candidates.sources).flatMapToInt(Arrays::stream).sorted())
        .isEqualTo(IntStream.range(0, 300).boxed().toList());

    for (int draw = 0; draw < 2000; draw++) {
      int left = random.nextInt(-16, 15);
      int bottom = random.nextInt(-16, 15);
      Box cell = new Box(left, left + random.nextInt(1, 6), bottom, bottom + random.nextInt(1, 6));
      List<Location> held =
          places.stream().filter(at -> cell.contains(at.x(), at.y())).distinct().toList();

      assertThat(candidates.shrink(cell))
          .isEqualTo(
              held.stream()
                  .map(at -> Box.covering(at.x(), at.x(), at.y(), at.y()))
                  .reduce(Box::hull)
                  .orElse(null));
      assertThat(candidates.onlyPlaceIn(cell) != Candidates.NONE).isEqualTo(held.size() == 1);
      assertThat(
              Arrays.stream(candidates.nearest(cell, 0.25, 0.5, 3, place -> true))
                  .mapToObj(place -> square(candidates.x[place], candidates.y[place]))
                  .toList())
          .isEqualTo(held.stream().map(at -> square(at.x(), at.y())).sorted().limit(3).toList());
    }
  }

  private static double square(double x, double y) {
    return (x - 0.25) * (x - 0.25) + (y - 0.5) * (y - 0.5);
  }
}
