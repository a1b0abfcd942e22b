package org.weberbound.internal.kernel.sites;

import static org.weberbound.internal.kernel.sites.SiteJob.intAt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.KernelSamples;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;

/**
 * Seeded site jobs with cuts, forbidden links and poor guesses, for checking and timing kernels.
 */
public final class SiteSamples implements KernelSamples {
  private static final List<Distance> DISTANCES =
      List.of(
          Distance.EUCLIDEAN,
          Distance.MANHATTAN,
          Distance.SQUARED,
          Distance.lp(1.6),
          Distance.GREAT_CIRCLE);

  private static final double SIDE = 80;
  private static final int FACILITIES = 6;

  /** A credit of two slopes on the customers within a distance of one of them. */
  private record Disc(int index, BitSet customers, double raise, double corner)
      implements PricedCut {
    @Override
    public double slope(int group, int segment) {
      return segment == 0 ? raise : segment == 1 ? raise / 3 : 0;
    }

    @Override
    public double length(int group, int segment) {
      return segment <= group ? corner : 0;
    }
  }

  @Override
  public List<KernelJob> brief() {
    List<KernelJob> jobs = new ArrayList<>();
    DISTANCES.forEach(distance -> jobs.add(job(distance, 150, 5, 4)));
    jobs.add(job(Distance.EUCLIDEAN, 2500, 0, 4));
    return jobs;
  }

  @Override
  public List<KernelJob> more() {
    List<KernelJob> jobs = new ArrayList<>();
    for (Distance distance : DISTANCES) {
      jobs.add(job(distance, 1, 0, 2));
      jobs.add(job(distance, 1100, 40, 6));
    }
    jobs.add(job(Distance.lp(4), 333, 2, 6));
    jobs.add(job(Distance.EUCLIDEAN, 10_000, 150, 4));
    return jobs;
  }

  @Override
  public List<KernelJob> least() {
    return DISTANCES.stream().<KernelJob>map(distance -> job(distance, 37, 2, 2)).toList();
  }

  @Override
  public KernelJob typical() {
    return job(Distance.EUCLIDEAN, 3000, 8, 60);
  }

  @Override
  public boolean agree(KernelJob reference, KernelJob other) {
    SiteJob job = (SiteJob) reference;
    return IntStream.range(0, job.groups()).allMatch(site -> agree(job, other.output(), site));
  }

  /** Where a site that may move ends depends on rounding far more than its value does. */
  private static boolean agree(SiteJob job, float[] other, int site) {
    float[] own = job.output();
    int at = site * job.outputSize();
    boolean moves =
        intAt(job.input(), SiteJob.INPUT_HEADER + site * SiteJob.SITE_FIELDS + SiteJob.SITE_MOVES)
            > 0;
    double error = Math.abs(value(job, own, site) - value(job, other, site));
    boolean agree =
        intAt(other, at + SiteJob.OUTPUT_STATUS) == SiteJob.STATUS_SOLVED
            && error <= (moves ? 1e-3 : 1e-5) * own[at + SiteJob.OUTPUT_TURNOVER];
    for (int field = SiteJob.OUTPUT_LOAD; field < SiteJob.OUTPUT_MU && !moves; field++) {
      agree &= Math.abs(own[at + field] - other[at + field]) <= 1e-2 * own[at + field];
    }
    double load = other[at + SiteJob.OUTPUT_LOAD];
    return agree && demandServed(job, other, at) >= (1 - 1e-4) * load;
  }

  /** Returns a site's value at the multipliers in an output. */
  private static double value(SiteJob job, float[] output, int site) {
    int at = site * job.outputSize();
    int header = SiteJob.INPUT_HEADER + site * SiteJob.SITE_FIELDS;
    float[] common = job.common();
    int cuts = intAt(common, SiteJob.COMMON_CUTS);
    double value =
        -output[at + SiteJob.OUTPUT_GAINS]
            - Math.max(0, output[at + SiteJob.OUTPUT_MU])
                * job.input()[header + SiteJob.SITE_CAPACITY];
    for (int k = 0; k < Math.min(job.raiseRoom(), intAt(output, at + SiteJob.OUTPUT_RAISES)); k++) {
      int pair = at + SiteJob.OUTPUT_HEADER + SiteJob.ENTRY * k;
      int credit =
          intAt(common, SiteJob.COMMON_CREDITS)
              + (intAt(job.input(), header + SiteJob.SITE_GROUP) * cuts
                      + Math.floorMod(intAt(output, pair), cuts))
                  * SiteJob.CREDIT_FIELDS;
      for (int segment = 0; segment < SiteJob.SEGMENTS - 1; segment++) {
        value -=
            Math.max(0, common[credit + segment] - output[pair + 1])
                * common[credit + SiteJob.CREDIT_LENGTHS + segment];
      }
    }
    return value;
  }

  private static double demandServed(SiteJob job, float[] output, int at) {
    int blocks = intAt(job.resident(), SiteJob.RESIDENT_BLOCKS);
    double sum = 0;
    for (int b = 0; b < job.room(); b++) {
      int entry = at + SiteJob.OUTPUT_HEADER + SiteJob.ENTRY * (job.raiseRoom() + b);
      int first =
          SiteJob.RESIDENT_HEADER
              + (SiteJob.ARRAY_DEMAND * blocks
                      + Math.floorMod(SiteJob.entryIndex(output, entry), blocks))
                  * SiteJob.BLOCK;
      for (int bits = SiteJob.entryBits(output, entry); bits != 0; bits &= bits - 1) {
        sum += job.resident()[first + Integer.numberOfTrailingZeros(bits)];
      }
    }
    return sum;
  }

  /** Every other site may move. The second group has unit costs of its own and forbidden links. */
  static SiteJob job(Distance distance, int customers, int cuts, int sites) {
    SplittableRandom random = new SplittableRandom(customers + cuts);
    Instance instance = instance(distance, customers, random);
    double reach = instance.metric.distance(0, 0, SIDE / 4, 0);
    double[] prices = random.doubles(customers, 0.6 * reach, 1.5 * reach).toArray();
    double[] raised = new double[customers];
    List<Disc> discs = new ArrayList<>();
    for (int k = 0; k < cuts; k++) {
      int centre = random.nextInt(customers);
      double[] at =
          instance.metric.embed(instance.customers.x[centre], instance.customers.y[centre]);
      BitSet inside = new BitSet();
      IntStream.range(0, customers)
          .filter(j -> instance.distance(at, j) < reach)
          .forEach(inside::set);
      Disc disc =
          new Disc(
              k,
              inside,
              random.nextDouble(0.5, 2) * reach / (2 + cuts),
              random.nextDouble(0.1, 0.5) * instance.terms(0).capacity());
      inside.stream().forEach(j -> raised[j] += disc.raise());
      discs.add(disc);
    }
    List<SiteQuery> queries = new ArrayList<>();
    for (int k = 0; k < sites; k++) {
      int group = k % 3 == 0 ? 1 : 0;
      int[] guessed =
          random.ints(0, Math.max(1, cuts)).limit(cuts / 2).sorted().distinct().toArray();
      queries.add(
          new SiteQuery(
              group,
              instance.groups().get(group).terms().costRow(),
              random.nextDouble(SIDE),
              random.nextDouble(SIDE),
              random.nextDouble(reach),
              guessed,
              random.doubles(guessed.length).toArray(),
              reach / 8,
              k % 2));
    }
    SitePrices packed = new SitePrices(new SiteData(instance), prices, j -> raised[j], discs);
    return new SiteBatch(packed, true, 1e-6 * reach * instance.terms(0).capacity())
        .pack(queries, Math.max(customers, cuts));
  }

  private static Instance instance(Distance distance, int customers, SplittableRandom random) {
    Problem.Builder builder =
        (distance.equals(Distance.GREAT_CIRCLE) ? Problem.onGlobe() : Problem.inPlane())
            .distance(distance);
    double[][] costs = new double[FACILITIES][customers];
    for (int j = 0; j < customers; j++) {
      builder.customer(
          "c" + j,
          new Location(random.nextDouble(SIDE), random.nextDouble(SIDE)),
          random.nextDouble(0.5, 9.5));
      for (double[] row : costs) {
        row[j] = 1;
      }
      costs[FACILITIES - 1][j] = j % 7 == 3 ? Problem.FORBIDDEN : random.nextDouble(0.5, 2);
    }
    for (int i = 0; i < FACILITIES; i++) {
      builder.facility(Facility.of("f" + i, 0.4 * customers));
    }
    return Instances.of(builder.costs(costs).build());
  }
}
