package org.weberbound.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.SamplePlans;

/** Plans with more customers than a page can name, made without solving. */
final class CrowdedPlans {
  static final int SITES = 4;

  private CrowdedPlans() {}

  /**
   * Customer j has the demand j, and lies within {@code spread} of site j mod 4, which serves it.
   */
  static PlanFigures of(int customers, String idEnding, double spread) {
    Random random = new Random(1);
    Problem.Builder problem = Problem.inPlane().facilities(SITES, Facility.UNLIMITED);
    List<Shipment> shipments = new ArrayList<>();
    double[] loads = new double[SITES];
    for (int j = 0; j < customers; j++) {
      int i = j % SITES;
      Location at = new Location(i + spread * random.nextDouble(), spread * random.nextDouble());
      problem.customer(j + idEnding, at, j);
      if (j > 0) {
        shipments.add(new Shipment("f" + (i + 1), j + idEnding, j));
        loads[i] += j;
      }
    }
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < SITES; i++) {
      sites.add(new Site("f" + (i + 1), new Location(i, 0), loads[i], 0));
    }
    return new PlanFigures(problem.build(), SamplePlans.result(1, 1, sites, shipments));
  }
}
