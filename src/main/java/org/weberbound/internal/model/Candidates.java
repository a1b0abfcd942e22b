package org.weberbound.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.Location;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.geometry.HilbertOrder;
import org.weberbound.internal.geometry.Metric;

/**
 * The distinct places that candidates stand at. They lie along a curve, and each half, quarter and
 * so on of them has a box, so that a search skips far ones whole. Nobody changes the arrays.
 */
public final class Candidates implements SiteRegion {
  public static final int NONE = -1;

  public final double[] x;
  public final double[] y;

  /** By place: the positions of its candidates in the problem's list. Each takes one facility. */
  public final int[][] sources;

  /** How many facilities all the places take. */
  public final int room;

  private final Metric metric;
  private final Map<Location, Integer> places = new HashMap<>();

  /** By the middle of a run of two or more places: their closed box. */
  private final Box[] hulls;

  private record Run(int from, int to, double gap) {}

  /** Takes the candidates' places, with longitudes from −180 to 180. */
  public Candidates(Metric metric, List<Location> candidates) {
    this.metric = metric;
    room = candidates.size();
    Map<Location, List<Integer>> distinct = new LinkedHashMap<>();
    for (int k = 0; k < candidates.size(); k++) {
      distinct
          .computeIfAbsent(
              key(candidates.get(k).x(), candidates.get(k).y()), unused -> new ArrayList<>(1))
          .add(k);
    }
    List<Location> listed = List.copyOf(distinct.keySet());
    int[] order =
        HilbertOrder.of(
            listed.stream().mapToDouble(Location::x).toArray(),
            listed.stream().mapToDouble(Location::y).toArray());
    x = new double[order.length];
    y = new double[order.length];
    sources = new int[order.length][];
    for (int place = 0; place < order.length; place++) {
      Location at = listed.get(order[place]);
      x[place] = at.x();
      y[place] = at.y();
      sources[place] = distinct.getOrDefault(at, List.of()).stream().mapToInt(k -> k).toArray();
      places.put(at, place);
    }
    hulls = new Box[order.length];
    enclose(0, order.length);
  }

  private static Location key(double x, double y) {
    return new Location(x + 0.0, y + 0.0);
  }

  private Box enclose(int from, int to) {
    int middle = (from + to) >>> 1;
    if (to - from > 1) {
      hulls[middle] = enclose(from, middle).hull(enclose(middle, to));
    }
    return hull(from, to);
  }

  private Box hull(int from, int to) {
    return to - from > 1 ? hulls[(from + to) >>> 1] : new Box(x[from], x[from], y[from], y[from]);
  }

  /** Returns the place with just these coordinates, or {@link #NONE}. */
  public int placeAt(double atX, double atY) {
    return places.getOrDefault(key(atX, atY), NONE);
  }

  /** Returns the one place in a cell, or {@link #NONE} if it has none or several. */
  public int onlyPlaceIn(Box cell) {
    Box held = heldBy(cell, 0, x.length);
    return held != null && held.x0() == held.x1() && held.y0() == held.y1()
        ? placeAt(held.x0(), held.y0())
        : NONE;
  }

  /** Returns the least part of a cell that holds its places, or null if it has none. */
  public @Nullable Box shrink(Box cell) {
    Box held = heldBy(cell, 0, x.length);
    return held == null
        ? null
        : Box.covering(held.x0(), held.x1(), held.y0(), held.y1()).intersection(cell);
  }

  private @Nullable Box heldBy(Box cell, int from, int to) {
    Box hull = hull(from, to);
    if (!meets(cell, hull)) {
      return null;
    }
    if (cell.contains(hull.x0(), hull.y0()) && cell.contains(hull.x1(), hull.y1())) {
      return hull;
    }
    Box first = heldBy(cell, from, (from + to) >>> 1);
    Box second = heldBy(cell, (from + to) >>> 1, to);
    return first == null ? second : second == null ? first : first.hull(second);
  }

  private static boolean meets(Box cell, Box closed) {
    return closed.x0() < cell.x1()
        && closed.x1() >= cell.x0()
        && closed.y0() < cell.y1()
        && closed.y1() >= cell.y0();
  }

  /** Returns up to {@code count} wanted places in a box, about the nearest first. */
  public int[] nearest(Box within, double fromX, double fromY, int count, IntPredicate wanted) {
    double aspect = metric.aspect(fromY);
    PriorityQueue<Run> runs = new PriorityQueue<>(Comparator.comparingDouble(Run::gap));
    runs.add(new Run(0, x.length, 0));
    IntStream.Builder found = IntStream.builder();
    for (int left = count; left > 0 && !runs.isEmpty(); ) {
      Run run = runs.remove();
      if (!meets(within, hull(run.from, run.to))) {
        continue;
      }
      int middle = (run.from + run.to) >>> 1;
      if (run.to - run.from > 1) {
        runs.add(new Run(run.from, middle, gap(hull(run.from, middle), fromX, fromY, aspect)));
        runs.add(new Run(middle, run.to, gap(hull(middle, run.to), fromX, fromY, aspect)));
      } else if (wanted.test(run.from)) {
        found.add(run.from);
        left--;
      }
    }
    return found.build().toArray();
  }

  private double gap(Box hull, double fromX, double fromY, double aspect) {
    double turned =
        metric.isSphere() ? fromX + 360 * Math.rint((hull.centreX() - fromX) / 360) : fromX;
    double across = aspect * Math.max(0, Math.max(hull.x0() - turned, turned - hull.x1()));
    double along = Math.max(0, Math.max(hull.y0() - fromY, fromY - hull.y1()));
    return across * across + along * along;
  }

  @Override
  public Box box() {
    Box all = hull(0, x.length);
    return Box.covering(all.x0(), all.x1(), all.y0(), all.y1());
  }

  @Override
  public boolean allows(double siteX, double siteY) {
    return placeAt(siteX, siteY) != NONE;
  }

  @Override
  public boolean mayMeet(Box cell) {
    return heldBy(cell, 0, x.length) != null;
  }

  @Override
  public double[] pullIn(double siteX, double siteY) {
    return Objects.requireNonNull(placeIn(box(), siteX, siteY));
  }

  @Override
  public double @Nullable [] placeIn(Box within, double siteX, double siteY) {
    if (within.contains(siteX, siteY) && allows(siteX, siteY)) {
      return new double[] {siteX, siteY};
    }
    int[] found = nearest(within, siteX, siteY, 1, place -> true);
    return found.length == 0 ? null : new double[] {x[found[0]], y[found[0]]};
  }
}
