package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** Rounds split shipments to a single source for each customer. Not thread-safe. */
final class SingleSourcing {
  private static final SourcingParameters TUNED = SourcingParameters.TUNED;

  /** With few links, every open facility is a choice. */
  private static final int FEW_LINKS = 400;

  private final Instance instance;
  private final double dearestLink;
  private long work;

  SingleSourcing(Instance instance, double dearestLink) {
    this.instance = instance;
    this.dearestLink = dearestLink;
  }

  long work() {
    return work;
  }

  /**
   * Starts from the layout's sources where it has allowed ones, and else from the largest
   * shipments.
   */
  Plan round(Plan split, Layout layout, BooleanSupplier stop) {
    ShippingCosts costs =
        new ShippingCosts(instance, layout, new double[layout.servicePrice.length], dearestLink);
    int count = instance.customers.count;
    int[] source = new int[count];
    double[] largest = new double[count];
    for (int k = 0; k < split.from.length; k++) {
      if (split.amount[k] > largest[split.to[k]]) {
        largest[split.to[k]] = split.amount[k];
        source[split.to[k]] = split.from[k];
      }
    }
    for (int j = 0; j < layout.source.length; j++) {
      int wanted = layout.source[j];
      source[j] =
          wanted != Layout.NO_SOURCE && costs.of(wanted, j) < costs.fine() ? wanted : source[j];
    }
    SourceSearch search = new SourceSearch(instance, layout.open, source, costs);
    offerChoices(search, source, split, layout, costs);
    search.run(new SplittableRandom(Double.doubleToLongBits(split.cost) + work), stop);
    work += search.work() + 10L * count * instance.facilityCount;
    Allocation whole = new Allocation(instance.facilityCount, count);
    whole.clear();
    for (int j = 0; j < count; j++) {
      whole.add(whole.link(source[j], j), instance.customers.demand[j]);
    }
    return whole.toPlan(layout.x, layout.y, split.capacityPrice, costs);
  }

  /**
   * Lets those customers move that lose least by it at the split plan's prices, for each unit and
   * in all.
   */
  private void offerChoices(
      SourceSearch search, int[] source, Plan split, Layout layout, ShippingCosts costs) {
    int count = source.length;
    int open = layout.openCount();
    int most = (long) open * count <= FEW_LINKS ? open : Math.min(open, TUNED.choices());
    ShippingCosts priced = new ShippingCosts(instance, layout, layout.servicePrice, dearestLink);
    int[][] choices = new int[count][];
    double[] regret = new double[count];
    double[] offer = new double[instance.facilityCount];
    for (int j = 0; j < count; j++) {
      priced.toCustomer(j, offer);
      for (int i = 0; i < offer.length; i++) {
        boolean fined = Math.abs(split.capacityPrice[i]) > costs.fine() / 4;
        offer[i] =
            offer[i] < priced.fine()
                ? offer[i] + (fined ? 0 : split.capacityPrice[i])
                : Double.POSITIVE_INFINITY;
      }
      double own = offer[source[j]];
      offer[source[j]] = Double.POSITIVE_INFINITY;
      regret[j] =
          (Arrays.stream(offer).min().orElseThrow() - own)
              * Math.sqrt(instance.customers.demand[j]);
      choices[j] = cheapest(offer, source[j], most);
    }
    double[] sorted = regret.clone();
    Arrays.sort(sorted);
    double limit =
        sorted[
            Math.min(count, Math.max(TUNED.leastMovable(), TUNED.movablePerFacility() * open)) - 1];
    for (int j = 0; j < count; j++) {
      if (choices[j].length > 1 && !(regret[j] > limit)) {
        search.allow(j, choices[j], regret[j] / Math.sqrt(instance.customers.demand[j]));
      }
    }
  }

  /** Returns the present source and then the best finite offers, which it overwrites. */
  private static int[] cheapest(double[] offer, int present, int most) {
    int[] found = new int[most];
    found[0] = present;
    for (int k = 1; k < most; k++) {
      for (int i = 1; i < offer.length; i++) {
        found[k] = offer[i] < offer[found[k]] ? i : found[k];
      }
      if (offer[found[k]] == Double.POSITIVE_INFINITY) {
        return Arrays.copyOf(found, k);
      }
      offer[found[k]] = Double.POSITIVE_INFINITY;
    }
    return found;
  }
}
