package org.weberbound.internal.heuristic.allocation;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;

/**
 * A way to find shipments that obey the model as far as they can, for given sites. Not thread-safe.
 */
public interface Allocator {
  /** Returns the allocator that finds the best shipments under this instance's rules. */
  static Allocator bestFor(Instance instance) {
    return instance.basic ? new TransportationSolver(instance) : new NetworkAllocator(instance);
  }

  /** Returns a plan at these sites, or null if it finds none or is told to stop first. */
  @Nullable Plan allocate(Layout layout, BooleanSupplier stop);

  /** Returns the effort so far, in rough nanoseconds. */
  long work();
}
