package org.weberbound.internal.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.weberbound.internal.output.PlanFigures;

/**
 * The customers as a page of less than 10 MB can hold them: all by name if they fit, and otherwise
 * each site's largest by name and the rest in bins.
 *
 * @param named the positions of the customers that are shown one by one, in order
 * @param bins the positions of the others, by bin
 */
record MapDots(int[] named, List<int[]> bins) {
  /** What the scripts and the outlines leave of the limit, with some to spare. */
  private static final long FREE_BYTES = 8_000_000;

  /** The most that a site takes, in its table and on the map. */
  private static final int SITE_BYTES = 3_000;

  private static final int BIN_BYTES = 130;
  private static final int MAX_BINS = 40_000;
  private static final int NAMED_BESIDE_BINS = 5_000;

  /**
   * The most that {@link DotColumns} writes for a customer without its text, and for a shipment.
   */
  private static final int CUSTOMER_BYTES = 85;

  private static final int SHIPMENT_BYTES = 45;
  private static final int ESCAPE_BYTES = 6;

  /** Returns the dots of networks that serve the same customers. The first is the plan. */
  static MapDots of(List<PlanFigures> networks) {
    int customers = networks.get(0).problem().customers().size();
    int[] all = IntStream.range(0, customers).toArray();
    long sites = networks.stream().mapToLong(network -> network.facilities().size()).sum();
    long room = FREE_BYTES - SITE_BYTES * sites;
    if (fitting(networks, all, room) == customers) {
      return new MapDots(all, List.of());
    }
    int[] wanted = largestOfEachSite(networks.get(0));
    long roomForNames = room / 4;
    BitSet named = new BitSet(customers);
    IntStream.of(wanted).limit(fitting(networks, wanted, roomForNames)).forEach(named::set);
    int[] rest = IntStream.of(all).filter(j -> !named.get(j)).toArray();
    int bins = (int) Math.min(MAX_BINS, (room - roomForNames) / BIN_BYTES);
    return new MapDots(named.stream().toArray(), new GridBins(networks, rest).atMost(bins));
  }

  /** Returns every site's largest customer, then every site's second largest, and so on. */
  private static int[] largestOfEachSite(PlanFigures plan) {
    int each = NAMED_BESIDE_BINS / plan.facilities().size();
    Comparator<Integer> smallestFirst = Comparator.comparingDouble(plan::demand);
    List<PriorityQueue<Integer>> kept = new ArrayList<>();
    plan.facilities().forEach(facility -> kept.add(new PriorityQueue<>(smallestFirst)));
    for (int j = 0; j < plan.problem().customers().size(); j++) {
      if (plan.mainSupplier(j) >= 0) {
        PriorityQueue<Integer> own = kept.get(plan.mainSupplier(j));
        if (own.size() < each) {
          own.add(j);
        } else if (plan.demand(j) > plan.demand(own.element())) {
          own.remove();
          own.add(j);
        }
      }
    }
    List<List<Integer>> ranked =
        kept.stream().map(own -> own.stream().sorted(smallestFirst.reversed()).toList()).toList();
    return IntStream.range(0, each)
        .flatMap(
            rank -> ranked.stream().filter(own -> rank < own.size()).mapToInt(own -> own.get(rank)))
        .toArray();
  }

  /** Returns how many of these customers, from the first on, fit into so many bytes. */
  private static int fitting(List<PlanFigures> networks, int[] customers, long bytes) {
    PlanFigures plan = networks.get(0);
    long used = 0;
    for (int k = 0; k < customers.length; k++) {
      int j = customers[k];
      used += CUSTOMER_BYTES + bytes(plan.customerId(j));
      used += bytes(plan.details().name(j)) + bytes(plan.details().city(j));
      for (PlanFigures network : networks) {
        used += (long) SHIPMENT_BYTES * network.supplierCount(j);
      }
      if (used > bytes) {
        return k;
      }
    }
    return customers.length;
  }

  private static int bytes(String text) {
    return Names.clipped(text)
        .chars()
        .map(unit -> unit < ' ' || unit > '~' || "<\"\\".indexOf(unit) >= 0 ? ESCAPE_BYTES : 1)
        .sum();
  }
}
