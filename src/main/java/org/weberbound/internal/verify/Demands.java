package org.weberbound.internal.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberbound.Customer;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Problem;

/** The customers that need anything, in the problem's order. Nobody changes the arrays. */
final class Demands {
  final int count;

  /** Each one's position in the problem's list. */
  final int[] source;

  final double[] amount;
  final double total;
  final double largest;

  /** The longest straight distance that each may be served from. */
  final double[] reach;

  final Network network;

  /** With single sourcing and whole demands, what every load is a multiple of; else 0. */
  final double lot;

  /** As {@link Tangents#aim} takes them. */
  final double[] points;

  /** The sides of the bounding box of them and the suppliers. */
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
    Cell box = Cell.around(problem.suppliers().stream().map(InboundSupplier::location).toList());
    for (int j = 0; j < count; j++) {
      Customer customer = problem.customers().get(source[j]);
      Location at = customer.location();
      amount[j] = customer.demand();
      System.arraycopy(tangents.point(at), 0, points, j * Tangents.STRIDE, Tangents.STRIDE);
      box = box.with(at);
    }
    bounds = box;
    total = Arrays.stream(amount).sum();
    largest = Arrays.stream(amount).max().orElse(0);
    network = new Network(problem, total);
    reach =
        Arrays.stream(source).mapToDouble(j -> network.straight(problem.maxDistance(j))).toArray();
    boolean whole =
        problem.isSingleSource()
            && Arrays.stream(amount).allMatch(need -> need % 1 == 0 && need <= Integer.MAX_VALUE);
    lot = whole ? Arrays.stream(amount).reduce(0, Demands::commonDivisor) : 0;
  }

  private static double commonDivisor(double a, double b) {
    return b == 0 ? a : commonDivisor(b, a % b);
  }
}
