package org.weberbound.internal.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weberbound.Distance;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.kernel.assignment.AssignmentData;
import org.weberbound.internal.kernel.assignment.AssignmentJob;
import org.weberbound.internal.kernel.assignment.AssignmentSamples;
import org.weberbound.internal.simd.VectorSupport;

class AssignmentKernelTest {
  static List<Distance> distances() {
    return Stream.concat(AssignmentSamples.DISTANCES.stream(), Stream.of(Distance.lp(4))).toList();
  }

  @ParameterizedTest
  @MethodSource("distances")
  void eachCustomerGetsTheLeastOfferOfAllSites(Distance distance) {
    AssignmentJob job = AssignmentSamples.job(distance, 1500, 70, 2, 8);
    run(job, 1, false);
    for (int start = 0; start < job.starts; start++) {
      for (int j = 0; j < 1500; j++) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < job.sites; i++) {
          least = Math.min(least, offer(job, distance, start, i, j));
        }
        assertThat((double) job.output()[job.offerOut(start, j)]).isCloseTo(least, within(1e-5));
        assertThat(offer(job, distance, start, (int) job.output()[job.ownerOut(start, j)], j))
            .isCloseTo(least, within(1e-5));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("distances")
  void aDescentEndsWithLoadsThatFitAndSitesThatNoStepImproves(Distance distance) {
    AssignmentJob job = AssignmentSamples.job(distance, 1200, 6, 1, 100);
    run(job, 1, false);
    float[] output = job.output();
    double total = 0;
    for (int i = 0; i < job.sites; i++) {
      double load =
          output[job.siteOut(0, i) + AssignmentJob.LOAD]
              / job.input()[job.siteIn(0, i) + AssignmentJob.CAPACITY];
      assertThat(load)
          .isBetween(output[job.siteOut(0, i) + AssignmentJob.PRICE] > 0 ? 0.99 : 0, 1.01);
      total += output[job.siteOut(0, i) + AssignmentJob.LOAD];
    }
    int demands = job.data.column(AssignmentData.DEMAND);
    assertThat(total)
        .isCloseTo(
            IntStream.range(0, 1200).mapToDouble(j -> job.resident()[demands + j]).sum(),
            within(1e-3));
    assertThat(output[job.siteOut(0, 0)])
        .as("the site that is held")
        .isCloseTo(job.input()[job.siteIn(0, 0)], within(1e-5f));
    for (int i = 1; i < job.sites; i++) {
      float spread = output[job.siteOut(0, i) + AssignmentJob.SPREAD];
      double settled = ownCost(job, distance, i);
      for (int way = 0; way < 4; way++) {
        float step =
            (way < 2 ? 0.2f : -0.2f)
                * (distance.equals(Distance.SQUARED) ? (float) Math.sqrt(spread) : spread);
        output[job.siteOut(0, i) + way % 2] += step;
        assertThat(ownCost(job, distance, i)).isGreaterThan(settled * 0.999);
        output[job.siteOut(0, i) + way % 2] -= step;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("distances")
  void vectorsAndThreadsChangeNoBit(Distance distance) {
    AssignmentJob plain = AssignmentSamples.job(distance, 4200, 19, 1, 4);
    AssignmentJob helped = AssignmentSamples.job(distance, 4200, 19, 1, 4);
    run(plain, 1, false);
    run(helped, 3, VectorSupport.isAvailable());
    assertThat(helped.output()).isEqualTo(plain.output());
  }

  private static void run(AssignmentJob job, int threads, boolean vectors) {
    try (Workers workers = new Workers(threads)) {
      AssignmentKernels.runWith(job, workers, () -> vectors);
    }
  }

  private static double ownCost(AssignmentJob job, Distance distance, int site) {
    double price = job.output()[job.siteOut(0, site) + AssignmentJob.PRICE];
    return IntStream.range(0, job.data.stride)
        .filter(j -> job.output()[job.ownerOut(0, j)] == site)
        .mapToDouble(
            j ->
                job.resident()[job.data.column(AssignmentData.DEMAND) + j]
                    * (offer(job, distance, 0, site, j) - price))
        .sum();
  }

  /** By the host's own distance, in doubles. */
  private static double offer(
      AssignmentJob job, Distance distance, int start, int site, int customer) {
    Metric metric = new Metric(distance);
    float[] data = job.resident();
    float[] output = job.output();
    int at = job.siteOut(start, site);
    double[] from = metric.place(output[at], output[at + 1], output[at + 2]);
    double[] to =
        metric.place(
            data[job.data.column(0) + customer],
            data[job.data.column(1) + customer],
            data[job.data.column(2) + customer]);
    double length =
        metric.distance(from[0], from[1], to[0], to[1]) / (metric.isSphere() ? Metric.EARTH_KM : 1);
    return length * data[job.data.column(AssignmentData.RATE) + customer]
        + output[at + AssignmentJob.PRICE];
  }
}
