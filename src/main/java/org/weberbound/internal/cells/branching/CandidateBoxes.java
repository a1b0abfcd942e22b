package org.weberbound.internal.cells.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.geometry.Box;

/** Boxes in which it may pay to count facilities, given where a fractional plan puts them. */
final class CandidateBoxes {
  static final double FAR = Double.POSITIVE_INFINITY;

  /** Weights this close to a whole number count as whole. */
  static final double WHOLE = 0.03;

  private static final BranchingParameters TUNED = BranchingParameters.TUNED;

  private CandidateBoxes() {}

  /** Cuts each axis at the mean place of each facility's worth of weight along it. */
  static List<Box> halfPlanes(List<TrialSite> sites) {
    List<Box> boxes = new ArrayList<>();
    cuts(sites, TrialSite::x).forEach(x -> boxes.add(new Box(-FAR, x, -FAR, FAR)));
    cuts(sites, TrialSite::y).forEach(y -> boxes.add(new Box(-FAR, FAR, -FAR, y)));
    return boxes;
  }

  private static List<Double> cuts(List<TrialSite> sites, ToDoubleFunction<TrialSite> axis) {
    List<TrialSite> sorted = new ArrayList<>(sites);
    sorted.sort(Comparator.comparingDouble(axis));
    List<Double> cuts = new ArrayList<>();
    double filled = 0;
    double mean = 0;
    for (TrialSite site : sorted) {
      double left = site.weight();
      while (left > 0) {
        double taken = Math.min(left, 1 - filled);
        left -= taken;
        filled += taken;
        mean += (axis.applyAsDouble(site) - mean) * taken / filled;
        if (filled >= 1 - 1e-12) {
          cuts.add(mean);
          filled = 0;
        }
      }
    }
    if (filled > 0.5) {
      cuts.add(mean);
    }
    return cuts;
  }

  /** Grows a box from each site, or from a sample of many, a nearest site at a time. */
  static List<Box> neighbourhoods(List<TrialSite> sites, BooleanSupplier stop) {
    List<Box> boxes = new ArrayList<>();
    Set<Box> hulls = new HashSet<>();
    for (int k = 0; k < sites.size(); k += 1 + sites.size() / TUNED.seeds()) {
      TrialSite seed = sites.get(k);
      if (stop.getAsBoolean()) {
        return List.of();
      }
      Box hull = point(seed);
      double widestGap = 0;
      for (int size = 0; size < TUNED.largeCluster() && hulls.add(hull); size++) {
        TrialSite nearest = seed;
        double gap = FAR;
        for (TrialSite site : sites) {
          double distance = Math.max(gapX(hull, site), gapY(hull, site));
          if (distance > 0 && distance < gap) {
            gap = distance;
            nearest = site;
          }
        }
        if (gap < FAR && (size < TUNED.smallCluster() || gap > widestGap)) {
          boxes.add(widened(hull, sites));
        }
        widestGap = Math.max(widestGap, gap);
        hull = hull.hull(point(nearest));
      }
    }
    return boxes;
  }

  private static Box point(TrialSite site) {
    return new Box(site.x(), site.x(), site.y(), site.y());
  }

  static double gapX(Box box, TrialSite site) {
    return gap(box.x0(), box.x1(), site.x());
  }

  static double gapY(Box box, TrialSite site) {
    return gap(box.y0(), box.y1(), site.y());
  }

  private static double gap(double low, double high, double at) {
    return at < low ? low - at : at > high ? at - high : 0;
  }

  /** Moves each side about halfway to the nearest site that lies mainly beyond that side. */
  private static Box widened(Box hull, List<TrialSite> sites) {
    double[] room = {FAR, FAR, FAR, FAR};
    double inside = 0;
    for (TrialSite site : sites) {
      double dx = gapX(hull, site);
      double dy = gapY(hull, site);
      if (dx + dy == 0) {
        inside += site.weight();
      } else {
        int side = dx > dy ? (site.x() < hull.x0() ? 0 : 1) : (site.y() < hull.y0() ? 2 : 3);
        room[side] = Math.min(room[side], Math.max(dx, dy));
      }
    }
    boolean whole = Math.abs(inside - Math.rint(inside)) < WHOLE;
    double share = whole ? 0.5 : 0.5 + TUNED.lean() * (0.5 - inside % 1);
    return new Box(
        hull.x0() - share * room[0],
        hull.x1() + share * room[1],
        hull.y0() - share * room[2],
        hull.y1() + share * room[3]);
  }
}
