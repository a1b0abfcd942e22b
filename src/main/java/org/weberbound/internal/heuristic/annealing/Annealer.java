package org.weberbound.internal.heuristic.annealing;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.kernel.assignment.AssignmentData;
import org.weberbound.internal.kernel.assignment.AssignmentJob;
import org.weberbound.internal.kernel.assignment.AssignmentJob.Cooling;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;

/** Takes layouts through the assignment kernel. Not thread-safe. */
final class Annealer {
  private static final int WORK_PER_POINT = 18;
  private static final int WORK_PER_LP_POINT = 80;
  private static final long WORK_PER_SITE = 150;

  /**
   * A load that misses its capacity by a share costs this times the square of that, of what its
   * customers pay.
   */
  private static final double MISS = 0.5;

  private static final double MOST_PRICE = 1e6;

  private final Instance instance;
  private final Engine engine;
  private final MergedCustomers points;
  private long work;

  Annealer(Engine engine, MergedCustomers points) {
    instance = points.merged;
    this.engine = engine;
    this.points = points;
  }

  long work() {
    return work;
  }

  /** Returns a draft for each start, or none if told to stop. */
  List<Draft> settle(List<Layout> starts, Cooling cooling, BooleanSupplier stop) {
    if (starts.isEmpty()) {
      return List.of();
    }
    AssignmentJob job =
        new AssignmentJob(points.data, instance.facilityCount, starts.size(), cooling, stop);
    for (int start = 0; start < job.starts; start++) {
      write(starts.get(start), job, start);
    }
    engine.run(job);
    long perPoint = points.data.metric == AssignmentData.LP ? WORK_PER_LP_POINT : WORK_PER_POINT;
    work +=
        (long) job.starts
            * job.passes
            * (perPoint * points.data.stride + WORK_PER_SITE * job.sites);
    return stop.getAsBoolean()
        ? List.of()
        : IntStream.range(0, job.starts)
            .mapToObj(start -> read(job, start, starts.get(start)))
            .toList();
  }

  private void write(Layout layout, AssignmentJob job, int start) {
    float[] input = job.input();
    for (int i = 0; i < job.sites; i++) {
      FacilityTerms terms = instance.terms(i);
      int at = job.siteIn(start, i);
      double[] site = terms.region().pullIn(layout.x[i], layout.y[i]);
      points.write(site[0], site[1], input, at);
      input[at + AssignmentJob.PRICE] =
          terms.capacitated()
              ? (float) Math.max(0, Math.min(MOST_PRICE, layout.capacityPrice[i] / points.price))
              : 0;
      input[at + AssignmentJob.CAPACITY] = (float) (terms.capacity() / points.amount);
      input[at + AssignmentJob.MOBILITY] = terms.isFixed() ? 0 : 1;
    }
  }

  private Draft read(AssignmentJob job, int start, Layout from) {
    float[] output = job.output();
    int[] owner = new int[instance.customers.count];
    double[] paid = new double[owner.length];
    double[] own = new double[job.sites];
    double cost = 0;
    for (int j = 0; j < owner.length; j++) {
      owner[j] = Math.max(0, Math.min(job.sites - 1, (int) output[job.ownerOut(start, j)]));
      paid[j] = instance.customers.demand[j] * points.price * output[job.offerOut(start, j)];
      own[owner[j]] += paid[j];
      cost += paid[j];
    }
    Layout layout = Layout.of(from.x, from.y, from.capacityPrice);
    double[] refund = new double[job.sites];
    for (int i = 0; i < job.sites; i++) {
      int at = job.siteOut(start, i);
      double[] place = points.read(output, at);
      double[] site = instance.terms(i).region().pullIn(place[0], place[1]);
      layout.put(i, site[0], site[1]);
      double price = points.price * output[at + AssignmentJob.PRICE];
      double capacity = instance.terms(i).capacity();
      double excess = points.amount * output[at + AssignmentJob.LOAD] / capacity - 1;
      double miss = MISS * excess * excess * own[i];
      layout.capacityPrice[i] = price;
      refund[i] =
          price * capacity - (excess > 0 ? miss : Math.min(miss, -excess * price * capacity));
      cost -= refund[i];
    }
    return new Draft(layout, owner, paid, refund, cost);
  }
}
