package org.weberbound.internal.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberbound.Customer;
import org.weberbound.Location;
import org.weberbound.Problem;

/** The customers that need anything, in the problem's order. Nobody changes the arrays. */
final class Demands {
  final int count;

  /** Each one's position in the problem's list. */
  final int[] source;

  final double[] amount;
  final double total;

  /** As {@link Tangents#aim} takes them. */
  final double[] points;

  /** The sides of their bounding box. */
  final Cell bounds;

  Demands(Problem problem) {
    source =
        IntStream.range(0, problem.customers().size())
            .filter(j -> problem.customers().get(j).demand() > 0)
            .toArray();
    count = source.length;
    amount = new double[count];
    points = new double[count * Tangents.STRIDE];
    Tangents tangents = Tangents.of(problem.distance());
    double far = Double.POSITIVE_INFINITY;
    Cell box = new Cell(far, -far, far, -far);
    for (int j = 0; j < count; j++) {
      Customer customer = problem.customers().get(source[j]);
      Location at = customer.location();
      amount[j] = customer.demand();
      System.arraycopy(tangents.point(at), 0, points, j * Tangents.STRIDE, Tangents.STRIDE);
      box =
          new Cell(
              Math.min(box.x0(), at.x()),
              Math.max(box.x1(), at.x()),
              Math.min(box.y0(), at.y()),
              Math.max(box.y1(), at.y()));
    }
    bounds = box;
    total = Arrays.stream(amount).sum();
  }
}
