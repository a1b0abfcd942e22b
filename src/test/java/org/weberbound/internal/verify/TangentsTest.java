package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Distance;
import org.weberbound.Location;
import org.weberbound.testing.PlanChecks;

class TangentsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"euclidean", "manhattan", "squared", "lp:1.01", "lp:3", "lp:40", "great-circle"})
  void planesLieBelowTheDistanceAndFarthestAbove(String name) {
    Distance distance = Distance.parse(name);
    Tangents tangents = Tangents.of(distance);
    Random random = new Random(name.hashCode());
    for (int round = 0; round < 20_000; round++) {
      Cell cell = randomCell(random);
      Location centre = new Location(cell.middle(Cell.X), cell.middle(Cell.Y));
      Location point = randomPoint(random, cell, centre);
      Location place = randomPlace(random, cell);
      tangents.moveTo(new Patch(0, 0, cell));
      tangents.aim(tangents.point(point), 0);

      double[] offset = offset(distance, centre, place);
      double plane = tangents.height + tangents.slopeX * offset[0] + tangents.slopeY * offset[1];
      double truth = tangents.distance(place, point);
      double rounding = 1e-13 * (truth + tangents.height);
      boolean holds =
          plane <= truth + rounding
              && truth <= tangents.farthest + rounding
              && offset[0] >= tangents.west - 1e-15
              && offset[0] <= tangents.east + 1e-15
              && offset[1] >= tangents.south - 1e-15
              && offset[1] <= tangents.north + 1e-15
              && Math.abs(truth - PlanChecks.distance(distance, place, point))
                  <= 1e-7 * truth + 1e-9;
      assertThat(holds).as(() -> cell + ", place " + place + ", point " + point).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "squared", "lp:1.5", "lp:3", "great-circle"})
  void theErrorShrinksWithTheSquareOfTheCell(String name) {
    Distance distance = Distance.parse(name);

    assertThat(errorAtCorner(distance, 0.01)).isBetween(0.0, errorAtCorner(distance, 0.1) / 90);
  }

  private static double errorAtCorner(Distance distance, double half) {
    Tangents tangents = Tangents.of(distance);
    Location point = new Location(-30, 10);
    Location corner = new Location(20 + half, 50 - half);
    tangents.moveTo(new Patch(20, 50, new Cell(-half, half, -half, half)));
    tangents.aim(tangents.point(point), 0);
    double[] offset = offset(distance, new Location(20, 50), corner);
    return PlanChecks.distance(distance, corner, point)
        - (tangents.height + tangents.slopeX * offset[0] + tangents.slopeY * offset[1]);
  }

  private static double[] offset(Distance distance, Location centre, Location place) {
    if (!distance.equals(Distance.GREAT_CIRCLE)) {
      return new double[] {place.x() - centre.x(), place.y() - centre.y()};
    }
    double lat = Math.toRadians(place.lat());
    double centreLat = Math.toRadians(centre.lat());
    double turn = Math.toRadians(place.lon() - centre.lon());
    return new double[] {
      Math.cos(lat) * Math.sin(turn),
      Math.sin(lat) * Math.cos(centreLat) - Math.cos(lat) * Math.sin(centreLat) * Math.cos(turn)
    };
  }

  /** Of any size from a speck to the globe, and often at a pole or the antimeridian. */
  private static Cell randomCell(Random random) {
    double x = random.nextDouble(-180, 180);
    double y = random.nextInt(5) == 0 ? 90 : random.nextDouble(-90, 90);
    double halfX = 400 * Math.pow(10, -8 * Math.pow(random.nextDouble(), 2));
    double halfY = halfX * Math.pow(10, random.nextDouble(-2, 1));
    return new Cell(
        Math.max(-180, x - halfX),
        Math.min(180, x + halfX),
        Math.max(-90, y - halfY),
        Math.min(90, y + halfY));
  }

  /** Anywhere, in the cell, or at its antipode. */
  private static Location randomPoint(Random random, Cell cell, Location centre) {
    Location near = random.nextInt(4) == 0 ? centre : randomPlace(random, cell);
    return switch (random.nextInt(4)) {
      case 0 -> near;
      case 1 -> new Location(near.x() + 180, -near.y());
      default -> new Location(random.nextDouble(-180, 360), random.nextDouble(-90, 90));
    };
  }

  /** Often on a side or at a corner. */
  private static Location randomPlace(Random random, Cell cell) {
    double[] at = new double[2];
    for (int axis = Cell.X; axis <= Cell.Y; axis++) {
      double free =
          cell.low(axis) + random.nextDouble(-0.5, 1.5) * (cell.high(axis) - cell.low(axis));
      at[axis] = Math.max(cell.low(axis), Math.min(cell.high(axis), free));
    }
    return new Location(at[0], at[1]);
  }
}
