package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.model.Customers;
import org.weberbound.internal.model.FreeRegion;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * Trial sites beyond the first plan's, for the root of a large instance. Prices are repaired only
 * around known sites, and the least value of any place counts for every facility. So without these,
 * the first rounds go to finding the places between the plan's sites, and their bounds are 20 to
 * 50% short.
 */
final class FirstSites {
  private FirstSites() {}

  /** Returns sites spread along the customers' curve, or none where rounds are cheap. */
  static List<TrialSite> of(Instance instance) {
    if (!CoarseParameters.TUNED.isLarge(instance)) {
      return List.of();
    }
    List<TrialSite> sites = new ArrayList<>();
    Customers customers = instance.customers;
    for (int g = 0; g < instance.groups().size(); g++) {
      Group group = instance.groups().get(g);
      int count =
          group.terms().region() instanceof FreeRegion
              ? Math.min(customers.count, CoarseParameters.TUNED.firstSites() * group.size())
              : 0;
      for (int k = 0; k < count; k++) {
        int j = (int) ((k + 0.5) / count * customers.count);
        sites.add(TrialSite.at(g, customers.x[j], customers.y[j], 0, Saturation.NONE));
      }
    }
    return sites;
  }
}
