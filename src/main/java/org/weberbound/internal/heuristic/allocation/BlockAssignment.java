package org.weberbound.internal.heuristic.allocation;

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
  private final CustomerBlocks blocks;
  private final Allocation allocation;
  private final TransferTable transfers;

  /** By facility: less than it charges anyone in the block. */
  private final double[] least;

  // The facilities that could win, and by each of them and by customer what a unit costs.
  private final int[] rivals;
  private final double[][] rivalCosts;
  private int rivalCount;

  /** By rival: the most that it charges a customer that it has won. */
  private final double[] dearestWon;

  BlockAssignment(Instance instance, Allocation allocation, TransferTable transfers) {
    this.instance = instance;
    this.allocation = allocation;
    this.transfers = transfers;
    blocks = CustomerBlocks.of(instance);
    least = new double[instance.facilityCount];
    rivals = new int[least.length];
    rivalCosts = new double[least.length][CustomerBlocks.SIZE];
    dearestWon = new double[least.length];
  }

  static boolean suits(Instance instance) {
    return instance.facilityCount >= LEAST_FACILITIES
        && instance.customers.count >= LEAST_CUSTOMERS;
  }

  /** Assigns everyone, adds each facility's load to an array, and returns the effort. */
  long assign(ShippingCosts costs, double[] price, double[] load) {
    long work = 0;
    for (int block = 0; block < blocks.count; block++) {
      int first = block * CustomerBlocks.SIZE;
      int size = Math.min(CustomerBlocks.SIZE, instance.customers.count - first);
      findRivals(costs, price, block, size);
      for (int k = 0; k < size; k++) {
        assign(first, k, price, load);
      }
      for (int r = 0; r < rivalCount; r++) {
        if (dearestWon[r] > Double.NEGATIVE_INFINITY) {
          transfers.enterBounds(rivals[r], least, dearestWon[r]);
        }
      }
      work += 6L * least.length + size * (20L + 5L * rivalCount);
    }
    return work;
  }

  /** Leaves the bounds of all but the rivals, which get infinity. */
  private void findRivals(ShippingCosts costs, double[] price, int block, int size) {
    costs.toBlock(blocks, block, least);
    int nearest = 0;
    for (int i = 1; i < least.length; i++) {
      nearest = least[i] + price[i] < least[nearest] + price[nearest] ? i : nearest;
    }
    costs.fromFacility(nearest, block * CustomerBlocks.SIZE, size, rivalCosts[0]);
    double dearest = 0;
    for (int k = 0; k < size; k++) {
      dearest = rivalCosts[0][k] > dearest ? rivalCosts[0][k] : dearest;
    }
    rivals[0] = nearest;
    rivalCount = 1;
    for (int i = 0; i < least.length; i++) {
      if (i != nearest && least[i] + price[i] < dearest + price[nearest]) {
        costs.fromFacility(i, block * CustomerBlocks.SIZE, size, rivalCosts[rivalCount]);
        rivals[rivalCount++] = i;
      }
    }
    for (int r = 0; r < rivalCount; r++) {
      least[rivals[r]] = Double.POSITIVE_INFINITY;
      dearestWon[r] = Double.NEGATIVE_INFINITY;
    }
  }

  private void assign(int first, int k, double[] price, double[] load) {
    int best = 0;
    for (int r = 1; r < rivalCount; r++) {
      best =
          rivalCosts[r][k] + price[rivals[r]] < rivalCosts[best][k] + price[rivals[best]]
              ? r
              : best;
    }
    double own = rivalCosts[best][k];
    int link = allocation.link(rivals[best], first + k);
    allocation.add(link, instance.customers.demand[first + k]);
    load[rivals[best]] += instance.customers.demand[first + k];
    dearestWon[best] = own > dearestWon[best] ? own : dearestWon[best];
    for (int r = 0; r < rivalCount; r++) {
      transfers.enter(rivals[best], rivals[r], link, rivalCosts[r][k] - own);
    }
  }
}
