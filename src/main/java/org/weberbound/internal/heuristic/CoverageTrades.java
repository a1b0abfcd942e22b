package org.weberbound.internal.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.FixedSite;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Level;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.model.SiteRegion;
import org.weberbound.internal.model.Slack;

/**
 * Trades cost against the service levels. Each facility offers places around its site, with what
 * they would change for its shipments; offers are taken until the levels are met, and then, singly
 * or in pairs, to save.
 */
final class CoverageTrades {
  private static final int OFFERS_PER_FACILITY = 48;
  private static final int MOST_TRADES = 12;

  /** Only so many offers are tried in pairs. */
  private static final int MOST_PAIRED = 400;

  private final Instance instance;
  private final List<Level> levels;
  private long work;

  /**
   * A place for one facility.
   *
   * @param cost of its shipments from there, or infinity if one would pass its limit
   * @param far by level, the amount that they would serve from too far
   */
  private record Offer(int facility, double[] site, double cost, double[] far) {
    Offer less(Offer present) {
      double[] change = new double[far.length];
      Arrays.setAll(change, level -> far[level] - present.far[level]);
      return new Offer(facility, site, cost - present.cost, change);
    }

    boolean isNoWorseThan(Offer other) {
      for (int level = 0; level < far.length; level++) {
        if (far[level] > other.far[level]) {
          return false;
        }
      }
      return cost <= other.cost;
    }
  }

  CoverageTrades(Instance instance) {
    this.instance = instance;
    levels = instance.rules.levels();
  }

  long work() {
    return work;
  }

  /**
   * Moves some of a plan's sites.
   *
   * @param untied where they would stand without the levels
   */
  void apply(Plan plan, Layout untied, Occupancy occupancy) {
    SplittableRandom random = new SplittableRandom(Double.doubleToLongBits(plan.cost) + work);
    double[] excess =
        levels.stream()
            .mapToDouble(level -> -level.allowance() - Slack.BOUND * instance.customers.totalDemand)
            .toArray();
    List<Offer> offers = new ArrayList<>();
    for (int first = 0, end; first < plan.from.length; first = end) {
      int facility = plan.from[first];
      end = first;
      while (end < plan.from.length && plan.from[end] == facility) {
        end++;
      }
      Offer present = offer(plan, first, end, new double[] {plan.x[facility], plan.y[facility]});
      Arrays.setAll(excess, level -> excess[level] + present.far[level]);
      List<Offer> own = new ArrayList<>();
      for (double[] site : places(plan, first, end, untied, random)) {
        own.add(offer(plan, first, end, site).less(present));
      }
      offers.addAll(undominated(own, present.less(present)));
    }
    for (int trade = 0; trade < MOST_TRADES + plan.x.length; trade++) {
      offers.removeIf(offer -> isTaken(offer, occupancy));
      List<Offer> chosen =
          shortfall(excess, List.of()) > 0
              ? cheapestCover(offers, excess)
              : bestSaving(offers, excess);
      if (chosen.isEmpty()) {
        break;
      }
      for (Offer offer : chosen) {
        occupancy.move(offer.facility, offer.site);
        Arrays.setAll(excess, level -> excess[level] + offer.far[level]);
        offers.removeIf(other -> other.facility == offer.facility);
      }
    }
  }

  private boolean isTaken(Offer offer, Occupancy occupancy) {
    return instance.terms(offer.facility).region() instanceof Candidates candidates
        && !occupancy.isVacant(candidates.placeAt(offer.site[0], offer.site[1]));
  }

  /**
   * Returns places on the way to the untied site, just within reach of far customers, and at
   * random.
   */
  private List<double[]> places(
      Plan plan, int first, int end, Layout untied, SplittableRandom random) {
    int facility = plan.from[first];
    Metric metric = instance.metric;
    SiteRegion region = instance.terms(facility).region();
    double[] here = metric.embed(plan.x[facility], plan.y[facility]);
    double[] free = metric.embed(untied.x[facility], untied.y[facility]);
    List<double[]> places = new ArrayList<>();
    for (int k = 0; k < OFFERS_PER_FACILITY && !(region instanceof FixedSite); k++) {
      int j = plan.to[random.nextInt(first, end)];
      double distance = instance.distance(here, j);
      double level = levels.get(random.nextInt(levels.size())).distance();
      double[] customer = metric.embed(instance.customers.x[j], instance.customers.y[j]);
      double[] at;
      if (k % 4 == 0) {
        at = along(here, free, k == 0 ? 1 : Math.pow(random.nextDouble(), 2));
      } else if (distance > level) {
        at =
            along(
                here,
                customer,
                Math.min(1, 1.002 * (1 - metric.reach(level) / metric.reach(distance))));
      } else {
        at =
            along(
                here,
                customer,
                Math.pow(0.005, random.nextDouble()) * (random.nextBoolean() ? 1 : -0.5));
      }
      double[] place = metric.place(at[0], at[1], at[2]);
      places.add(region.pullIn(place[0], place[1]));
    }
    return places;
  }

  private static double[] along(double[] from, double[] to, double share) {
    double[] at = new double[from.length];
    Arrays.setAll(at, axis -> to[axis] + (1 - share) * (from[axis] - to[axis]));
    return at;
  }

  private Offer offer(Plan plan, int first, int end, double[] place) {
    int facility = plan.from[first];
    double[] site = instance.metric.embed(place[0], place[1]);
    double inbound = instance.rules.supply().unitCost(site);
    double[] unitCost = instance.costs(facility);
    double[] far = new double[levels.size()];
    double cost = 0;
    for (int k = first; k < end; k++) {
      int j = plan.to[k];
      double distance = instance.distance(site, j);
      cost +=
          Slack.isWithin(distance, instance.customers.reach(j))
              ? plan.amount[k] * (unitCost[j] * distance + inbound)
              : Double.POSITIVE_INFINITY;
      for (int level = 0; level < far.length; level++) {
        far[level] += Slack.isWithin(distance, levels.get(level).distance()) ? 0 : plan.amount[k];
      }
    }
    work += 300 + 12L * (end - first);
    return new Offer(facility, place, cost, far);
  }

  private static List<Offer> undominated(List<Offer> offers, Offer staying) {
    offers.sort(Comparator.comparingDouble(Offer::cost));
    List<Offer> kept = new ArrayList<>();
    for (Offer offer : offers) {
      if (Double.isFinite(offer.cost)
          && !staying.isNoWorseThan(offer)
          && kept.stream().noneMatch(other -> other.isNoWorseThan(offer))) {
        kept.add(offer);
      }
    }
    return kept;
  }

  private static double shortfall(double[] excess, List<Offer> taken) {
    double sum = 0;
    for (int level = 0; level < excess.length; level++) {
      double left = excess[level];
      for (Offer offer : taken) {
        left += offer.far[level];
      }
      sum += Math.max(0, left);
    }
    return sum;
  }

  /**
   * Returns the offer that makes up part of the shortfall for the least cost a unit, if any does.
   */
  private static List<Offer> cheapestCover(List<Offer> offers, double[] excess) {
    double before = shortfall(excess, List.of());
    return offers.stream()
        .filter(offer -> shortfall(excess, List.of(offer)) < before)
        .min(
            Comparator.comparingDouble(
                offer -> offer.cost / (before - shortfall(excess, List.of(offer)))))
        .stream()
        .toList();
  }

  private List<Offer> bestSaving(List<Offer> offers, double[] excess) {
    List<Offer> best = List.of();
    double least = 0;
    for (Offer saving : offers) {
      if (saving.cost < least && shortfall(excess, List.of(saving)) == 0) {
        best = List.of(saving);
        least = saving.cost;
      }
      for (int k = 0; saving.cost < least && k < Math.min(MOST_PAIRED, offers.size()); k++) {
        Offer other = offers.get(k);
        if (saving.cost + other.cost < least
            && other.facility != saving.facility
            && !Arrays.equals(other.site, saving.site)
            && shortfall(excess, List.of(saving, other)) == 0) {
          best = List.of(saving, other);
          least = saving.cost + other.cost;
        }
        work += 3;
      }
    }
    return best;
  }
}
