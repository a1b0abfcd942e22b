package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.LagrangianSum;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.ProofLog;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.kernel.cells.Cells;

/**
 * Drops the cells where a facility would, by its reduced cost alone, lift a plan past the cutoff.
 */
public final class RegionReduction {
  /** A region is replaced only if no more than this share of it is left, to keep proofs short. */
  private static final double WORTHWHILE = 0.9;

  /** What is kept of one box of a region. */
  private static final class Hull {
    int group = -1;
    double x0 = Double.POSITIVE_INFINITY;
    double x1 = Double.NEGATIVE_INFINITY;
    double y0 = Double.POSITIVE_INFINITY;
    double y1 = Double.NEGATIVE_INFINITY;

    void add(Cells cells, int cell) {
      group = cells.group[cell];
      x0 = Math.min(x0, cells.x0[cell]);
      x1 = Math.max(x1, cells.x1[cell]);
      y0 = Math.min(y0, cells.y0[cell]);
      y1 = Math.max(y1, cells.y1[cell]);
    }
  }

  private RegionReduction() {}

  /** Returns the smaller regions that a step's cells justify, or null if none is worth having. */
  public static ProofLog.@Nullable Dropping of(
      Placements placements, Cells cells, ProofLog.Step step, double cutoff) {
    double termError = LagrangianSum.termError(step.prices());
    double slack = (cutoff - step.bound()) * (1 + 1e-12) + 1e-14 * cutoff;
    int origins = 0;
    for (int cell = 0; cell < cells.size; cell++) {
      origins = Math.max(origins, cells.origin[cell] + 1);
    }
    Hull[] hulls = new Hull[origins];
    Arrays.setAll(hulls, unused -> new Hull());
    double[] floors = step.floors();
    for (int cell = 0; cell < cells.size; cell++) {
      if (LagrangianSum.lowered(cells.value[cell], termError) - floors[cells.group[cell]] < slack) {
        hulls[cells.origin[cell]].add(cells, cell);
      }
    }
    List<List<Box>> kept = new ArrayList<>();
    placements.regions().forEach(region -> kept.add(new ArrayList<>()));
    for (Hull hull : hulls) {
      if (hull.group >= 0) {
        kept.get(hull.group).add(new Box(hull.x0, hull.x1, hull.y0, hull.y1));
      }
    }
    boolean changed = false;
    for (int g = 0; g < kept.size(); g++) {
      List<Box> old = placements.regions().get(g);
      boolean smaller = area(kept.get(g)) < WORTHWHILE * area(old);
      kept.set(g, smaller ? List.copyOf(kept.get(g)) : old);
      changed |= smaller;
    }
    return changed ? new ProofLog.Dropping(List.copyOf(kept), cutoff) : null;
  }

  private static double area(List<Box> region) {
    double area = 0;
    for (Box box : region) {
      area += (box.x1() - box.x0()) * (box.y1() - box.y0());
    }
    return area;
  }
}
