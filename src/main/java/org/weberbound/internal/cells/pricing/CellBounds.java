package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.KernelValuer.Request;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.kernel.cells.KernelBounder;
import org.weberbound.internal.kernel.cells.RulePrices;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Supply;

/** One round's cells, and the ways to bound them: by the kernel, or in doubles. */
final class CellBounds {
  private static final PricingParameters TUNED = PricingParameters.TUNED;

  /** Cells times customers in one job, so that a stop is noticed within a fraction of a second. */
  private static final double MAX_JOB_PAIRS = 2e9;

  /** A GPU is done sooner, and needs more tiles at once to be full. */
  private static final int DEVICE_JOB_FACTOR = 8;

  /** Tiles times classes of customers in one job, which bounds its tables of raises. */
  private static final int MAX_JOB_RAISES = 1 << 21;

  /** A leaf's value includes its surcharge, and a parent's is infinite. */
  final Cells cells;

  final boolean fitsFloats;

  private final NodeInstance nodeInstance;
  private final Valuers valuers;
  private final Engine engine;
  private final SitePool pool;
  private final BooleanSupplier stop;
  private final CellSplitter splitter;
  private final TileMultipliers multipliers;
  private final DistancePlane plane;
  private final boolean[] canOpen;
  private KernelBounder kernel;

  /**
   * By origin: the fixed cost and the rules' surcharge, which are the same all over a box of the
   * region.
   */
  private double[] surcharge = {};

  CellBounds(
      NodeInstance nodeInstance,
      Valuers valuers,
      Engine engine,
      Cells cells,
      SitePool pool,
      BooleanSupplier stop) {
    this.nodeInstance = nodeInstance;
    this.valuers = valuers;
    this.engine = engine;
    this.cells = cells;
    this.pool = pool;
    this.stop = stop;
    splitter = new CellSplitter(nodeInstance.instance, nodeInstance.kinks);
    plane = new DistancePlane(nodeInstance.instance.metric);
    multipliers = new TileMultipliers(valuers.own().raises());
    multipliers.add(Saturation.NONE, 0);
    List<Group> groups = nodeInstance.instance.groups();
    canOpen = new boolean[groups.size()];
    for (int g = 0; g < canOpen.length; g++) {
      canOpen[g] = groups.get(g).terms().canOpen();
    }
    kernel = newKernel();
    fitsFloats =
        KernelBounder.canHold(nodeInstance.data, pool.prices().customer())
            && KernelBounder.canHold(nodeInstance.data, pool.prices().network().service())
            && KernelBounder.canHold(nodeInstance.data, multipliers.greatestRaises());
  }

  /** Starts with cells that cover the regions. */
  void cover(Placements placements) {
    List<Group> groups = nodeInstance.instance.groups();
    cells.size = 0;
    for (int g = 0; g < groups.size(); g++) {
      for (Box box : placements.regions().get(g)) {
        int cell = cells.add(box.x0(), box.x1(), box.y0(), box.y1(), g, 0);
        if (groups.get(g).terms().region() instanceof Candidates candidates
            && !CellSplitter.fit(cells, cell, candidates)) {
          cells.size--;
          continue;
        }
        TrialSite guess = pool.guessAt(g, box.centreX(), box.centreY());
        cells.costRow[cell] = nodeInstance.costRow(g, box.x0(), box.y0());
        cells.mu[cell] = guess.mu();
        cells.table[cell] = hasCuts() ? multipliers.add(guess.saturation(), g) : 0;
      }
    }
    chooseMultipliers(IntStream.range(0, cells.size).toArray());
    BitSet parents = new BitSet();
    for (int cell = 0, boxes = cells.size; cell < boxes; cell++) {
      int group = cells.group[cell];
      boolean few =
          placements.regions().get(group).size()
              <= TUNED.boxesPerFacility() * groups.get(group).size();
      parents.set(cell, few && splitter.split(cells, cell));
    }
    cells.removeAll(parents);
    surcharge = new double[cells.size];
    for (int cell = 0; cell < cells.size; cell++) {
      cells.origin[cell] = cell;
      surcharge[cell] =
          placements.surcharge(pool.prices(), cells.group[cell], cells.x0[cell], cells.y0[cell])
              + groups.get(cells.group[cell]).terms().operation().fixedCost();
    }
  }

  boolean hasCuts() {
    return valuers.own().raises().anyPriced();
  }

  /** Returns the cuts' multipliers that a cell is bounded with. */
  Saturation saturation(int cell) {
    return multipliers.saturation(cells.table[cell]);
  }

  /** Returns a cell's size as a share of its group's spread. */
  double relativeSize(int cell) {
    return splitter.size(cells, cell) / pool.scales().get(cells.group[cell]).spread();
  }

  /**
   * Returns whether a short cell's corners should get multipliers of their own before it is split.
   */
  boolean needsOwnMultipliers(int cell) {
    double size = TUNED.ownMultipliers();
    if (nodeInstance.instance.basic && pool.allowsFloats()) {
      size *=
          Math.max(
              TUNED.leastOwnShare(),
              Math.min(1, TUNED.fewCustomers() / pool.customersPerFacility()));
    }
    return relativeSize(cell) < size;
  }

  boolean canSplit(int cell) {
    return !splitter.holdsOnePlace(cells, cell);
  }

  boolean isBelowFloats(int cell) {
    return splitter.size(cells, cell) < nodeInstance.data.resolution;
  }

  void split(int cell) {
    if (splitter.split(cells, cell)) {
      cells.value[cell] = Double.POSITIVE_INFINITY;
    }
  }

  /** Takes the pool's prices after it has lowered them. */
  void reprice() {
    kernel = newKernel();
  }

  private KernelBounder newKernel() {
    return new KernelBounder(
        nodeInstance.data,
        engine::run,
        pool.prices().customer(),
        multipliers,
        new RulePrices(pool.prices().network().service(), this::siteCosts),
        pool.scales().stream().mapToDouble(GroupScale::unitCost).toArray());
  }

  /** Gives handling and the suppliers' planes, summed or the least, at the kernel's corners. */
  private void siteCosts(Cells packed, int cell, double[] costs) {
    Supply supply = nodeInstance.instance.rules.supply();

    if (supply.count > 0) {
      packed.measure(cell, plane.cell);
    }
    Group group = nodeInstance.instance.groups().get(packed.group[cell]);
    plane.layInbound(
        supply, group.terms().operation().handlingCost(), CellJob::signX, CellJob::signY, costs);
  }

  /**
   * Bounds the cells from one on, unless told to stop.
   *
   * @param ample by group: a bound past which nothing is gained
   */
  void boundByKernel(int first, double[] ample, double tolerance) {
    boolean placesPriced = !pool.prices().network().place().isEmpty();
    for (int cell = first; cell < cells.size; cell++) {
      cells.value[cell] = ample[cells.group[cell]] - offset(cell, placesPriced);
    }
    double pairs = MAX_JOB_PAIRS * (engine.offloads(Kernel.CELLS) ? DEVICE_JOB_FACTOR : 1);
    int tiles =
        (int)
            Math.min(
                Math.max(1, pairs / CellJob.TILE / nodeInstance.data.stride),
                1 + MAX_JOB_RAISES / (1 + multipliers.greatestRaises().length));
    for (int from = first; from < cells.size; from += tiles * CellJob.TILE) {
      int to = Math.min(cells.size, from + tiles * CellJob.TILE);
      if (fitsFloats && !stop.getAsBoolean()) {
        kernel.bound(cells, from, to, tolerance);
      } else {
        Arrays.fill(cells.value, from, to, Double.NEGATIVE_INFINITY);
      }
    }
    for (int cell = first; cell < cells.size; cell++) {
      cells.value[cell] =
          canOpen[cells.group[cell]]
              ? cells.value[cell] + offset(cell, placesPriced)
              : Double.POSITIVE_INFINITY;
    }
  }

  /** Returns what the rules and the cuts add to the kernel's bound. */
  private double offset(int cell, boolean placesPriced) {
    return (placesPriced ? surcharge(cell) : surcharge[cells.origin[cell]])
        - multipliers.bonus(cells.table[cell]);
  }

  /** A place's price counts only in a cell that holds no other. */
  private double surcharge(int cell) {
    SortedMap<Integer, Double> prices = pool.prices().network().place();
    boolean priced = !prices.isEmpty();
    double onPlace =
        priced
                && nodeInstance.instance.groups().get(cells.group[cell]).terms().region()
                    instanceof Candidates candidates
            ? prices.getOrDefault(candidates.onlyPlaceIn(cells.box(cell)), 0.0)
            : 0;
    return surcharge[cells.origin[cell]] + onPlace;
  }

  /**
   * Raises the bounds of cells, unless told to stop.
   *
   * @param wanted by group: no effort goes to passing this
   * @param tooLow by cell: it is left as it is once it is known to stay below this
   */
  void boundInDoubles(int[] chosen, double[] wanted, IntToDoubleFunction tooLow) {
    valuers.forEach(
        chosen.length,
        (valuer, k) -> {
          int cell = chosen[k];
          double added = surcharge(cell);
          if (!stop.getAsBoolean()) {
            raise(
                cell,
                added
                    + valuer
                        .precise()
                        .bound(
                            cells,
                            cell,
                            saturation(cell),
                            wanted[cells.group[cell]] - added,
                            tooLow.applyAsDouble(cell) - added));
          }
        });
  }

  /**
   * As {@link #boundInDoubles}, but where the site kernel can find the corners' multipliers, the
   * host only sums the bound from them.
   *
   * @param noise the most that the multipliers' rounding may cost a bound
   */
  void boundByCorners(int[] chosen, double[] wanted, IntToDoubleFunction tooLow, double noise) {
    if (!(pool.allowsFloats()
        && hasCuts()
        && valuers.kernel().takes(CellJob.CORNERS * chosen.length))) {
      boundInDoubles(chosen, wanted, tooLow);
      return;
    }
    SharedCorners corners = new SharedCorners(cells, chosen, this::request);
    @Nullable TrialSite[] best =
        valuers.kernel().withBestMultipliers(corners.requests(), noise, stop);
    boolean[] summed = new boolean[chosen.length];
    valuers.forEach(
        chosen.length,
        (valuer, k) -> {
          TrialSite[] own = corners.of(k, best);
          if (own != null && !stop.getAsBoolean()) {
            raise(chosen[k], surcharge(chosen[k]) + valuer.corners().bound(cells, chosen[k], own));
            summed[k] = true;
          }
        });
    boundInDoubles(
        IntStream.range(0, chosen.length).filter(k -> !summed[k]).map(k -> chosen[k]).toArray(),
        wanted,
        tooLow);
  }

  private void raise(int cell, double bound) {
    cells.value[cell] = bound > cells.value[cell] ? bound : cells.value[cell];
  }

  /** Gives cells the multipliers that are best at their centres, and returns those that changed. */
  int[] chooseMultipliers(int[] chosen) {
    if (chosen.length == 0 || !hasCuts()) {
      return new int[0];
    }
    List<Request> centres = new ArrayList<>(chosen.length);
    for (int cell : chosen) {
      centres.add(request(cell, cells.centreX(cell), cells.centreY(cell)));
    }
    @Nullable TrialSite[] best = valuers.withBestMultipliers(centres, pool.allowsFloats(), stop);
    int[] changed = new int[chosen.length];
    int count = 0;
    for (int k = 0; k < best.length; k++) {
      int cell = chosen[k];
      TrialSite centre = best[k];
      if (centre != null && !centre.saturation().sameAs(saturation(cell))) {
        cells.mu[cell] = centre.mu();
        cells.table[cell] = multipliers.add(centre.saturation(), cells.group[cell]);
        changed[count++] = cell;
      }
    }
    return Arrays.copyOf(changed, count);
  }

  /** Asks for the multipliers at a place of a cell, from the cell's own. */
  private Request request(int cell, double x, double y) {
    int group = cells.group[cell];
    Box box = cells.box(cell);
    TrialSite site =
        TrialSite.at(group, box.clampX(x), box.clampY(y), cells.mu[cell], saturation(cell));
    return new Request(
        site,
        pool.scales().get(group).unitCost() * Math.min(0.5, 0.05 + 2 * relativeSize(cell)),
        0);
  }
}
