package org.weberbound.internal.heuristic.allocation;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/** A way to find shipments that obey the model, for given sites. Not thread-safe. */
public interface Allocator {
  /** Returns the allocator that finds the best shipments under this instance's rules. */
  static Allocator bestFor(Instance instance) {
    return new TransportationSolver(instance);
  }

  /**
   * Returns a plan at these sites, or null if it finds none or is told to stop first.
   *
   * @param capacityPrices a guess at each facility's, from which the search starts
   */
  @Nullable Plan allocate(double[] x, double[] y, double[] capacityPrices, BooleanSupplier stop);

  /** Returns the effort so far, in rough nanoseconds. */
  long work();
}
