package org.weberbound.internal.kernel.interior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.KernelSamples;
import org.weberbound.internal.interior.Variables;

/**
 * What the interior kernel is tested and timed with. The room of 1e-5 fails a device that loses the
 * second float of a pair.
 */
public final class InteriorSamples implements KernelSamples {
  /** The most that two answers may differ by, as a share of the sum of their sizes. */
  private static final double TOLERANCE = 2e-3;

  private static final int WHOLE_PATH = 100;

  @Override
  public List<KernelJob> brief() {
    return List.of(
        new SampleProgram(7, 4, 0, 1).job(0.1, 0.3, WHOLE_PATH),
        new SampleProgram(20, 11, 4, 5).job(1e-5, 1e4, WHOLE_PATH));
  }

  @Override
  public List<KernelJob> more() {
    return List.of(
        new SampleProgram(1, 2, 0, 3).job(0.01, 1, WHOLE_PATH),
        new SampleProgram(49, 5, 28, 4).job(0.01, 10, 3),
        new SampleProgram(9, 131, 2, 2).job(0.03, 10, WHOLE_PATH));
  }

  @Override
  public List<KernelJob> least() {
    return List.of(new SampleProgram(11, 5, 3, 6).job(0.01, 1, 2));
  }

  @Override
  public KernelJob typical() {
    return new SampleProgram(30, 40, 8, 7).job(1e-3, 300, WHOLE_PATH);
  }

  /**
   * Compares prices, weights and shares apart, so that the many shares cannot hide a wrong price.
   * Prices of all kinds go together, since rounding moves some a little against others at no cost.
   */
  @Override
  public boolean agree(KernelJob reference, KernelJob other) {
    List<double[]> expected = answerOf((InteriorJob) reference);
    List<double[]> found = answerOf((InteriorJob) other);
    return ((InteriorJob) reference).arrived() == ((InteriorJob) other).arrived()
        && IntStream.range(0, expected.size()).allMatch(k -> agree(expected.get(k), found.get(k)));
  }

  private static boolean agree(double[] reference, double[] other) {
    double size = 0.01 * reference.length;
    double difference = 0;
    for (int k = 0; k < reference.length; k++) {
      size += Math.abs(reference[k]);
      difference += Math.abs(reference[k] - other[k]);
    }
    return difference <= TOLERANCE * size;
  }

  private static List<double[]> answerOf(InteriorJob job) {
    Variables point = job.point();
    double[] shares =
        IntStream.range(0, job.program.sites)
            .mapToObj(job::shares)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] rows = Arrays.stream(point.row()).map(price -> price / job.program.meanLoad).toArray();
    double[] prices =
        Stream.of(point.price(), point.mu(), point.raise(), rows)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return List.of(prices, point.weight(), shares);
  }
}
