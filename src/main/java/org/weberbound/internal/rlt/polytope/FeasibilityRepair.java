package org.weberbound.internal.rlt.polytope;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/**
 * Mends a polytope that rounding has left empty. The solver accepts capacities such as three times
 * 1/3 for a demand of 1, and an empty root would "prove" whatever plan came first.
 */
public final class FeasibilityRepair {
  private static final int UNSEEN = -1;

  private final long[] room;
  private final long[][] flow;
  private final Links links;

  /** Which links may be used. */
  @FunctionalInterface
  public interface Links {
    boolean allows(int facility, int customer);
  }

  private FeasibilityRepair(long[] supply, int customers, Links links) {
    room = supply.clone();
    flow = new long[supply.length][customers];
    this.links = links;
  }

  /** Raises supplies by the least total that lets every demand be met. */
  public static void cover(long[] supply, long[] demand, Links links) {
    FeasibilityRepair network = new FeasibilityRepair(supply, demand.length, links);
    for (int j = 0; j < demand.length; j++) {
      long missing = network.serve(j, demand[j]);
      for (int i = 0; i < supply.length && missing > 0; i++) {
        if (links.allows(i, j)) {
          supply[i] += missing;
          network.flow[i][j] += missing;
          missing = 0;
        }
      }
    }
  }

  /** Ships along shortest augmenting paths, and returns what could not be shipped. */
  private long serve(int customer, long amount) {
    long missing = amount;
    while (missing > 0) {
      long shipped = augment(customer, missing);
      if (shipped == 0) {
        break;
      }
      missing -= shipped;
    }
    return missing;
  }

  private long augment(int customer, long limit) {
    int[] takesOn = new int[room.length];
    int[] relieves = new int[room.length];
    Arrays.fill(takesOn, UNSEEN);
    Queue<Integer> full = new ArrayDeque<>();
    int last = reach(customer, UNSEEN, takesOn, relieves, full);
    while (last == UNSEEN && !full.isEmpty()) {
      int facility = full.remove();
      for (int j = 0; j < flow[facility].length && last == UNSEEN; j++) {
        if (flow[facility][j] > 0) {
          last = reach(j, facility, takesOn, relieves, full);
        }
      }
    }
    return last == UNSEEN ? 0 : push(last, limit, takesOn, relieves);
  }

  /** Visits the facilities that could take a customer over, until one has room, and returns it. */
  private int reach(int customer, int from, int[] takesOn, int[] relieves, Queue<Integer> full) {
    for (int i = 0; i < room.length; i++) {
      if (takesOn[i] == UNSEEN && links.allows(i, customer)) {
        takesOn[i] = customer;
        relieves[i] = from;
        if (room[i] > 0) {
          return i;
        }
        full.add(i);
      }
    }
    return UNSEEN;
  }

  private long push(int last, long limit, int[] takesOn, int[] relieves) {
    long amount = Math.min(limit, room[last]);
    for (int i = last; relieves[i] != UNSEEN; i = relieves[i]) {
      amount = Math.min(amount, flow[relieves[i]][takesOn[i]]);
    }
    room[last] -= amount;
    for (int i = last; i != UNSEEN; i = relieves[i]) {
      flow[i][takesOn[i]] += amount;
      if (relieves[i] != UNSEEN) {
        flow[relieves[i]][takesOn[i]] -= amount;
      }
    }
    return amount;
  }
}
