package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import org.weberbound.internal.model.CustomerBlocks;
import org.weberbound.internal.model.Instance;

/**
 * Gives each customer to its cheapest facility at some prices, a block of neighbours at a time.
 * Only the few facilities that could win in a block are priced for each of its customers; a bound
 * on the others is all that transfers need.
 */
final class BlockAssignment {
  /** With fewer facilities, or fewer customers for each, too few are far enough to skip. */
  private static final int LEAST_FACILITIES = 12;

  private static final int LEAST_CUSTOMERS = 1_500;

  private final Instance instance;
  private final BlockRivals rivals;
  private final Allocation allocation;
  private final TransferTable transfers;

  /** By rival: the most that it charges a customer that it has won. */
  private final double[] dearestWon;

  BlockAssignment(Instance instance, Allocation allocation, TransferTable transfers) {
    this.instance = instance;
    this.allocation = allocation;
    this.transfers = transfers;
    rivals = new BlockRivals(instance);
    dearestWon = new double[instance.facilityCount];
  }

  static boolean suits(Instance instance) {
    return instance.facilityCount >= LEAST_FACILITIES
        && instance.customers.count >= LEAST_CUSTOMERS;
  }

  /** Assigns everyone, adds each facility's load to an array, and returns the effort. */
  long assign(ShippingCosts costs, double[] price, double[] load) {
    long work = 0;
    for (int block = 0; block * CustomerBlocks.SIZE < instance.customers.count; block++) {
      int size = rivals.find(costs, price, block);
      Arrays.fill(dearestWon, 0, rivals.count, Double.NEGATIVE_INFINITY);
      for (int k = 0; k < size; k++) {
        assign(block * CustomerBlocks.SIZE, k, price, load);
      }
      for (int r = 0; r < rivals.count; r++) {
        if (dearestWon[r] > Double.NEGATIVE_INFINITY) {
          transfers.enterBounds(rivals.facility[r], rivals.least, dearestWon[r]);
        }
      }
      work += 6L * instance.facilityCount + size * (20L + 5L * rivals.count);
    }
    return work;
  }

  private void assign(int first, int k, double[] price, double[] load) {
    int best = rivals.cheapest(k, price);
    int winner = rivals.facility[best];
    double own = rivals.cost[best][k];
    int link = allocation.link(winner, first + k);
    allocation.add(link, instance.customers.demand[first + k]);
    load[winner] += instance.customers.demand[first + k];
    dearestWon[best] = own > dearestWon[best] ? own : dearestWon[best];
    for (int r = 0; r < rivals.count; r++) {
      transfers.enter(winner, rivals.facility[r], link, rivals.cost[r][k] - own);
    }
  }
}
