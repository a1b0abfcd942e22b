package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.KernelValuer.Request;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.FixedSite;
import org.weberbound.internal.model.FreeRegion;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.SiteRegion;

/**
 * Follows sites downhill at the valuers' prices: many at once in the site kernel, and the rest on
 * the host.
 */
final class Descents {
  private static final PoolParameters TUNED = PoolParameters.TUNED;

  /** About how many valuations a descent costs the host. */
  private static final int VALUATIONS = 2;

  private final Instance instance;
  private final Valuers valuers;
  private final Placements placements;
  private final List<GroupScale> scales;
  private final double noise;

  /**
   * Prepares descents whose values floats may move by {@code noise}, which may be 0, and never by
   * more than is worthwhile.
   */
  Descents(
      Instance instance,
      Valuers valuers,
      Placements placements,
      List<GroupScale> scales,
      double noise) {
    this.instance = instance;
    this.valuers = valuers;
    this.placements = placements;
    this.scales = scales;
    this.noise = noise;
  }

  /**
   * Returns where valued sites lead, or null for one that no move gains {@code worthwhile} from.
   */
  @Nullable Valued[] from(List<Valued> starts, double worthwhile) {
    @Nullable Valued[] ends =
        inKernel(starts.stream().map(Valued::site).toList(), TUNED.downhillSteps(), worthwhile);
    valuers.forEachMissing(
        ends,
        (valuer, k) -> {
          Valued start = starts.get(k);
          Valued exact =
              start.customers().weights() == null
                  ? valuer.value(start.site(), placements, reach(start.site()))
                  : start;
          TrialSite lower = valuer.downhill(exact, placements, worthwhile);
          ends[k] = lower == null ? null : descend(valuer, lower, worthwhile);
        });
    for (int k = 0; k < ends.length; k++) {
      Valued end = ends[k];
      ends[k] = end == null || end.site().standsAt(starts.get(k).site()) ? null : end;
    }
    return ends;
  }

  /** Returns where places in cells lead. */
  List<Valued> within(List<Box> cells, List<TrialSite> starts, double worthwhile) {
    @Nullable Valued[] ends = inKernel(starts, TUNED.downhillSteps() - 1, worthwhile);
    valuers.forEachMissing(
        ends, (valuer, k) -> ends[k] = descendIn(cells.get(k), valuer, starts.get(k), worthwhile));
    return Arrays.stream(ends).map(Objects::requireNonNull).toList();
  }

  /** Returns the ends, with null for the descents that are left to the host. */
  private @Nullable Valued[] inKernel(List<TrialSite> starts, int moves, double worthwhile) {
    if (noise == 0 || !valuers.kernel().takes(VALUATIONS * starts.size())) {
      return new Valued[starts.size()];
    }
    List<Request> requests =
        starts.stream()
            .map(
                start ->
                    new Request(
                        start, reach(start), region(start) instanceof FixedSite ? 0 : moves))
            .toList();
    @Nullable Valued[] ends =
        valuers.kernel().value(requests, placements, worthwhile, Math.min(noise, worthwhile));
    bringBack(starts, ends, worthwhile);
    return ends;
  }

  /**
   * The kernel knows no regions. A site that has left its own gets the better of its start and the
   * nearest place in that one's box; the host finds those on a rim or among candidates.
   */
  private void bringBack(List<TrialSite> starts, @Nullable Valued[] ends, double worthwhile) {
    List<Integer> strayed = new ArrayList<>();
    List<Request> again = new ArrayList<>();
    for (int k = 0; k < ends.length; k++) {
      TrialSite start = starts.get(k);
      Valued end = ends[k];
      if (end != null && !mayEndAt(start, end.site(), worthwhile)) {
        ends[k] = null;
        Box box = placements.boxAt(start.group(), start.x(), start.y());
        double[] to =
            box != null && region(start) instanceof FreeRegion
                ? region(start).placeIn(box, end.site().x(), end.site().y())
                : null;
        if (to != null) {
          strayed.add(k);
          again.add(new Request(start, reach(start), 0));
          again.add(new Request(start.movedTo(to[0], to[1]), reach(start), 0));
        }
      }
    }
    List<Valued> pairs = valuers.valueWithin(again, placements, Math.min(noise, worthwhile));
    for (int k = 0; k < strayed.size(); k++) {
      boolean gains = pairs.get(2 * k + 1).value() < pairs.get(2 * k).value() - worthwhile;
      ends[strayed.get(k)] = pairs.get(2 * k + (gains ? 1 : 0));
    }
  }

  private boolean mayEndAt(TrialSite start, TrialSite end, double worthwhile) {
    SiteRegion region = region(start);
    return !(region instanceof Candidates)
        && (end.standsAt(start)
            || (region.allows(end.x(), end.y())
                && valuers
                    .own()
                    .isOnSameTerms(
                        start, new double[] {end.x(), end.y()}, placements, worthwhile)));
  }

  private SiteRegion region(TrialSite site) {
    return instance.groups().get(site.group()).terms().region();
  }

  private double reach(TrialSite site) {
    return scales.get(site.group()).unitCost() / 4;
  }

  /**
   * A cell's bound counts on customers that only part of it reaches, so that part is sought too.
   */
  private Valued descendIn(Box cell, SiteValuer valuer, TrialSite start, double worthwhile) {
    Valued plain = descend(valuer, start, worthwhile);
    double lenience =
        instance.hasRims()
            ? Math.max(
                instance.metric.distance(start.x(), start.y(), cell.x0(), cell.y0()),
                instance.metric.distance(start.x(), start.y(), cell.x1(), cell.y1()))
            : 0;
    if (lenience == 0) {
      return plain;
    }
    Valued hoped = valuer.value(start, placements, reach(start), lenience);
    TrialSite within =
        hoped.value() < plain.value() - worthwhile
            ? valuer.downhill(hoped, placements, worthwhile, lenience)
            : null;
    Valued reached = within == null ? plain : descend(valuer, within, worthwhile);
    return reached.value() < plain.value() ? reached : plain;
  }

  private Valued descend(SiteValuer valuer, TrialSite start, double worthwhile) {

    Valued valued = valuer.value(start, placements, reach(start));
    for (int step = 1; step < TUNED.downhillSteps(); step++) {
      TrialSite lower = valuer.downhill(valued, placements, worthwhile);
      if (lower == null) {
        break;
      }
      Valued next = valuer.value(lower, placements, reach(start));
      if (next.value() >= valued.value()) {
        break;
      }
      valued = next;
    }
    return valued;
  }
}
