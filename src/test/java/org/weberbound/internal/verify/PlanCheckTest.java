package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.weberbound.internal.verify.Rejections.assertRejected;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.Status;
import org.weberbound.internal.verify.RejectedException.Reason;

/** Each test spoils one thing in a sound result. */
class PlanCheckTest {
  private static final Problem PROBLEM =
      Problem.inPlane()
          .customer("a", new Location(0, 0), 2)
          .customer("b", new Location(3, 4), 3)
          .facility(Facility.of("fixed", 3).fixedAt(new Location(0, 0)))
          .facility(Facility.of("tied", 2).within(1, new Location(3, 5)))
          .costs(new double[][] {{1, 2}, {Problem.FORBIDDEN, 1}})
          .build();

  private final List<Site> sites =
      new ArrayList<>(List.of(site("fixed", 0, 0, 3), site("tied", 3, 4, 2)));
  private final List<Shipment> shipments =
      new ArrayList<>(
          List.of(
              new Shipment("fixed", "a", 2),
              new Shipment("fixed", "b", 1),
              new Shipment("tied", "b", 2)));
  private double cost = 10;
  private double bound = 9;
  private double gap = 0.1;
  private boolean geographic;

  @Test
  void acceptsASoundResult() {
    assertThatCode(this::check).doesNotThrowAnyException();
  }

  @Test
  void rejectsUnmetDemand() {
    shipments.remove(0);
    assertInfeasible("customer \"a\" receives 0.0, but needs 2.0");
  }

  @Test
  void rejectsTooMuchForACustomer() {
    shipments.add(new Shipment("fixed", "a", 1e-5));
    assertInfeasible("customer \"a\" receives 2.00001");
  }

  @Test
  void rejectsAnOverload() {
    shipments.set(1, new Shipment("tied", "b", 1));
    assertInfeasible("\"tied\" ships 3.0, over its capacity of 2.0");
  }

  @Test
  void rejectsAForbiddenLink() {
    shipments.set(0, new Shipment("tied", "a", 2));
    assertInfeasible("forbidden link");
  }

  @Test
  void rejectsANegativeAmountThatBalances() {
    shipments.addAll(List.of(new Shipment("fixed", "b", -1), new Shipment("fixed", "b", 1)));
    assertInfeasible("not positive");
  }

  @Test
  void rejectsAnUnknownCustomer() {
    shipments.add(new Shipment("fixed", "c", 1));
    assertInfeasible("to \"c\"");
  }

  @Test
  void rejectsAFixedSiteThatMoved() {
    sites.set(0, site("fixed", 1e-12, 0, 3));
    assertInfeasible("\"fixed\" stands 1.0E-12 from its place");
  }

  @Test
  void rejectsASiteBeyondItsRadius() {
    sites.set(1, site("tied", 3, 3.999, 2));
    assertInfeasible("may move 1.0");
  }

  @Test
  void rejectsSitesThatDoNotMatchTheFacilities() {
    sites.set(1, site("fixed", 0, 0, 3));
    assertInfeasible("\"fixed\" has two sites");
    sites.set(1, site("extra", 0, 0, 0));
    assertInfeasible("no facility \"extra\"");
    sites.remove(1);
    assertInfeasible("\"tied\" has no site");
  }

  @Test
  void rejectsSitesOnTheGlobeForAProblemInThePlane() {
    geographic = true;
    assertInfeasible("lat and lon");
  }

  @Test
  void rejectsAWrongCost() {
    cost = 9.9999;
    assertRejected(Reason.MISSTATED_RESULT, "costs 10.0, not 9.9999", this::check);
  }

  @Test
  void rejectsAWrongLoad() {
    sites.set(1, site("tied", 3, 4, 1));
    assertRejected(Reason.MISSTATED_RESULT, "load is given as 1.0", this::check);
  }

  @Test
  void rejectsAWrongGap() {
    gap = 0.01;
    assertRejected(Reason.MISSTATED_RESULT, "gap of 0.1, not 0.01", this::check);
  }

  @Test
  void rejectsABoundAboveTheCost() {
    bound = 11;
    assertRejected(Reason.RAISED_BOUND, "above the plan's own cost", this::check);
  }

  private void assertInfeasible(String detail) {
    assertRejected(Reason.INFEASIBLE_PLAN, detail, this::check);
  }

  private void check() {
    Result result =
        new Result(
            Status.TIME_LIMIT, cost, bound, sites, shipments, Rejections.STATISTICS, List.of());
    PlanCheck.check(PROBLEM, result, gap, geographic);
  }

  private static Site site(String id, double x, double y, double load) {
    return new Site(id, new Location(x, y), load, 0);
  }
}
