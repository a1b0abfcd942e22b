package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/**
 * Optimal shipments for fixed sites. Every customer first goes to its cheapest facility at the
 * given capacity prices; shortest paths over the facilities then move overloads away, raising
 * prices as they go. Good prices leave little to move. Not thread-safe.
 *
 * <p>Unused capacity is held by one more node, the reserve, whose price is the zero of all prices.
 * A facility that can leave no more unused is at its minimum load, and its price may fall below
 * that zero.
 */
public final class TransportationSolver implements Allocator {
  /** An overload below this share of a capacity is rounding. */
  private static final double TOLERANCE = 1e-13;

  private static final int NONE = -1;
  private static final int PATHS_BETWEEN_STOP_CHECKS = 64;

  private final Instance instance;
  private final int reserve;
  private final Allocation allocation;
  private final TransferTable transfers;
  private final @Nullable BlockAssignment byBlocks;
  private final @Nullable NearTransfers near;

  /**
   * With lists of near transfers: labelled nodes, and as ~node the settled ones that have transfers
   * left to try.
   */
  private final IntHeap frontier = new IntHeap();

  private final double[] price;
  private final double[] excess;
  private final double[] unused;

  /** By facility: the most that it may leave unused. */
  private final double[] mostUnused;

  private final double[] customerCosts;
  private final double[] label;
  private final int[] previous;

  /** The labels again, but infinite once a node is settled. */
  private final double[] open;

  private final boolean[] settled;
  private final int[] settledOrder;
  private int settledCount;
  private long work;

  public TransportationSolver(Instance instance) {
    this.instance = instance;
    reserve = instance.facilityCount;
    allocation = new Allocation(reserve, instance.customers.count);
    transfers = new TransferTable(reserve, allocation);
    byBlocks =
        BlockAssignment.suits(instance)
            ? new BlockAssignment(instance, allocation, transfers)
            : null;
    price = new double[reserve + 1];
    near = NearTransfers.suits(reserve) ? new NearTransfers(reserve, transfers, price) : null;
    excess = new double[reserve + 1];
    unused = new double[reserve];
    mostUnused = new double[reserve];
    customerCosts = new double[reserve];
    label = new double[reserve + 1];
    previous = new int[reserve + 1];
    settled = new boolean[reserve + 1];
    open = new double[reserve + 1];
    settledOrder = new int[reserve + 1];
  }

  /** Returns the best plan for these sites. It overloads facilities only if no plan is feasible. */
  public Plan solve(double[] x, double[] y) {
    return solve(x, y, new double[reserve]);
  }

  /** As {@link #solve(double[], double[])}, starting from a guess at the capacity prices. */
  public Plan solve(double[] x, double[] y, double[] prices) {
    ShippingCosts costs = new ShippingCosts(instance, x, y);
    assign(costs, prices);
    balance(costs, () -> false);
    return toPlan(x, y, costs);
  }

  @Override
  public @Nullable Plan allocate(Layout layout, BooleanSupplier stop) {
    return ship(layout, new ShippingCosts(instance, layout.x, layout.y), stop);
  }

  /**
   * Returns the best shipments at these costs, which break limits on loads only if they must, or
   * null if told to stop.
   */
  @Nullable Plan ship(Layout layout, ShippingCosts costs, BooleanSupplier stop) {
    assign(costs, layout.capacityPrice);
    return balance(costs, stop) ? toPlan(layout.x, layout.y, costs) : null;
  }

  @Override
  public long work() {
    return work;
  }

  private Plan toPlan(double[] x, double[] y, ShippingCosts costs) {
    double[] capacityPrice = new double[reserve];
    double zero = instance.basic ? least(price) : price[reserve];
    for (int i = 0; i < reserve; i++) {
      capacityPrice[i] = costs.isOpen(i) ? price[i] - zero : 0;
    }
    return allocation.toPlan(x, y, capacityPrice, costs);
  }

  private double least(double[] prices) {
    double least = prices[0];
    for (int i = 1; i < reserve; i++) {
      least = Math.min(least, prices[i]);
    }
    return least;
  }

  private void assign(ShippingCosts costs, double[] prices) {
    allocation.clear();
    transfers.clear();
    if (near != null) {
      near.forgetAll();
    }
    double zero = instance.basic ? least(prices) : 0;
    for (int i = 0; i < reserve; i++) {
      FacilityTerms terms = instance.terms(i);
      // Prices that hold a fine would only drown the costs.
      double guess =
          instance.basic || Math.abs(prices[i]) < costs.fine() / 4 ? prices[i] - zero : 0;
      price[i] =
          (guess > 0 ? terms.capacitated() : terms.minLoad() > 0) && costs.isOpen(i) ? guess : 0;
      excess[i] = costs.isOpen(i) ? -terms.capacity() : 0;
      mostUnused[i] =
          instance.basic ? Double.POSITIVE_INFINITY : Math.max(0, -excess[i] - terms.minLoad());
    }
    if (byBlocks != null) {
      work += byBlocks.assign(costs, price, excess);
    } else {
      for (int j = 0; j < instance.customers.count; j++) {
        assignToCheapest(j, costs);
      }
      work += (long) instance.customers.count * (20 + 3 * reserve);
    }
    fillReserve();
  }

  /** Hands the reserve the capacity that may stay unused at the starting prices. */
  private void fillReserve() {
    price[reserve] = 0;
    excess[reserve] = 0;
    for (int i = 0; i < reserve; i++) {
      unused[i] =
          price[i] > 0
              ? 0
              : Math.min(mostUnused[i], price[i] < 0 ? mostUnused[i] : Math.max(0, -excess[i]));
      excess[i] += unused[i];
      excess[reserve] -= excess[i];
    }
  }

  private void assignToCheapest(int customer, ShippingCosts costs) {
    costs.toCustomer(customer, customerCosts);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < reserve; i++) {
      double offer = customerCosts[i] + price[i];
      if (offer < least) {
        least = offer;
        best = i;
      }
    }
    int link = allocation.link(best, customer);
    allocation.add(link, instance.customers.demand[customer]);
    excess[best] += instance.customers.demand[customer];
    transfers.enter(best, link, customerCosts);
  }

  private boolean balance(ShippingCosts costs, BooleanSupplier stop) {
    int paths = 0;
    for (int source = 0; source <= reserve; source++) {
      while (excess[source] > rounding(source)) {
        int sink = nearestShortage(source, costs);
        if (sink == NONE) {
          break;
        }
        for (int k = 0; k < settledCount; k++) {
          price[settledOrder[k]] += label[sink] - label[settledOrder[k]];
        }
        augment(source, sink, costs);
        if (++paths % PATHS_BETWEEN_STOP_CHECKS == 0 && stop.getAsBoolean()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the amount that counts as nothing at a node: moving such crumbs would never end. */
  private double rounding(int node) {
    return TOLERANCE
        * (node == reserve ? instance.customers.totalDemand : instance.terms(node).capacity());
  }

  /** Dijkstra's search on reduced costs, to the first node that can take more. */
  private int nearestShortage(int source, ShippingCosts costs) {
    Arrays.fill(label, Double.POSITIVE_INFINITY);
    Arrays.fill(settled, false);
    Arrays.fill(open, Double.POSITIVE_INFINITY);
    settledCount = 0;
    frontier.clear();
    label[source] = 0;
    int node = source;
    while (node != NONE && excess[node] >= -rounding(node)) {
      settled[node] = true;
      open[node] = Double.POSITIVE_INFINITY;
      settledOrder[settledCount++] = node;
      node = relaxFrom(node);
      while (node != NONE
          && node != reserve
          && previous[node] != reserve
          && transfers.isStale(previous[node], node)) {
        work += (byBlocks == null ? 0 : 15L) * transfers.refresh(previous[node], node, costs);
        relabel(node);
        node = nearestUnsettled();
        work += 200 + reserve;
      }
    }
    work += 100 + settledCount * (near == null ? 3L * reserve : 200);
    return node;
  }

  /** Returns the nearest node that is not settled then, found in the same pass. */
  private int relaxFrom(int node) {
    double base = label[node] - price[node];
    if (node == reserve) {
      for (int to = 0; to < reserve; to++) {
        relax(node, to, base + fromReserve(to) + price[to]);
      }
      return nearestUnsettled();
    }
    if (unused[node] > rounding(node)) {
      relax(node, reserve, base + price[reserve]);
    }
    if (near != null) {
      relaxNear(near, node);
      return nearestInFrontier(near);
    }
    double[] extra = transfers.extraCosts(node);
    double least = open[reserve];
    int nearest = least < Double.POSITIVE_INFINITY ? reserve : NONE;
    for (int to = reserve - 1; to >= 0; to--) {
      relax(node, to, base + extra[to] + price[to]);
      if (open[to] < least) {
        least = open[to];
        nearest = to;
      }
    }
    return nearest;
  }

  private void relaxNear(NearTransfers lists, int from) {
    if (!lists.isCurrent(from)) {
      lists.list(from);
      work += 2L * reserve;
    }
    double base = label[from] - price[from];
    double[] extra = transfers.extraCosts(from);
    for (int to : lists.near(from)) {
      relax(from, to, base + extra[to] + price[to]);
    }
    frontier.add(base + lists.floor(from), ~from);
  }

  private int nearestInFrontier(NearTransfers lists) {
    while (!frontier.isEmpty() && frontier.topKey() < Double.POSITIVE_INFINITY) {
      int node = frontier.top();
      double length = frontier.topKey();
      if (node >= 0 && length == open[node]) {
        return node;
      }
      frontier.removeTop();
      if (node < 0) {
        relaxFar(lists, ~node, length);
      }
    }
    return NONE;
  }

  /**
   * The search has reached a floor. That may only be out of date; if not, every transfer is tried.
   */
  private void relaxFar(NearTransfers lists, int from, double reached) {
    lists.list(from);
    work += 2L * reserve;
    double base = label[from] - price[from];
    if (base + lists.floor(from) > reached) {
      relaxNear(lists, from);
      return;
    }
    double[] extra = transfers.extraCosts(from);
    for (int to = 0; to < reserve; to++) {
      relax(from, to, base + extra[to] + price[to]);
    }
    work += 5L * reserve;
  }

  private double fromReserve(int to) {
    return mostUnused[to] - unused[to] > rounding(to) ? 0 : Double.POSITIVE_INFINITY;
  }

  private void relabel(int to) {
    label[to] = Double.POSITIVE_INFINITY;
    open[to] = Double.POSITIVE_INFINITY;
    for (int k = 0; k < settledCount; k++) {
      int from = settledOrder[k];
      double extra = from == reserve ? fromReserve(to) : transfers.extraCosts(from)[to];
      relax(from, to, label[from] - price[from] + extra + price[to]);
    }
  }

  private void relax(int from, int to, double length) {
    if (length < label[to] && !settled[to]) {
      label[to] = length;
      open[to] = length;
      previous[to] = from;
      if (near != null) {
        frontier.add(length, to);
      }
    }
  }

  private int nearestUnsettled() {
    if (near != null) {
      return nearestInFrontier(near);
    }
    int nearest = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int node = reserve; node >= 0; node--) {
      if (open[node] < least) {
        least = open[node];
        nearest = node;
      }
    }
    return nearest;
  }

  private void augment(int source, int sink, ShippingCosts costs) {
    double amount = Math.min(excess[source], -excess[sink]);
    for (int to = sink; to != source; to = previous[to]) {
      int from = previous[to];
      if (from == reserve) {
        amount = Math.min(amount, mostUnused[to] - unused[to]);
      } else {
        amount =
            Math.min(
                amount, to == reserve ? unused[from] : allocation.amount(transfers.link(from, to)));
      }
    }
    // Walking back from the sink, a facility gives its customer away before it gets another.
    for (int to = sink; to != source; to = previous[to]) {
      int from = previous[to];
      if (from == reserve) {
        unused[to] += amount;
      } else if (to == reserve) {
        unused[from] -= amount;
      } else {
        transfer(transfers.link(from, to), to, amount, costs);
      }
    }
    excess[source] -= amount;
    excess[sink] += amount;
  }

  private void transfer(int link, int to, double amount, ShippingCosts costs) {
    int customer = allocation.customer(link);
    double left = allocation.amount(link);
    // Decimal amounts leave crumbs, which would show as shipments of 1e-17.
    double moved = left - amount <= TOLERANCE * instance.customers.demand[customer] ? left : amount;
    allocation.add(link, -moved);
    int target = allocation.link(to, customer);
    if (allocation.amount(target) <= 0) {
      costs.toCustomer(customer, customerCosts);
      transfers.enter(to, target, customerCosts);
      if (near != null) {
        near.forget(to);
      }
    }
    allocation.add(target, moved);
    work += 50 + 3L * reserve;
  }
}
