package org.weberbound.internal.cells.pricing;

import java.util.Arrays;
import org.weberbound.internal.cells.node.Kinks;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.kernel.cells.CellJob;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.FixedSite;
import org.weberbound.internal.model.FreeRegion;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.SiteRegion;

/**
 * Cuts a cell into a tile's worth of nearly square ones, leaving out those beyond a radius. Among
 * candidates each shrinks to those that it holds.
 */
final class CellSplitter {

  private final Instance instance;
  private final Metric metric;

  private final double[] cutsX = new double[CellJob.TILE + 1];
  private final double[] cutsY = new double[CellJob.TILE + 1];

  private final Kinks kinks;

  CellSplitter(Instance instance, Kinks kinks) {
    this.instance = instance;
    metric = instance.metric;

    this.kinks = kinks;
  }

  /** Returns the cell's longer side, in the units of y. */
  double size(Cells cells, int cell) {
    return Math.max(width(cells, cell), cells.y1[cell] - cells.y0[cell]);
  }

  private double width(Cells cells, int cell) {
    double nearestEquator = cells.y0[cell] > 0 ? cells.y0[cell] : Math.min(0, cells.y1[cell]);
    return (cells.x1[cell] - cells.x0[cell]) * metric.aspect(nearestEquator);
  }

  /** Appends the parts, and returns false, appending nothing, if doubles cannot divide the cell. */
  boolean split(Cells cells, int cell) {
    int columns = 1;
    int rows = 1;
    double width = width(cells, cell);
    double height = cells.y1[cell] - cells.y0[cell];
    boolean wideEnough = Math.nextUp(cells.x0[cell]) < cells.x1[cell];
    boolean tallEnough = Math.nextUp(cells.y0[cell]) < cells.y1[cell];
    SiteRegion region = instance.groups().get(cells.group[cell]).terms().region();
    if (holdsOnePlace(cells, cell) || !(wideEnough || tallEnough)) {
      return false;
    }
    while (columns * rows < CellJob.TILE) {
      if (!tallEnough || (wideEnough && width * rows > height * columns)) {
        columns *= 2;
      } else {
        rows *= 2;
      }
    }
    columns = cut(cells.x0[cell], cells.x1[cell], columns, kinks.x(), cutsX);
    rows = cut(cells.y0[cell], cells.y1[cell], rows, kinks.y(), cutsY);
    for (int row = 0; row < rows; row++) {
      for (int step = 0; step < columns; step++) {
        // Every other row runs backwards, so that consecutive cells are neighbours.
        int column = row % 2 == 0 ? step : columns - 1 - step;
        int part =
            cells.addPart(cell, cutsX[column], cutsX[column + 1], cutsY[row], cutsY[row + 1]);
        if (!(region instanceof FreeRegion || fit(cells, part, region))) {
          cells.size--;
        }
      }
    }
    return true;
  }

  boolean holdsOnePlace(Cells cells, int cell) {
    SiteRegion region = instance.groups().get(cells.group[cell]).terms().region();
    return region instanceof FixedSite
        || (region instanceof Candidates candidates
            && candidates.onlyPlaceIn(cells.box(cell)) != Candidates.NONE);
  }

  /**
   * Shrinks a cell to its candidates, if it must stand on one. Returns false if it holds no allowed
   * place.
   */
  static boolean fit(Cells cells, int cell, SiteRegion region) {
    if (!(region instanceof Candidates candidates)) {
      return region.mayMeet(cells.box(cell));
    }
    Box held = candidates.shrink(cells.box(cell));
    if (held != null) {
      cells.x0[cell] = held.x0();
      cells.x1[cell] = held.x1();
      cells.y0[cell] = held.y0();
      cells.y1[cell] = held.y1();
    }
    return held != null;
  }

  /** Writes strictly rising cuts from one end to the other and returns the number of parts. */
  private static int cut(double low, double high, int parts, double[] kinks, double[] cuts) {
    int count = 0;
    cuts[0] = low;
    double spacing = (high - low) / parts;
    for (int k = 1; k < parts; k++) {
      double at =
          kinks.length == 0
              ? low + k * spacing
              : snapped(low + k * spacing, spacing, kinks, cuts[count], high);
      if (at > cuts[count] && at < high) {
        cuts[++count] = at;
      }
    }
    cuts[++count] = high;
    return count;
  }

  private static double snapped(double at, double reach, double[] kinks, double low, double high) {
    int index = Arrays.binarySearch(kinks, at);
    int above = index < 0 ? -index - 1 : index;
    double best = at;
    double least = reach;
    for (int k = Math.max(0, above - 1); k <= Math.min(kinks.length - 1, above); k++) {
      if (kinks[k] > low && Math.nextUp(kinks[k]) < high && Math.abs(kinks[k] - at) < least) {
        least = Math.abs(kinks[k] - at);
        best = kinks[k];
      }
    }
    return best;
  }
}
