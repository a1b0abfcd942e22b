package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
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
      bounds.boundByKernel(
          first, byGroup(g -> Math.max(pool.best(g) + slack, pool.level(g))), tolerance / 4);
      applyHostRules();
      if (stop.getAsBoolean()) {
        return false;
      }
      probeLowest(lowInEachBasin());
      int[] shortCells = cells.below(first, end, byGroup(this::enough));
      sharpen(shortCells, diagnose(shortCells));
      if (repairing && pool.repairPrices()) {
        bounds.reprice();
      }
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
    double[] enough = byGroup(this::enough);
    split(shortCells(0, enough), new int[0], enough);
  }

  private double[] byGroup(IntToDoubleFunction value) {
    double[] values = new double[groups.size()];
    Arrays.setAll(values, value);
    return values;
  }

  /** Returns the short cells from one on, as far as there is room for their parts. */
  private int[] shortCells(int from, double[] enough) {
    int[] all = cells.below(from, end, enough);
    return Arrays.copyOf(
        all, Math.min(all.length, Math.max(0, maxCells - cells.size) / CellJob.TILE));
  }

  /** Small short cells first get multipliers for each corner, which may be all that they lack. */
  private void split(int[] shortCells, int[] promising, double[] enough) {
    int[] all = joined(shortCells, promising);
    IntPredicate isShort = cell -> cells.value[cell] < enough[cells.group[cell]];
    int[] small =
        Cells.filtered(bounds.chooseMultipliers(all), isShort.and(bounds::needsOwnMultipliers));
    bounds.boundByCorners(small, enough, cell -> enough[cells.group[cell]], tolerance / 4);
    for (int cell : Cells.filtered(shortCells, isShort)) {
      bounds.split(cell);
    }
    for (int cell : promising) {
      bounds.split(cell);
    }
  }

  private static int[] joined(int[] some, int[] others) {
    int[] all = Arrays.copyOf(some, some.length + others.length);
    System.arraycopy(others, 0, all, some.length, others.length);
    return all;
  }

  /** Applies what the kernel lacks, whole customers and the tilt at rims, where it may matter. */
  private void applyHostRules() {
    if (!instance.basic) {
      double closing = pool.closingValue();
      double[] wanted = byGroup(g -> Math.min(closing, Math.max(pool.best(g), pool.level(g))));
      double spared = isWhole() ? 0 : tolerance;
      int[] left = cells.below(first, end, byGroup(g -> wanted[g] - spared));
      bounds.boundInDoubles(Cells.filtered(left, this::isForHost), wanted, this::splitAnyway);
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

  /** Tries some cells as sites, and with them each group's lowest. */
  private void probeLowest(int[] others) {
    int[] lowest = new int[groups.size()];
    Arrays.fill(lowest, -1);
    for (int cell : cells.below(first, end, byGroup(g -> pool.best(g) - tolerance))) {
      int group = cells.group[cell];
      if (lowest[group] < 0 || cells.value[cell] < cells.value[lowest[group]]) {
        lowest[group] = cell;
      }
    }
    for (int cell : others) {
      lowest[cells.group[cell]] =
          lowest[cells.group[cell]] == cell ? -1 : lowest[cells.group[cell]];
    }
    pool.probe(bounds, joined(Cells.filtered(lowest, cell -> cell >= 0), others));
  }

  /**
   * Many short cells mean an area that is short, and a typical one shows why. Either it holds a
   * better site, which the lowest cell may not, or the floats fail there. Returns for each group
   * whether they do.
   */
  private boolean[] diagnose(int[] shortCells) {
    int[] counts = new int[groups.size()];
    for (int cell : shortCells) {
      counts[cells.group[cell]]++;
    }
    boolean[] noisy = new boolean[groups.size()];
    for (int g = 0; g < noisy.length; g++) {
      int crowd = TUNED.crowd() * groups.get(g).size();
      for (double before = Double.POSITIVE_INFINITY;
          counts[g] > crowd && pool.best(g) < before - tolerance; ) {
        before = pool.best(g);
        int group = g;
        double[] enough = byGroup(this::enough);
        int[] low =
            Cells.filtered(
                shortCells,
                cell -> cells.group[cell] == group && cells.value[cell] < enough[group]);
        if (low.length > crowd) {
          int[] median = {cells.lowestFirst(low)[low.length / 2]};
          pool.probe(bounds, median);
          bounds.boundInDoubles(median, enough, unused -> enough[group]);
          noisy[g] = cells.value[median[0]] >= enough[g];
        }
      }
    }
    return noisy;
  }

  /** Bounds in doubles the cells that only the floats' rounding keeps short. */
  private void sharpen(int[] shortCells, boolean[] noisy) {
    double[] enough = byGroup(this::enough);
    double[] margin =
        byGroup(
            g -> noisy[g] ? Double.POSITIVE_INFINITY : 1.5 * noise(g) > allowed(g) ? noise(g) : 0);
    int[] blurred =
        Cells.filtered(
            shortCells,
            cell -> {
              double shortfall = enough[cells.group[cell]] - cells.value[cell];
              return shortfall > 0
                  && !isForHost(cell)
                  && (shortfall <= margin[cells.group[cell]] || bounds.isBelowFloats(cell));
            });
    if (blurred.length > 0) {
      bounds.boundByCorners(blurred, enough, unused -> Double.NEGATIVE_INFINITY, tolerance / 4);
      probeLowest(new int[0]);
    }
  }

  private double noise(int group) {
    if (isWhole()) {
      return 0;
    }
    return bounds.fitsFloats ? pool.scales().get(group).noise() : Double.POSITIVE_INFINITY;
  }

  /**
   * Doubles are slow, so the floats' noise is accepted while it cannot keep the node from settling,
   * or in a round that might close it, while later ones will have that much to spare.
   */
  private double allowed(int group) {
    double noise = noise(group) * instance.facilityCount;
    boolean harmless =
        pool.estimate() < tolerances.cutoff()
            ? TUNED.noisyRooms() * noise < tolerances.settling()
            : TUNED.noisySurpluses() * noise < pool.saddle() - tolerances.cutoff();
    return harmless ? Math.max(tolerance, 1.5 * noise(group)) : tolerance;
  }

  /** Returns the bound at which one of a group's cells is not short. */
  private double enough(int group) {
    double best =
        instance.basic ? pool.best(group) : Math.min(pool.best(group), pool.closingValue());
    return best - Math.max(allowed(group), DOUBLE_NOISE * Math.abs(best));
  }

  /**
   * Returns where to look for the sites that keep cells low, so that the prices around them can be
   * repaired. Cells that fail through their planes' error stay about as many from level to level.
   * If they multiply, the repairs are not keeping up, and it is cheaper to let the floors fall.
   */
  private int[] lowInEachBasin() {
    int[] low =
        cells.below(
            first,
            end,
            byGroup(
                g ->
                    groups.get(g).size() > 1
                        ? pool.level(g) - tolerance
                        : Double.NEGATIVE_INFINITY));
    repairing &=
        low.length
            < Math.max(2 * lastBelowLevel, TUNED.shortPerFacility() * instance.facilityCount);
    lastBelowLevel = low.length;
    return repairing
        ? pool.oneInEachBasin(
            cells, Cells.filtered(low, cell -> bounds.relativeSize(cell) < TUNED.exploredSize()))
        : new int[0];
  }

  /** Also splits a few cells that are not short, but may hide a site better than the master's. */
  private void splitShort() {
    double[] enough = byGroup(this::enough);
    int[] hopeful =
        Cells.filtered(
            cells.below(first, end, byGroup(g -> pool.level(g) - tolerance)),
            cell ->
                !(cells.value[cell] < enough[cells.group[cell]])
                    && bounds.relativeSize(cell) > TUNED.exploredSize());
    int[] explored = new int[groups.size()];
    int[] promising =
        Cells.filtered(
            cells.lowestFirst(hopeful),
            cell ->
                cells.size < maxCells
                    && explored[cells.group[cell]]++
                        <= TUNED.exploredPerFacility()
                            * (groups.get(cells.group[cell]).size() - 1));
    split(shortCells(first, enough), promising, enough);
  }
}
