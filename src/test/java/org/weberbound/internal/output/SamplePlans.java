package org.weberbound.internal.output;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weberbound.Backend;
import org.weberbound.CandidateSite;
import org.weberbound.CostParts;
import org.weberbound.Customer;
import org.weberbound.CustomerTerms;
import org.weberbound.DistanceUnit;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Method;
import org.weberbound.Problem;
import org.weberbound.Progress;
import org.weberbound.Result;
import org.weberbound.ServiceLevel;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.Statistics;
import org.weberbound.Status;

/** Plans whose figures can be worked out on paper. */
public final class SamplePlans {
  public static final String FORMULA = "=1+1";
  public static final String MARKUP = "</script><script>document.title='run'</script><!--";

  /** The length of one degree of a great circle. */
  public static final double DEGREE_KM = 6371.0088 * Math.PI / 180;

  public static final double DEGREE_MI = DEGREE_KM / 1.609344;

  public static final Statistics STATISTICS =
      new Statistics(Method.CELLS, Backend.JAVA, "2 threads", 25, 0.125);

  private SamplePlans() {}

  /** Customer b is split, c is nearest to the idle facility, and the cost is 15 + 20 + 12. */
  public static PlanFigures plane() {
    Problem problem =
        Problem.inPlane()
            .name("sample")
            .customer("a", new Location(3, 4), 3)
            .customer("b", new Location(6, 8), 5)
            .customer("c", new Location(-20, 0), 0)
            .facility(Facility.of("west", 5))
            .facility(Facility.of("east", Facility.UNLIMITED).fixedAt(new Location(6, 10)))
            .facility(Facility.of("idle", 1).within(2, new Location(-19, 0)))
            .costs(new double[][] {{1, 1, 1}, {9, 2, 1}, {9, 9, 9}})
            .build();
    List<Site> sites =
        List.of(
            new Site("west", new Location(0, 0), 5, 0.5),
            new Site("east", new Location(6, 10), 3, 0),
            new Site("idle", new Location(-19, 0), 0, 0));
    List<Shipment> shipments =
        List.of(
            new Shipment("west", "a", 3),
            new Shipment("west", "b", 2),
            new Shipment("east", "b", 3));
    return new PlanFigures(problem, result(47, 46.9999999, sites, shipments));
  }

  /** Lies on the equator astride the antimeridian, and has names that try to be more than text. */
  public static PlanFigures pacific() {
    Problem problem =
        Problem.onGlobe()
            .name("<b>Pacific</b> $1 <!-- slot:scripts -->")
            .customer("São Tomé", Location.latLon(0, 170), 2)
            .customer(MARKUP, Location.latLon(0, 180), 4)
            .customer("@far", Location.latLon(0, 190), 1)
            .facility(Facility.of(FORMULA, 4))
            .facility(Facility.of("depot", 9).fixedAt(Location.latLon(0, -176)))
            .build();
    List<Site> sites =
        List.of(
            new Site(FORMULA, Location.latLon(0, 177), 4, DEGREE_KM),
            new Site("depot", Location.latLon(0, -176), 3, 0));
    List<Shipment> shipments =
        List.of(
            new Shipment(FORMULA, "São Tomé", 2),
            new Shipment(FORMULA, MARKUP, 2),
            new Shipment("depot", MARKUP, 2),
            new Shipment("depot", "@far", 1));
    return new PlanFigures(problem, result(34 * DEGREE_KM, 3000, sites, shipments));
  }

  /**
   * Uses every rule of the planner's model. Trips are twice the straight distance: 10 to a, 20 to b
   * and 4 to c, and from the suppliers 6 and 8 to "new", and 16 and 30 to "kept".
   */
  public static PlanFigures planned() {
    Problem problem =
        Problem.inPlane()
            .name("planned")
            .customer("a", new Location(3, 4), 3)
            .customer(
                new Customer("b", new Location(6, 8), 1),
                CustomerTerms.defaults().withRate(3).withMaxDistance(25))
            .customer("c", new Location(11, 2), 4)
            .facility(Facility.of("new", 5).withOptional(true).withFixedCost(100).withMinLoad(2))
            .facility(Facility.of("kept", 9).fixedAt(new Location(11, 0)).withHandlingCost(2))
            .facility(
                Facility.of("old", 9)
                    .fixedAt(new Location(-9, 9))
                    .withOptional(true)
                    .withFixedCost(900))
            .facility(Facility.of("spare", 5).withOptional(true).withFixedCost(100))
            .candidate(CandidateSite.of("yard", new Location(0, 0)))
            .candidate(CandidateSite.of(FORMULA, new Location(5, 12)))
            .supplier(InboundSupplier.of("mill", new Location(3, 0)).withRate(0.25).withShare(3))
            .supplier(InboundSupplier.of(MARKUP, new Location(-4, 0)).withShare(1))
            .rate(0.5)
            .circuity(2)
            .maxDistance(12)
            .serviceLevel(ServiceLevel.of(0.8, 10))
            .singleSource(true)
            .minOpen(2)
            .maxOpen(3)
            .build();
    List<Site> sites =
        List.of(
            new Site("new", new Location(0, 0), 4, 0),
            new Site("kept", new Location(11, 0), 4, 0),
            new Site("old", new Location(-9, 9), 0, 0),
            new Site("spare", new Location(0, 0), 0, 0));
    List<Shipment> shipments =
        List.of(
            new Shipment("new", "a", 3), new Shipment("new", "b", 1), new Shipment("kept", "c", 4));
    return new PlanFigures(
        problem,
        result(215.5, 215.5, sites, shipments)
            .withClosed(Set.of("old", "spare"))
            .withCandidates(Map.of("new", "yard"))
            .withCostParts(CostParts.of(15 + 30 + 8, 4.5 + 8 + 12 + 30, 100, 8)));
  }

  /**
   * Lies on the equator, in miles with a circuity of 1.5. The one shipment spans 2 degrees, and the
   * cheaper supplier, though the farther, 3.
   */
  public static PlanFigures inMiles() {
    Problem problem =
        Problem.onGlobe()
            .unit(DistanceUnit.MI)
            .circuity(1.5)
            .rate(2)
            .customer("a", Location.latLon(0, 32), 1)
            .facility(Facility.of("f1", 1))
            .facility(
                Facility.of("old", 1).within(DEGREE_MI, Location.latLon(1, 31)).withOptional(true))
            .facility(Facility.of("f3", 1).withOptional(true))
            .candidate(CandidateSite.of("k1", Location.latLon(0, 30)))
            .candidate(CandidateSite.of("k2", Location.latLon(-1, 31)))
            .supplier(InboundSupplier.of("near", Location.latLon(0, 29)).withRate(4))
            .supplier(InboundSupplier.of(FORMULA, Location.latLon(0, 27)))
            .build();
    List<Site> sites =
        List.of(
            new Site("f1", Location.latLon(0, 30), 1, 0),
            new Site("old", Location.latLon(0, 0), 0, 0),
            new Site("f3", Location.latLon(0, 0), 0, 0));
    double cost = (6 + 4.5) * DEGREE_MI;
    return new PlanFigures(
        problem,
        result(cost, cost, sites, List.of(new Shipment("f1", "a", 1)))
            .withClosed(Set.of("old", "f3"))
            .withCandidates(Map.of("f1", "k1")));
  }

  public static Result result(
      double cost, double bound, List<Site> sites, List<Shipment> shipments) {
    List<Progress> history =
        List.of(new Progress(0.01, 1, 0, 2 * cost), new Progress(0.125, 25, bound, cost));
    return new Result(Status.TIME_LIMIT, cost, bound, sites, shipments, STATISTICS, history);
  }
}
