package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.LagrangianSum;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.kernel.cells.KernelBounder;
import org.weberbound.internal.kernel.cells.KernelData;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * Evaluates the Lagrangian bound at given prices: refines each group's region from its boxes down
 * until the cells' bounds are close to the best site known, and finds better sites on the way. Each
 * round starts from the boxes again, so no cell outlives the prices that made it necessary.
 */
public final class Pricing {
  /** A round settles for the bound that it has past these cells: so many, and more if cheap. */
  private static final int CELL_BUDGET = 300_000;

  private static final int CELLS_PER_FACILITY = 1000;
  private static final int CHEAP_PAIRS = 10_000_000;

  /** Cells times customers in one job, so that a stop is noticed within a fraction of a second. */
  private static final double MAX_JOB_PAIRS = 2e9;

  /** Cells that may hide a better site are refined to this share of a facility's reach. */
  private static final double EXPLORED_SIZE = 0.4;

  /**
   * At each level, so many such cells are cut for each facility of a group after the first, and
   * one.
   */
  private static final double EXPLORED_PER_FACILITY = 3;

  /** A region with fewer boxes than this for each facility is cut finer when cells are dropped. */
  private static final int BOXES_PER_FACILITY = 8;

  /** Well above the margins of the bound in doubles, as a share of a value. */
  private static final double DOUBLE_NOISE = 3e-11;

  private static final int WORK_PER_CELL = 120;

  /**
   * Doubles are slow, so the floats' noise is accepted while the shortfall is this many times it.
   */
  private static final double NOISY_ROOMS = 8;

  public static final LongAdder ROUNDS = new LongAdder();

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final List<Group> groups;
  private final KernelData data;
  private final Engine engine;
  private final CellSplitter splitter;
  private final PreciseBounder precise;
  private final Cells cells;
  private final int maxCells;
  private long work;

  public Pricing(NodeInstance nodeInstance, Engine engine, Cells cells) {
    this.cells = cells;
    this.nodeInstance = nodeInstance;
    this.engine = engine;
    instance = nodeInstance.instance;
    groups = instance.groups();
    data = nodeInstance.data;
    splitter = new CellSplitter(instance, nodeInstance.kinks);
    maxCells =
        CELL_BUDGET
            + CELLS_PER_FACILITY * instance.facilityCount
            + CHEAP_PAIRS / (instance.customers.count + 10);
    precise = new PreciseBounder(instance);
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

  /** Returns a proven floor under each group's value, or null if told to stop first. */
  public double @Nullable [] floors(
      Placements placements,
      Prices prices,
      SitePool pool,
      Tolerances tolerances,
      BooleanSupplier stop) {
    Round round = new Round(placements, prices, pool, tolerances);
    int first = 0;
    while (first < cells.size) {
      int end = cells.size;
      if (!round.bound(first, stop)) {
        return null;
      }
      round.refine(first, end);
      first = end;
    }
    double[] floors = new double[groups.size()];
    Arrays.fill(floors, Double.POSITIVE_INFINITY);
    for (int cell = 0; cell < cells.size; cell++) {
      if (cells.value[cell] < floors[cells.group[cell]]) {
        floors[cells.group[cell]] = cells.value[cell];
      }
    }

    ROUNDS.increment();
    Arrays.setAll(floors, g -> LagrangianSum.lowered(floors[g], prices));
    return floors;
  }

  private final class Round {
    private final Prices prices;
    private final SitePool pool;
    private final Tolerances tolerances;
    private final KernelBounder kernel;
    private final boolean fitsFloats;

    /** By origin: the rules' surcharge, which is the same all over a box of the region. */
    private final double[] surcharge;

    Round(Placements placements, Prices prices, SitePool pool, Tolerances tolerances) {

      this.prices = prices;
      this.pool = pool;
      this.tolerances = tolerances;
      kernel =
          new KernelBounder(
              data,
              engine::run,
              prices.customer(),
              pool.scales().stream().mapToDouble(GroupScale::unitCost).toArray());
      fitsFloats = KernelBounder.canHold(data, prices.customer());
      cells.size = 0;
      for (int g = 0; g < groups.size(); g++) {
        List<Box> region = placements.regions().get(g);
        for (Box box : region) {
          addBox(g, box, region.size() <= BOXES_PER_FACILITY * groups.get(g).size());
        }
      }
      surcharge = new double[cells.size];
      for (int cell = 0; cell < cells.size; cell++) {
        cells.origin[cell] = cell;
        surcharge[cell] =
            placements.surcharge(prices, cells.group[cell], cells.x0[cell], cells.y0[cell]);
      }
    }

    private void addBox(int group, Box box, boolean finer) {
      int cell = cells.add(box.x0(), box.x1(), box.y0(), box.y1(), group, 0);
      cells.costRow[cell] = nodeInstance.costRow(group, box.x0(), box.y0());
      cells.mu[cell] = pool.muNear(group, box.centreX(), box.centreY());
      if (finer && splitter.split(cells, cell)) {
        cells.remove(cell);
      }
    }

    /** Bounds the newest level, and lets the pool try each group's most promising cell. */
    boolean bound(int first, BooleanSupplier stop) {
      double tolerance = tolerances.tolerance(pool) / instance.facilityCount;
      double slack =
          Math.max(0, tolerances.cutoff() - pool.estimate()) + tolerance * instance.facilityCount;
      for (int cell = first; cell < cells.size; cell++) {
        int group = cells.group[cell];
        cells.value[cell] =
            Math.max(pool.best(group) + slack, pool.modelFloor(group))
                - surcharge[cells.origin[cell]];
      }
      int jobCells = CellJob.TILE * (int) Math.max(1, MAX_JOB_PAIRS / CellJob.TILE / data.stride);
      for (int from = first; from < cells.size; from += jobCells) {
        if (stop.getAsBoolean()) {
          return false;
        }
        int to = Math.min(cells.size, from + jobCells);
        if (fitsFloats) {

          kernel.bound(cells, from, to, tolerance / 4);

        } else {
          Arrays.fill(cells.value, from, to, Double.NEGATIVE_INFINITY);
        }
      }
      int[] lowest = new int[groups.size()];
      Arrays.fill(lowest, -1);
      for (int cell = first; cell < cells.size; cell++) {
        int group = cells.group[cell];
        cells.value[cell] += surcharge[cells.origin[cell]];
        if (lowest[group] < 0 || cells.value[cell] < cells.value[lowest[group]]) {
          lowest[group] = cell;
        }
      }
      for (int cell : lowest) {
        if (cell >= 0 && cells.value[cell] < pool.best(cells.group[cell]) - tolerance) {
          pool.probe(cells, cell);
        }
      }
      work +=
          (cells.size - first)
              * (WORK_PER_CELL
                  + 3L * instance.customers.count / instance.facilityCount
                  + instance.customers.count / 50);
      return !stop.getAsBoolean();
    }

    void refine(int first, int end) {
      double tolerance = tolerances.tolerance(pool) / instance.facilityCount;

      List<Integer> promising = new ArrayList<>();
      for (int cell = first; cell < end && cells.size < maxCells; cell++) {
        int group = cells.group[cell];
        double noise = fitsFloats ? pool.scales().get(group).noise() : Double.POSITIVE_INFINITY;

        double allowed =
            NOISY_ROOMS * noise * instance.facilityCount < tolerances.shortfall()
                ? Math.max(tolerance, 1.5 * noise)
                : tolerance;
        double enough =
            pool.best(group) - Math.max(allowed, DOUBLE_NOISE * Math.abs(pool.best(group)));
        if (cells.value[cell] < enough
            && ((1.5 * noise > allowed && enough - cells.value[cell] <= noise)
                || isBelowFloats(cell))) {
          cells.value[cell] =
              precise.bound(cells, cell, prices.customer()) + surcharge[cells.origin[cell]];
          work += 20L * instance.customers.count;
        }
        if (cells.value[cell] < enough) {
          split(cell);
        } else if (cells.value[cell] < pool.modelFloor(group) - tolerance
            && splitter.size(cells, cell) > EXPLORED_SIZE * pool.scales().get(group).spread()) {
          promising.add(cell);
        }
      }
      promising.sort(Comparator.comparingDouble(cell -> cells.value[cell]));
      int[] explored = new int[groups.size()];
      for (int cell : promising) {
        if (explored[cells.group[cell]]++
            <= EXPLORED_PER_FACILITY * (groups.get(cells.group[cell]).size() - 1)) {
          split(cell);
        }
      }
    }

    private boolean isBelowFloats(int cell) {
      return splitter.size(cells, cell) < data.resolution;
    }

    private void split(int cell) {
      if (splitter.split(cells, cell)) {
        cells.value[cell] = Double.POSITIVE_INFINITY;
      }
    }
  }
}
