package org.weberbound.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.Status;

/** Assertions on results that share no code with the solver. */
public final class PlanChecks {
  static final double EARTH_KM = 6371.0088;

  private static final double TOLERANCE = 1e-8;

  private PlanChecks() {}

  /** Asserts that the plan is valid, proven, and within its gap of a known optimum. */
  public static void assertProves(Problem problem, Result result, double optimum, double gap) {
    assertValid(problem, result);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.gap()).isLessThanOrEqualTo(gap);
    assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-9));
  }

  /** Asserts that the plan is feasible and costs what it says, which the bound does not exceed. */
  public static void assertValid(Problem problem, Result result) {
    Map<String, Integer> facilities = new HashMap<>();
    Map<String, Integer> customers = new HashMap<>();
    problem.facilities().forEach(facility -> facilities.put(facility.id(), facilities.size()));
    problem.customers().forEach(customer -> customers.put(customer.id(), customers.size()));
    double[] load = new double[facilities.size()];
    double[] received = new double[customers.size()];
    double cost = 0;
    for (Shipment shipment : result.shipments()) {
      int i = facilities.get(shipment.facility());
      int j = customers.get(shipment.customer());
      assertThat(shipment.amount()).isPositive();
      assertThat(problem.unitCost(i, j)).isFinite();
      load[i] += shipment.amount();
      received[j] += shipment.amount();
      cost +=
          shipment.amount()
              * problem.unitCost(i, j)
              * distance(
                  problem.distance(),
                  result.sites().get(i).location(),
                  problem.customers().get(j).location());
    }
    for (int j = 0; j < received.length; j++) {
      Customer customer = problem.customers().get(j);
      assertThat(received[j])
          .as(customer.id())
          .isCloseTo(customer.demand(), within(TOLERANCE * customer.demand()));
    }
    for (int i = 0; i < load.length; i++) {
      assertValid(problem.distance(), problem.facilities().get(i), result.sites().get(i), load[i]);
    }
    assertThat(result.cost()).isCloseTo(cost, within(TOLERANCE * cost + 1e-9));
    assertThat(result.lowerBound()).isBetween(0.0, result.cost());
  }

  private static void assertValid(Distance distance, Facility facility, Site site, double load) {
    assertThat(site.facility()).isEqualTo(facility.id());
    assertThat(site.load()).isCloseTo(load, within(TOLERANCE * load));
    assertThat(load).as(facility.id()).isLessThanOrEqualTo(facility.capacity() * (1 + TOLERANCE));
    facility
        .anchor()
        .ifPresent(
            anchor ->
                assertThat(distance(distance, anchor, site.location()))
                    .isLessThanOrEqualTo(facility.radius() * (1 + TOLERANCE)));
  }

  public static double distance(Distance distance, Location from, Location to) {
    double dx = Math.abs(from.x() - to.x());
    double dy = Math.abs(from.y() - to.y());
    return switch (distance.kind()) {
      case EUCLIDEAN -> Math.sqrt(dx * dx + dy * dy);
      case MANHATTAN -> dx + dy;
      case SQUARED -> dx * dx + dy * dy;
      case LP ->
          Math.pow(
              Math.pow(dx, distance.power()) + Math.pow(dy, distance.power()),
              1 / distance.power());
      case GREAT_CIRCLE -> {
        double haversine =
            Math.pow(Math.sin(Math.toRadians(dy) / 2), 2)
                + Math.cos(Math.toRadians(from.lat()))
                    * Math.cos(Math.toRadians(to.lat()))
                    * Math.pow(Math.sin(Math.toRadians(dx) / 2), 2);
        yield 2 * EARTH_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
      }
    };
  }
}
