package org.weberbound.internal.heuristic.allocation;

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
 * <p>A facility that can leave no more unused is at its minimum load, and its price may fall below
 * zero.
 */
public final class TransportationSolver implements Allocator {

  private static final int PATHS_BETWEEN_STOP_CHECKS = 64;

  private final Instance instance;
  private final int reserve;
  private final Allocation allocation;
  private final TransferTable transfers;
  private final @Nullable BlockAssignment byBlocks;
  private final LoadBalance nodes;
  private final PathSearch paths;
  private final double[] customerCosts;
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
    nodes = new LoadBalance(instance);
    // Without blocks, the assignment has already counted every link's price.
    int workPerRefreshed = byBlocks == null ? 0 : 15;
    paths =
        NearTransfers.suits(reserve)
            ? new NearPathSearch(nodes, transfers, workPerRefreshed)
            : new DensePathSearch(nodes, transfers, workPerRefreshed);
    customerCosts = new double[reserve];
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
    return work + paths.work;
  }

  private Plan toPlan(double[] x, double[] y, ShippingCosts costs) {
    double[] capacityPrice = new double[reserve];
    double zero = instance.basic ? least(nodes.price) : nodes.price[reserve];
    for (int i = 0; i < reserve; i++) {
      capacityPrice[i] = costs.isOpen(i) ? nodes.price[i] - zero : 0;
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
    paths.reassigned();
    double zero = instance.basic ? least(prices) : 0;
    for (int i = 0; i < reserve; i++) {
      FacilityTerms terms = instance.terms(i);
      // Prices that hold a fine would only drown the costs.
      double guess =
          instance.basic || Math.abs(prices[i]) < costs.fine() / 4 ? prices[i] - zero : 0;
      nodes.price[i] =
          (guess > 0 ? terms.capacitated() : terms.minLoad() > 0) && costs.isOpen(i) ? guess : 0;
      nodes.excess[i] = costs.isOpen(i) ? -terms.capacity() : 0;
      nodes.mostUnused[i] =
          instance.basic
              ? Double.POSITIVE_INFINITY
              : Math.max(0, -nodes.excess[i] - terms.minLoad());
    }
    if (byBlocks != null) {
      work += byBlocks.assign(costs, nodes.price, nodes.excess);
    } else {
      for (int j = 0; j < instance.customers.count; j++) {
        assignToCheapest(j, costs);
      }
      work += (long) instance.customers.count * (20 + 3 * reserve);
    }
    nodes.fillReserve();
  }

  private void assignToCheapest(int customer, ShippingCosts costs) {
    costs.toCustomer(customer, customerCosts);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < reserve; i++) {
      double offer = customerCosts[i] + nodes.price[i];
      if (offer < least) {
        least = offer;
        best = i;
      }
    }
    int link = allocation.link(best, customer);
    allocation.add(link, instance.customers.demand[customer]);
    nodes.excess[best] += instance.customers.demand[customer];
    transfers.enter(best, link, customerCosts);
  }

  private boolean balance(ShippingCosts costs, BooleanSupplier stop) {
    int moved = 0;
    for (int source = 0; source <= reserve; source++) {
      while (nodes.isOverloaded(source)) {
        int sink = paths.nearestShortage(source, costs);
        if (sink == PathSearch.NONE) {
          break;
        }
        augment(source, sink, costs);
        if (++moved % PATHS_BETWEEN_STOP_CHECKS == 0 && stop.getAsBoolean()) {
          return false;
        }
      }
    }
    return true;
  }

  private void augment(int source, int sink, ShippingCosts costs) {
    double amount = Math.min(nodes.excess[source], -nodes.excess[sink]);
    for (int to = sink; to != source; to = paths.previous(to)) {
      int from = paths.previous(to);
      if (from == reserve) {
        amount = Math.min(amount, nodes.mostUnused[to] - nodes.unused[to]);
      } else {
        amount =
            Math.min(
                amount,
                to == reserve ? nodes.unused[from] : allocation.amount(transfers.link(from, to)));
      }
    }
    // Walking back from the sink, a facility gives its customer away before it gets another.
    for (int to = sink; to != source; to = paths.previous(to)) {
      int from = paths.previous(to);
      if (from == reserve) {
        nodes.unused[to] += amount;
      } else if (to == reserve) {
        nodes.unused[from] -= amount;
      } else {
        transfer(transfers.link(from, to), to, amount, costs);
      }
    }
    nodes.excess[source] -= amount;
    nodes.excess[sink] += amount;
  }

  private void transfer(int link, int to, double amount, ShippingCosts costs) {
    int customer = allocation.customer(link);
    double left = allocation.amount(link);
    // Decimal amounts leave crumbs, which would show as shipments of 1e-17.
    double moved =
        left - amount <= LoadBalance.TOLERANCE * instance.customers.demand[customer]
            ? left
            : amount;
    allocation.add(link, -moved);
    int target = allocation.link(to, customer);
    if (allocation.amount(target) <= 0) {
      costs.toCustomer(customer, customerCosts);
      transfers.enter(to, target, customerCosts);
      paths.gained(to);
    }
    allocation.add(target, moved);
    work += 50 + 3L * reserve;
  }
}
