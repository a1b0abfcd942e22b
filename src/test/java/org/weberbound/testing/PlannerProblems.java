package org.weberbound.testing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.weberbound.CandidateSite;
import org.weberbound.Customer;
import org.weberbound.CustomerTerms;
import org.weberbound.Distance;
import org.weberbound.DistanceUnit;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ServiceLevel;

/** Seeded problems with random mixes of the planner's rules. */
public final class PlannerProblems {
  private static final List<String> DISTANCES =
      List.of(
          "euclidean", "euclidean", "euclidean", "manhattan", "squared", "lp:1.5", "great-circle");

  private final SplittableRandom random;
  private final Distance distance;
  private final boolean globe;
  private final boolean single;

  /**
   * The side of the grid that places lie on. A coarse one makes ties, and limits that are met
   * exactly.
   */
  private final int side;

  private final Problem.Builder builder;
  private double span;
  private double total;

  private PlannerProblems(long seed) {
    random = new SplittableRandom(seed);
    distance = Distance.parse(DISTANCES.get(random.nextInt(DISTANCES.size())));
    globe = distance.equals(Distance.GREAT_CIRCLE);
    single = chance(0.45);
    side = chance(0.2) ? 5 : 100;
    builder =
        (globe ? Problem.onGlobe() : Problem.inPlane())
            .distance(distance)
            .singleSource(single)
            .name("seed " + seed);
  }

  /** Returns one that {@link PlannerEnumeration} can solve. About a third have no plan. */
  public static Problem tiny(long seed) {
    PlannerProblems draw = new PlannerProblems(seed);
    return draw.problem(
        draw.random.nextInt(2, 4),
        draw.single ? draw.random.nextInt(4, 7) : draw.random.nextInt(3, 6),
        draw.single ? 9 : 2);
  }

  /** Returns one of any size. */
  public static Problem of(long seed, int facilities, int customers) {
    return new PlannerProblems(seed).problem(facilities, customers, 20);
  }

  private Problem problem(int facilities, int customers, int largestDemand) {
    boolean miles = globe && chance(0.5);
    builder
        .unit(miles ? DistanceUnit.MI : DistanceUnit.KM)
        .circuity(chance(0.3) ? 1.25 : 1)
        .rate(chance(0.2) ? 0.3 : 1);
    span = globe ? 600 : side;
    double reach = 1.5 / Math.sqrt(facilities + 2.0);
    for (int j = 0; j < customers; j++) {
      addCustomer(j, largestDemand, j < 6 ? reach : Double.POSITIVE_INFINITY);
    }
    addFacilities(facilities, customers);
    if (chance(0.3)) {
      builder.maxDistance(length(reach * random.nextDouble(0.45, 1)));
    }
    for (int level = 0; level < 2 && chance(0.3); level++) {
      builder.serviceLevel(
          ServiceLevel.of(
              random.nextInt(4, 10) / 10.0, length(reach * random.nextDouble(0.15, 0.6))));
    }
    addCandidates(facilities);
    boolean shared = chance(0.5);
    for (int s = chance(0.35) ? random.nextInt(1, 3) : 0; s > 0; s--) {
      InboundSupplier supplier =
          InboundSupplier.of("s" + s, place()).withRate(random.nextInt(1, 14) / 10.0);
      builder.supplier(shared ? supplier.withShare(s) : supplier);
    }
    return builder.build();
  }

  private void addCustomer(int number, int largestDemand, double reach) {
    double demand =
        random.nextInt(1, largestDemand + 1) * (single && side == 100 && chance(0.3) ? 1.1 : 1);
    total += demand;
    CustomerTerms terms = CustomerTerms.defaults().withRate(chance(0.1) ? random.nextInt(4) : 1);
    builder.customer(
        new Customer("c" + number, place(), demand),
        chance(0.05) && Double.isFinite(reach)
            ? terms.withMaxDistance(length(reach * random.nextDouble()))
            : terms);
  }

  private void addFacilities(int count, int customers) {
    boolean optional = chance(0.45);
    boolean alike = chance(0.6);
    Function<String, Facility> kind = kind(count, optional);
    int required = 0;
    for (int i = 0; i < count; i++) {
      kind = alike || (i > 2 && chance(0.7)) ? kind : kind(count, optional && chance(0.8));
      Facility facility = kind.apply("f" + i);
      required += facility.isOptional() ? 0 : 1;
      builder.facility(
          chance(0.12) ? facility.within(chance(0.5) ? 0 : length(0.2), place()) : facility);
    }
    if (optional && chance(0.5)) {
      int most = random.nextInt(Math.max(required, (count + 1) / 2), count + 1);
      builder.maxOpen(most).minOpen(random.nextInt(most + 1));
    }
    if (chance(0.1)) {
      double[][] costs = new double[count][];
      Arrays.setAll(
          costs,
          i ->
              random
                  .doubles(customers)
                  .map(draw -> draw < 0.1 ? Problem.FORBIDDEN : 0.5 + draw)
                  .toArray());
      builder.costs(costs);
    }
  }

  private Function<String, Facility> kind(int count, boolean optional) {
    double capacity =
        chance(0.2)
            ? Facility.UNLIMITED
            : Math.ceil(total / count * random.nextDouble(1, optional ? 2.5 : 1.6));
    double minLoad =
        chance(0.3)
            ? Math.min(capacity, Math.floor(total / count * random.nextDouble(0.5, 1.1)))
            : 0;
    double fixedCost =
        chance(optional ? 0.8 : 0.1)
            ? total / count * length(random.nextDouble(0.5) / Math.sqrt(count))
            : 0;
    double handlingCost = chance(0.15) ? length(random.nextDouble(0.2)) : 0;
    return id ->
        Facility.of(id, capacity)
            .withOptional(optional)
            .withMinLoad(minLoad)
            .withFixedCost(fixedCost)
            .withHandlingCost(handlingCost);
  }

  private void addCandidates(int facilities) {
    if (chance(0.15)) {
      builder.candidatesAtCustomers(true);
    } else if (chance(0.2)) {
      for (int k = random.nextInt(facilities, 3 * facilities); k > 0; k--) {
        builder.candidate(CandidateSite.of("k" + k, place()));
      }
    }
  }

  /** Returns a share of the grid's side as a distance, which is whole if the grid is coarse. */
  private double length(double share) {
    double straight = side < 10 ? Math.rint(share * span) : share * span;
    return distance.equals(Distance.SQUARED) ? straight * straight : straight;
  }

  private Location place() {
    double x = random.nextInt(side);
    double y = random.nextInt(side);
    return globe ? Location.latLon(40 + 5 * y / side, -90 + 6 * x / side) : new Location(x, y);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
