package org.weberbound.internal.kernel.rlt;

import java.util.List;
import org.weberbound.internal.engine.KernelJob;

/** Seeded jobs for testing and timing kernels. Each call makes the same jobs afresh. */
public final class RltSamples {
  /** How far two kernels' outputs may differ, as a share of the largest value of the same kind. */
  private static final double TOLERANCE = 2e-3;

  /** The hull of ten or twenty customers has about this many. */
  private static final int USUAL_FACETS = 6;

  private RltSamples() {}

  /** Returns a few milliseconds' work that reaches every part of the kernel. */
  public static List<KernelJob> jobs() {
    return List.of(
        new SampleRelaxation(3, 6, 4, true).job(2, 2),
        new SampleRelaxation(2, 3, 3, false).job(1, 1),
        new SampleRelaxation(3, 45, 10, true).job(1, 1));
  }

  /** Returns a job like those of a search on five facilities and ten customers. */
  public static KernelJob typical() {
    return job(5, 10, 32, 3);
  }

  /** Returns a job whose every node takes the given number of rounds. It may be run repeatedly. */
  public static RltJob job(int facilities, int customers, int nodes, int rounds) {
    return new SampleRelaxation(facilities, customers, USUAL_FACETS, true).job(nodes, rounds);
  }

  /** Returns whether two runs of one sample differ by no more than rounding. */
  public static boolean agrees(KernelJob reference, KernelJob other) {
    RltLayout layout = RltLayout.of(reference.resident());
    float[] expected = reference.output();
    float[] actual = other.output();
    boolean same = expected.length == actual.length;
    for (int at = 0; same && at < expected.length; at += layout.outputSize) {
      same =
          close(expected, actual, at, at + RltLayout.HEADER)
              && close(expected, actual, at + RltLayout.HEADER, at + layout.outputSize);
    }
    return same;
  }

  private static boolean close(float[] expected, float[] actual, int from, int to) {
    double largest = 0;
    double error = 0;
    for (int k = from; k < to; k++) {
      largest = Math.max(largest, Math.abs(expected[k]));
      error = Math.max(error, Math.abs(expected[k] - actual[k]));
    }
    return error <= TOLERANCE * largest;
  }
}
