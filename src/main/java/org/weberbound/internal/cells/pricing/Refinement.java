package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Ball;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * Splits one round's cells, a level at a time, until their bounds are close to the best site known.
 * A cell is <i>short</i> while its bound is not.
 */
final class Refinement {
  private static final PricingParameters TUNED = PricingParameters.TUNED;

  /** Well above the margins of the bound in doubles, as a share of a value. */
  private static final double DOUBLE_NOISE = 3e-11;

  private final Instance instance;
  private final List<Group> groups;
  private final CellBounds bounds;
  private final Cells cells;
  private final SitePool pool;
  private final Tolerances tolerances;
  private final int maxCells;
  private boolean repairing = true;
  private long lastBelowLevel;
  private int secondLooks;

  // The level in hand, and the tolerance on one facility's value.
  private int first;
  private int end;
  private double tolerance;

  Refinement(Instance instance, CellBounds bounds, SitePool pool, Tolerances tolerances) {
    this.instance = instance;
    this.bounds = bounds;
    this.pool = pool;
    this.tolerances = tolerances;
    groups = instance.groups();
    cells = bounds.cells;
    maxCells =
        TUNED.cellBudget()
            + TUNED.cellsPerFacility() * instance.facilityCount
            + TUNED.cheapPairs() / (instance.customers.count + 10);
  }

  /** Returns false if told to stop before every cell had a bound. */
  boolean run(BooleanSupplier stop) {
    for (first = 0; first < cells.size; first = end) {
      end = cells.size;
      tolerance = pool.tolerance() / instance.facilityCount;
      double slack = Math.max(0, tolerances.cutoff() - pool.estimate()) + pool.tolerance();
      IntToDoubleFunction ample = g -> Math.max(pool.best(g) + slack, pool.level(g));
      bounds.boundByKernel(first, ample, tolerance / 4);
      applyHostRules();
      if (stop.getAsBoolean()) {
        return false;
      }
      probeLowest();
      sharpen(diagnose());
      repairPrices();
      tolerance = pool.tolerance() / instance.facilityCount;
      splitShort();
      if (end == cells.size && mayClose()) {
        splitLeftBehind();
      }
    }
    return true;
  }

  private boolean mayClose() {
    return pool.estimate() > tolerances.cutoff() && secondLooks++ < TUNED.secondLooks();
  }

  /**
   * Repairs raise the best site, and so leave short some cells that passed at an earlier level.
   * Making up for that can save a node several rounds.
   */
  private void splitLeftBehind() {
    double[] enough = enoughByGroup();
    split(shortCells(0, enough), enough);
  }

  private double[] enoughByGroup() {
    return IntStream.range(0, groups.size()).mapToDouble(this::enough).toArray();
  }

  /** Returns the short cells from one on, as far as there is room for their parts. */
  private List<Integer> shortCells(int from, double[] enough) {
    return IntStream.range(from, end)
        .filter(cell -> cells.value[cell] < enough[cells.group[cell]])
        .limit(Math.max(0, maxCells - cells.size) / CellJob.TILE)
        .boxed()
        .toList();
  }

  /** Small cells first get multipliers of their own, which may be all that they lack. */
  private void split(List<Integer> chosen, double[] enough) {
    List<Integer> small =
        bounds.chooseMultipliers(chosen).stream().filter(bounds::needsOwnMultipliers).toList();
    bounds.boundInDoubles(small, group -> enough[group], cell -> enough[cells.group[cell]]);
    chosen.stream()
        .filter(cell -> cells.value[cell] < enough[cells.group[cell]])
        .forEach(bounds::split);
  }

  /** Applies what the kernel lacks, whole customers and the tilt at rims, where it may matter. */
  private void applyHostRules() {
    if (!instance.basic) {
      double closing = pool.closingValue();
      double[] wanted = new double[groups.size()];
      Arrays.setAll(wanted, g -> Math.min(closing, Math.max(pool.best(g), pool.level(g))));
      double spared = isWhole() ? 0 : tolerance;
      List<Integer> left =
          IntStream.range(first, end)
              .filter(
                  cell -> cells.value[cell] < wanted[cells.group[cell]] - spared && isForHost(cell))
              .boxed()
              .toList();
      bounds.boundInDoubles(left, g -> wanted[g], this::splitAnyway);
    }
  }

  private boolean isWhole() {
    return pool.prices().network().whole();
  }

  /** Returns the bound below which a cell will be split, so that how far below does not matter. */
  private double splitAnyway(int cell) {
    return bounds.canSplit(cell) && cells.size < maxCells / 2
        ? enough(cells.group[cell]) - tolerance
        : Double.NEGATIVE_INFINITY;
  }

  private boolean isForHost(int cell) {
    return isWhole()
        || (hasRims(cells.group[cell]) && bounds.relativeSize(cell) < TUNED.tiltedSize());
  }

  private boolean hasRims(int group) {
    return instance.hasRims()
        || (!instance.basic && groups.get(group).terms().region() instanceof Ball);
  }

  private void probeLowest() {
    int[] lowest = new int[groups.size()];
    Arrays.fill(lowest, -1);
    for (int cell = first; cell < end; cell++) {
      int group = cells.group[cell];
      if (lowest[group] < 0 || cells.value[cell] < cells.value[lowest[group]]) {
        lowest[group] = cell;
      }
    }
    pool.probe(
        bounds,
        Arrays.stream(lowest)
            .filter(
                cell -> cell >= 0 && cells.value[cell] < pool.best(cells.group[cell]) - tolerance)
            .boxed()
            .toList());
  }

  /**
   * Many short cells mean an area that is short, and a typical one shows why. Either it holds a
   * better site, which the lowest cell may not, or the floats fail there. Returns for each group
   * whether they do.
   */
  private boolean[] diagnose() {
    boolean[] noisy = new boolean[groups.size()];
    for (int g = 0; g < noisy.length; g++) {
      int crowd = TUNED.crowd() * groups.get(g).size();
      for (double before = Double.POSITIVE_INFINITY;
          end - first > crowd && pool.best(g) < before - tolerance; ) {
        before = pool.best(g);
        int group = g;
        double enough = enough(g);
        int[] low =
            bounds.lowestFirst(
                first, end, cell -> cells.group[cell] == group && cells.value[cell] < enough);
        if (low.length > crowd) {
          int median = low[low.length / 2];
          pool.probe(bounds, List.of(median));
          bounds.boundInDoubles(List.of(median), unused -> enough, unused -> enough);
          noisy[g] = cells.value[median] >= enough;
        }
      }
    }
    return noisy;
  }

  /** Bounds in doubles the cells that only the floats' rounding keeps short. */
  private void sharpen(boolean[] noisy) {
    List<Integer> blurred = new ArrayList<>();
    for (int cell = first; cell < end; cell++) {
      int group = cells.group[cell];
      double shortfall = enough(group) - cells.value[cell];
      if (shortfall > 0
          && !isForHost(cell)
          && (noisy[group]
              || bounds.isBelowFloats(cell)
              || (shortfall <= noise(group) && 1.5 * noise(group) > allowed(group)))) {
        blurred.add(cell);
      }
    }
    if (!blurred.isEmpty()) {
      bounds.boundInDoubles(blurred, this::enough, unused -> Double.NEGATIVE_INFINITY);
      probeLowest();
    }
  }

  private double noise(int group) {
    if (isWhole()) {
      return 0;
    }
    return bounds.fitsFloats ? pool.scales().get(group).noise() : Double.POSITIVE_INFINITY;
  }

  private double allowed(int group) {
    return TUNED.noisyRooms() * noise(group) * instance.facilityCount < tolerances.shortfall()
        ? Math.max(tolerance, 1.5 * noise(group))
        : tolerance;
  }

  /** Returns the bound at which one of a group's cells is not short. */
  private double enough(int group) {
    double best =
        instance.basic ? pool.best(group) : Math.min(pool.best(group), pool.closingValue());
    return best - Math.max(allowed(group), DOUBLE_NOISE * Math.abs(best));
  }

  private boolean isBelowLevel(int cell) {
    return cells.value[cell] < pool.level(cells.group[cell]) - tolerance;
  }

  /**
   * Looks for the sites that keep cells low, and lowers the prices around them. Cells that fail
   * through their planes' error stay about as many from level to level. If they multiply, the
   * repairs are not keeping up, and it is cheaper to let the floors fall.
   */
  private void repairPrices() {
    IntPredicate isLow = cell -> groups.get(cells.group[cell]).size() > 1 && isBelowLevel(cell);
    long count = IntStream.range(first, end).filter(isLow).count();
    repairing &=
        count < Math.max(2 * lastBelowLevel, TUNED.shortPerFacility() * instance.facilityCount);
    lastBelowLevel = count;
    if (repairing) {
      pool.explore(
          bounds, first, isLow.and(cell -> bounds.relativeSize(cell) < TUNED.exploredSize()));
      if (pool.repairPrices()) {
        bounds.reprice();
      }
    }
  }

  /** Also splits a few cells that are not short, but may hide a site better than the master's. */
  private void splitShort() {
    double[] enough = enoughByGroup();
    List<Integer> promising = new ArrayList<>();
    int[] explored = new int[groups.size()];
    for (int cell :
        bounds.lowestFirst(
            first,
            end,
            cell ->
                !(cells.value[cell] < enough[cells.group[cell]])
                    && isBelowLevel(cell)
                    && bounds.relativeSize(cell) > TUNED.exploredSize())) {
      int group = cells.group[cell];
      if (cells.size < maxCells
          && explored[group]++ <= TUNED.exploredPerFacility() * (groups.get(group).size() - 1)) {
        promising.add(cell);
      }
    }
    split(shortCells(first, enough), enough);
    bounds.chooseMultipliers(promising);
    promising.forEach(bounds::split);
  }
}
