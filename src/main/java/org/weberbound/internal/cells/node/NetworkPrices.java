package org.weberbound.internal.cells.node;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.SiteRegion;
import org.weberbound.internal.model.Slack;

/**
 * The multipliers of the rules beyond the basic model. Nobody changes them.
 *
 * @param service π ≥ 0 for each service level, on each unit served from too far
 * @param place κ > 0 for some of the candidates' places, on each facility that stands there
 * @param whole whether a facility answers the prices with whole customers only
 */
public record NetworkPrices(double[] service, SortedMap<Integer, Double> place, boolean whole) {
  public static final NetworkPrices NONE = of(new double[0]);

  public static NetworkPrices of(double[] service) {
    return new NetworkPrices(service, Collections.emptySortedMap(), false);
  }

  public NetworkPrices wholly() {
    return new NetworkPrices(service, place, true);
  }

  /** Returns κ for a facility in this region at this site. */
  public double at(SiteRegion region, double x, double y) {
    return !place.isEmpty() && region instanceof Candidates candidates
        ? place.getOrDefault(candidates.placeAt(x, y), 0.0)
        : 0;
  }

  /** Returns what L gives back for the amounts and the places that the rules allow. */
  double refund(Instance instance) {
    double sum = 0;
    for (int level = 0; level < service.length; level++) {
      sum +=
          service[level]
              * (instance.rules.levels().get(level).allowance()
                  + Slack.BOUND * instance.customers.totalDemand);
    }
    for (Map.Entry<Integer, Double> priced : place.entrySet()) {
      sum +=
          priced.getValue()
              * Objects.requireNonNull(instance.rules.candidates()).sources[priced.getKey()].length;
    }
    return sum;
  }
}
