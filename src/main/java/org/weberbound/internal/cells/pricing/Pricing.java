package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.LagrangianSum;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Instance;

/**
 * Evaluates the Lagrangian bound at given prices, and finds better sites on the way. Each round
 * starts from the regions' boxes again, so no cell outlives the prices that made it necessary.
 */
public final class Pricing {
  private static final int WORK_PER_CELL = 120;

  private final NodeInstance nodeInstance;
  private final Valuers valuers;
  private final Engine engine;
  private final Cells cells;
  private long work;

  public Pricing(NodeInstance nodeInstance, Valuers valuers, Engine engine, Cells cells) {
    this.nodeInstance = nodeInstance;
    this.valuers = valuers;
    this.engine = engine;
    this.cells = cells;
  }

  public long work() {
    return work;
  }

  /**
   * Returns the last round's cells: a leaf's value includes its surcharge, a parent's is infinite.
   */
  public Cells cells() {
    return cells;
  }

  /**
   * Returns a proven floor under each group's value at the prices that the pool ends with, or null
   * if told to stop first. Unless the floors close the node, the pool then looks for new sites.
   */
  public double @Nullable [] floors(
      Placements placements, SitePool pool, Tolerances tolerances, BooleanSupplier stop) {
    Instance instance = nodeInstance.instance;
    CellBounds bounds = new CellBounds(nodeInstance, valuers, engine, cells, pool, stop);
    bounds.cover(placements);
    boolean complete = new Refinement(instance, bounds, pool, tolerances).run(stop);
    work +=
        cells.size
            * (WORK_PER_CELL
                + 3L * instance.customers.count / instance.facilityCount
                + instance.customers.count / 50);
    if (!complete) {
      return null;
    }
    double[] floors = new double[instance.groups().size()];
    Arrays.fill(floors, Double.POSITIVE_INFINITY);
    for (int cell = 0; cell < cells.size; cell++) {
      if (!(cells.value[cell] >= floors[cells.group[cell]])) {
        floors[cells.group[cell]] = Math.min(floors[cells.group[cell]], cells.value[cell]);
      }
    }
    double termError = LagrangianSum.termError(pool.prices());
    Arrays.setAll(
        floors,
        g -> Math.min(placements.valueIfAbsent(g), LagrangianSum.lowered(floors[g], termError)));
    if (LagrangianSum.total(instance, placements, pool.prices(), floors) < tolerances.cutoff()) {
      pool.explore(bounds);
    }
    return floors;
  }
}
