package org.weberbound.internal.heuristic.allocation;

import org.weberbound.internal.model.CustomerBlocks;
import org.weberbound.internal.model.Instance;

/**
 * The few facilities that could be the cheapest for someone in a block of neighbours, with their
 * costs there.
 */
final class BlockRivals {
  /** By facility: less than it charges anyone in the block, or infinity for a rival. */
  final double[] least;

  // The rivals, and by each of them and by customer what a unit costs.
  final int[] facility;
  final double[][] cost;
  int count;

  private final Instance instance;
  private final CustomerBlocks blocks;

  BlockRivals(Instance instance) {
    this.instance = instance;
    blocks = instance.blocks();
    least = new double[instance.facilityCount];
    facility = new int[least.length];
    cost = new double[least.length][CustomerBlocks.SIZE];
  }

  /** Finds them at some capacity prices, and returns how many customers the block has. */
  int find(ShippingCosts costs, double[] price, int block) {
    int first = block * CustomerBlocks.SIZE;
    int size = Math.min(CustomerBlocks.SIZE, instance.customers.count - first);
    costs.toBlock(blocks, block, least);
    int nearest = 0;
    for (int i = 1; i < least.length; i++) {
      nearest = least[i] + price[i] < least[nearest] + price[nearest] ? i : nearest;
    }
    costs.fromFacility(nearest, first, size, cost[0]);
    double dearest = 0;
    for (int k = 0; k < size; k++) {
      dearest = cost[0][k] > dearest ? cost[0][k] : dearest;
    }
    facility[0] = nearest;
    count = 1;
    for (int i = 0; i < least.length; i++) {
      if (i != nearest && least[i] + price[i] < dearest + price[nearest]) {
        costs.fromFacility(i, first, size, cost[count]);
        facility[count++] = i;
      }
    }
    for (int r = 0; r < count; r++) {
      least[facility[r]] = Double.POSITIVE_INFINITY;
    }
    return size;
  }

  /** Returns the rival that is the cheapest for the block's k-th customer. */
  int cheapest(int k, double[] price) {
    int best = 0;
    for (int r = 1; r < count; r++) {
      best = cost[r][k] + price[facility[r]] < cost[best][k] + price[facility[best]] ? r : best;
    }
    return best;
  }
}
