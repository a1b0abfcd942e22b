package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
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
    @Nullable Box[] hulls = new Box[origins];
    int[] groupOf = new int[origins];
    for (int cell = 0; cell < cells.size; cell++) {
      int group = cells.group[cell];
      if (LagrangianSum.lowered(cells.value[cell], termError) - step.floors()[group] < slack) {
        Box hull = hulls[cells.origin[cell]];
        hulls[cells.origin[cell]] = hull == null ? cells.box(cell) : hull.hull(cells.box(cell));
        groupOf[cells.origin[cell]] = group;
      }
    }
    List<List<Box>> kept = new ArrayList<>();
    placements.regions().forEach(region -> kept.add(new ArrayList<>()));
    for (int origin = 0; origin < origins; origin++) {
      Box hull = hulls[origin];
      if (hull != null) {
        kept.get(groupOf[origin]).add(hull);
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
