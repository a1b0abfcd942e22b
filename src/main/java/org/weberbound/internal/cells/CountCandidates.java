package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * Boxes that hold a fractional number of facilities in a fractional plan, ranked by how far weight
 * must move to round that number down and up.
 */
final class CountCandidates {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private static final int MAX_NEIGHBOURS = (int) Knobs.get("neigh", 12);
  private static final double POWER = Knobs.get("power", 1);

  private final Instance instance;

  /** The sets of groups that are counted together: each alone, and those with like unit costs. */
  private final List<List<Integer>> families = new ArrayList<>();

  /**
   * What a fractional plan offers.
   *
   * @param candidates best first
   * @param singles rules that say "at most 1" of a zone which holds exactly one facility
   */
  record Found(List<Candidate> candidates, List<CountRule> singles) {}

  CountCandidates(Instance instance) {
    this.instance = instance;
    List<Group> groups = instance.groups();

    Map<Integer, List<Integer>> byCosts = new LinkedHashMap<>();
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);

      if (!group.region().isFixed()) {
        families.add(List.of(g));
        byCosts.computeIfAbsent(group.costRow(), unused -> new ArrayList<>()).add(g);
      }
    }
    if (Knobs.get("fam", 1) > 0)
      for (List<Integer> alike : byCosts.values()) {
        alike.sort(Comparator.comparingDouble(g -> -groups.get(g).capacity()));
        for (int count = 2; count <= alike.size(); count++) {
          if (count == alike.size() || Knobs.get("fam", 1) > 1)
            families.add(alike.subList(0, count).stream().sorted().toList());
        }
      }
  }

  Found of(CellNode node) {
    Found found = new Found(new ArrayList<>(), new ArrayList<>());
    for (int f = 0; f < families.size(); f++) {
      List<Integer> family = families.get(f);
      List<TrialSite> sites =
          node.sites().stream()
              .filter(site -> site.idleRounds() == 0 && family.contains(site.group()))
              .toList();
      int members = family.stream().mapToInt(g -> instance.groups().get(g).size()).sum();
      List<TrialSite> every =
          node.sites().stream().filter(site -> family.contains(site.group())).toList();
      Set<Box> boxes = new HashSet<>();
      List<Box> all = halfPlanes(every);
      if (members > 1) {
        all.addAll(neighbourhoods(sites));
      } else {
        found.singles().add(new CountRule(family, new Box(-FAR, FAR, -FAR, FAR), false, 1));
      }
      for (Box box : all) {
        if (boxes.add(box)) {
          consider(f, box, sites, node.pace().grain() / 2, members, every, found);
        }
      }
    }
    found.candidates().sort(Comparator.comparingDouble(candidate -> -candidate.score()));
    return found;
  }

  /** Cuts each axis at the mean place of each facility's worth of weight along it. */
  private static List<Box> halfPlanes(List<TrialSite> sites) {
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
    double low = 0;
    for (TrialSite site : sorted) {
      double at = axis.applyAsDouble(site);
      for (double left = site.weight(); left > 0; ) {
        double taken = Math.min(left, 1 - filled);
        low = filled == 0 ? at : low;
        left -= taken;
        filled += taken;
        mean += (at - mean) * taken / filled;
        if (filled >= 1 - 1e-12 || site == sorted.get(sorted.size() - 1)) {
          cuts.add(mean + CENTRING * ((low + at) / 2 - mean));
          filled = 0;
        }
      }
    }
    return cuts;
  }

  private static final double CENTRING = Knobs.get("centring", 0.0), MINW = Knobs.get("minW", 0.7), BAL = Knobs.get("bal", 0.7);

  /** For each site and its nearest few, the box that reaches halfway to the other sites. */
  private List<Box> neighbourhoods(List<TrialSite> sites) {
    List<Box> boxes = new ArrayList<>();
    Set<Box> hulls = new HashSet<>();
    for (TrialSite seed : sites) {
      Box hull = new Box(seed.x(), seed.x(), seed.y(), seed.y());
      for (int size = 0; size < MAX_NEIGHBOURS && hulls.add(hull); size++) {
        TrialSite nearest = null;
        double gap = FAR;
        for (TrialSite site : sites) {
          double distance = Math.max(gapX(hull, site), gapY(hull, site));
          if (distance > 0 && distance < gap) {
            gap = distance;
            nearest = site;
          }
        }
        if (nearest == null) {
          break;
        }
        boxes.add(widened(hull, gap / 2, sites));
        hull = hull.hull(new Box(nearest.x(), nearest.x(), nearest.y(), nearest.y()));
      }
    }
    return boxes;
  }

  private static double gapX(Box box, TrialSite site) {
    return site.x() < box.x0()
        ? box.x0() - site.x()
        : site.x() > box.x1() ? site.x() - box.x1() : 0;
  }

  private static double gapY(Box box, TrialSite site) {
    return site.y() < box.y0()
        ? box.y0() - site.y()
        : site.y() > box.y1() ? site.y() - box.y1() : 0;
  }

  /** Moves each side halfway to the nearest site that lies mainly beyond that side. */
  private static Box widened(Box hull, double margin, List<TrialSite> sites) {
    double left = FAR;
    double right = FAR;
    double below = FAR;
    double above = FAR;
    for (TrialSite site : sites) {
      double dx = gapX(hull, site);
      double dy = gapY(hull, site);
      if (dx > dy) {
        if (site.x() < hull.x0()) left = Math.min(left, dx);
        else right = Math.min(right, dx);
      } else if (dy > 0) {
        if (site.y() < hull.y0()) below = Math.min(below, dy);
        else above = Math.min(above, dy);
      }
    }
    double inside = 0;
    for (TrialSite site : sites) {
      inside += gapX(hull, site) + gapY(hull, site) == 0 ? site.weight() : 0;
    }
    double s = SHARE + BAL * (0.5 - (inside - Math.floor(inside + 0.03))) * (Math.abs(inside - Math.rint(inside)) < 0.03 ? 0 : 1);
    return new Box(
        hull.x0() - s * left, hull.x1() + s * right, hull.y0() - s * below, hull.y1() + s * above);
  }

  private static final double SHARE = Knobs.get("share", 0.5);

  private void consider(
      int family,
      Box box,
      List<TrialSite> sites,
      double grain,
      int members,
      List<TrialSite> every,
      Found found) {
    double count = 0;
    for (TrialSite site : every) {
      count += box.contains(site.x(), site.y()) ? site.weight() : 0;
    }
    if (members > 1 && families.get(family).size() == 1 && Math.abs(count - 1) < 0.03) {
      found.singles().add(new CountRule(families.get(family), box, false, 1));
    }
    int floor = (int) count;
    double fraction = count - floor;
    if (fraction < grain || fraction > 1 - grain || floor >= members) {
      return;
    }
    double down = moveCost(box, sites, true, fraction);
    double up = moveCost(box, sites, false, 1 - fraction);
    if (down * up > 0) {
      double score =
          Math.pow(Math.min(down, up), MINW) * Math.pow(Math.max(down, up), 1 - MINW)
              * Math.pow(Math.min(fraction, 1 - fraction), Knobs.G)
              * Math.pow(members, Knobs.H);
      found
          .candidates()
          .add(new Candidate(new CountRule(families.get(family), box, false, floor), score));
    }
  }

  /** Returns the least that it takes to carry some weight over the box's edge. */
  private double moveCost(Box box, List<TrialSite> sites, boolean outward, double weight) {
    double[] price = new double[sites.size()];
    for (int s = 0; s < price.length; s++) {
      TrialSite site = sites.get(s);
      double aspect = instance.metric.aspect(site.y());
      double distance =
          outward
              ? Math.min(
                  aspect * Math.min(site.x() - box.x0(), box.x1() - site.x()),
                  Math.min(site.y() - box.y0(), box.y1() - site.y()))
              : Math.sqrt(
                  aspect * aspect * gapX(box, site) * gapX(box, site)
                      + gapY(box, site) * gapY(box, site));
      price[s] =
          box.contains(site.x(), site.y()) == outward
              ? site.heft() * (POWER == 1 ? distance : Math.pow(distance, POWER))
              : FAR;
    }
    double cost = 0;
    for (double left = weight; left > 1e-9; ) {
      int cheapest = 0;
      for (int s = 1; s < price.length; s++) {
        cheapest = price[s] < price[cheapest] ? s : cheapest;
      }
      if (price[cheapest] == FAR) {
        break;
      }
      double moved = Math.min(left, sites.get(cheapest).weight());
      cost += moved * price[cheapest];
      left -= moved;
      price[cheapest] = FAR;
    }
    return cost;
  }
}
