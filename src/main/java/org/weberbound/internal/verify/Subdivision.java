package org.weberbound.internal.verify;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.Location;
import org.weberbound.internal.verify.Cell.Cut;
import org.weberbound.internal.verify.Region.Split;
import org.weberbound.internal.verify.Region.Whole;

/**
 * Confirms a claim about one group's values, by splitting cells until each one's bound shows it.
 */
final class Subdivision<S> {
  /** Enough to go, along both axes, from the widest region to where rounding decides. */
  private static final int MOST_HALVINGS = 400;

  /** Ends the check of a claim that is true by too little to be shown. */
  private static final long MOST_CELLS = 50_000_000;

  /** Below this power an ℓp distance has, or nearly has, Manhattan's creases. */
  private static final double CREASED_POWER = 1.2;

  private static final int CORNERS = 4;

  /**
   * At each allowed place of {@code region}, value plus penalty is at least {@code floor}, and at
   * least {@code outerFloor} unless the place is in {@code kept}. The fixed cost, and the price of
   * a candidate's place, count in the value.
   */
  record Claim(
      Region region,
      Penalty penalty,
      double floor,
      Region kept,
      double outerFloor,
      Map<Location, Double> placePrices) {}

  /**
   * One of 2^{@code bits} parts of the work: the bits of the index pick a side of the first cuts.
   */
  record Slice(int bits, int index) {}

  /**
   * Work to do. Once the claim and the bans are the same throughout a cell, only its patch is
   * divided further.
   *
   * @param patch the places to bound, within the closure of the cell
   * @param places the candidates in the cell, for a group that must stand on one
   * @param forks how many cuts led here
   * @param halvings how many of them divided only the patch
   */
  private record Piece<S>(
      Cell cell,
      Patch patch,
      List<Location> places,
      Region region,
      Region kept,
      S scope,
      int forks,
      int halvings) {}

  private final FacilityGroup group;
  private final Claim claim;
  private final Slice slice;
  private final Tangents tangents;
  private final ValueBound<S> knapsack;
  private final double[] points;
  private final Bans bans;
  private final double @Nullable [] anchor;
  private final Deque<Piece<S>> pieces = new ArrayDeque<>();

  /** For each corner, a lower bound on the plane for (distance from the anchor − radius). */
  private final double[] excess = new double[CORNERS];

  private long cells;

  Subdivision(
      FacilityGroup group,
      NodeDemands nodeDemands,
      Function<Tangents, ValueBound<S>> bound,
      Claim claim,
      Slice slice) {
    this.group = group;
    this.claim = claim;
    this.slice = slice;
    tangents = Tangents.of(group.distance());
    knapsack = bound.apply(tangents);
    points = nodeDemands.points;
    bans = nodeDemands.bansOn(group);
    anchor = group.terms().anchor().map(tangents::point).orElse(null);
  }

  /** Returns a place around which the claim could not be confirmed, if there is one. */
  Optional<Location> findDoubt() {
    List<Location> places =
        group.terms().onCandidates()
            ? List.copyOf(group.demands().network.room.keySet())
            : List.of();
    push(group.terms().extent().closed(), places, claim.region, claim.kept, knapsack.whole(), 0);
    while (!pieces.isEmpty()) {
      Piece<S> piece = pieces.pop();
      if (!settleOrSplit(piece) || cells > MOST_CELLS) {
        return Optional.of(piece.patch.centre());
      }
    }
    return Optional.empty();
  }

  /** Returns how many cells were bounded. */
  long cells() {
    return cells;
  }

  /** Queues a cell, without the sides that are outside the region. */
  private void push(
      Cell whole, List<Location> candidates, Region around, Region kept, S scope, int forks) {
    Cell cell = whole;
    Region region = Region.within(around, cell);
    while (region instanceof Split split
        && (split.below() == Whole.OUTSIDE || split.above() == Whole.OUTSIDE)) {
      cell = split.below() == Whole.OUTSIDE ? cell.above(split.cut()) : cell.below(split.cut());
      region = Region.within(region, cell);
    }
    List<Location> places =
        candidates.isEmpty() ? candidates : candidates.stream().filter(cell::holds).toList();
    Cell extent = group.terms().extent();
    if (group.terms().onCandidates()) {
      extent = Cell.around(places);
      cell = extent.closed();
      region = places.isEmpty() ? Whole.OUTSIDE : Region.within(region, cell);
    }
    if (region != Whole.OUTSIDE) {
      pieces.push(
          new Piece<>(
              cell,
              Patch.of(cell, extent),
              places,
              region,
              Region.within(kept, cell),
              scope,
              forks,
              0));
    }
  }

  /** Returns false if the piece can be neither. */
  private boolean settleOrSplit(Piece<S> piece) {
    double penalty = claim.penalty.least(piece.cell);
    if (penalty == Double.POSITIVE_INFINITY) {
      return true;
    }
    cells++;
    tangents.moveTo(piece.patch);
    int cornersOutside = cornersOutsideBall();
    if (cornersOutside == CORNERS) {
      return true;
    }
    double floor = piece.kept == Whole.INSIDE ? claim.floor : claim.outerFloor;
    double onPlace =
        piece.places.size() == 1 ? claim.placePrices.getOrDefault(piece.places.get(0), 0.0) : 0;
    double need = less(less(less(floor, penalty), group.terms().fixedCost()), onPlace);
    knapsack.load(piece.cell, piece.scope);
    BooleanSupplier confirmed = () -> cornersOutside == 0 ? reaches(need) : reachesWithinBall(need);
    if (confirmed.getAsBoolean() || (knapsack.tiltAtRims() && confirmed.getAsBoolean())) {
      return true;
    }
    return split(piece, knapsack.narrow());
  }

  private static double less(double value, double part) {
    return part == 0 ? value : Math.nextUp(value - part);
  }

  private boolean reaches(double need) {
    boolean reached = knapsack.atCentre() >= need;
    for (int corner = 0; reached && corner < CORNERS; corner++) {
      reached = knapsack.atCorner(corner, need) >= need;
    }
    return reached;
  }

  /** Within the ball the excess is at most 0, so any multiple ν ≥ 0 of it may be added. */
  private boolean reachesWithinBall(double need) {
    double nu = 0;
    for (int corner = 0; corner < CORNERS; corner++) {
      double bound = excess[corner] > 0 ? knapsack.atCorner(corner, need) : need;
      if (!(bound >= need)) {
        nu = Math.max(nu, Math.nextUp(Math.nextUp(need - bound) / excess[corner]));
      }
    }
    for (int corner = 0; corner < CORNERS; corner++) {
      if (!(excess[corner] > 0)) {
        double raised = nu == 0 ? need : Math.nextUp(need + Math.nextUp(-excess[corner] * nu));
        if (!(knapsack.atCorner(corner, raised) >= raised)) {
          return false;
        }
      }
    }
    return true;
  }

  private int cornersOutsideBall() {
    if (anchor == null) {
      return 0;
    }
    tangents.aim(anchor, 0);
    double error =
        (tangents.roundings() + CORNERS)
                * 0x1p-52
                * (tangents.height + tangents.spread + group.terms().radius())
            + Double.MIN_NORMAL;
    int outside = 0;
    for (int corner = 0; corner < CORNERS; corner++) {
      double slant =
          tangents.slopeX * tangents.cornerX(corner) + tangents.slopeY * tangents.cornerY(corner);
      excess[corner] = tangents.height + slant - group.terms().radius() - error;
      outside += excess[corner] > 0 ? 1 : 0;
    }
    return outside;
  }

  private boolean split(Piece<S> piece, S scope) {
    Cut edge = edgeOfClaim(piece);
    edge = edge == null ? edgeOfBan(piece.cell, scope) : edge;
    edge = edge == null && group.terms().onCandidates() ? between(piece) : edge;
    Cut cut = edge == null && !group.terms().onCandidates() ? halving(piece.patch, scope) : edge;
    if (cut == null || piece.halvings == MOST_HALVINGS) {
      return false;
    }
    int forks = piece.forks + 1;
    for (int side = 1; side >= 0; side--) {
      if (piece.forks < slice.bits && ((slice.index >> piece.forks) & 1) != side) {
        continue;
      }
      if (edge == null) {
        Patch half = side == 0 ? piece.patch.below(cut) : piece.patch.above(cut);
        pieces.push(
            new Piece<>(
                piece.cell,
                half,
                piece.places,
                piece.region,
                piece.kept,
                scope,
                forks,
                piece.halvings + 1));
      } else {
        Cell part = side == 0 ? piece.cell.below(cut) : piece.cell.above(cut);
        push(part, piece.places, piece.region, piece.kept, scope, forks);
      }
    }
    return true;
  }

  /** Returns a line with some of the piece's candidates on either side, if it has several. */
  private @Nullable Cut between(Piece<S> piece) {
    Cell hull = Cell.around(piece.places);
    int axis = hull.x1() - hull.x0() >= hull.y1() - hull.y0() ? Cell.X : Cell.Y;
    return piece.places.size() == 1
        ? null
        : new Cut(axis, Math.max(Math.nextUp(hull.low(axis)), hull.middle(axis)));
  }

  /** Returns a line through the piece at which the claim changes, if there is one. */
  private @Nullable Cut edgeOfClaim(Piece<S> piece) {
    Cut edge = claim.penalty.edgeIn(piece.cell);
    if (edge != null) {
      return edge;
    }
    if (piece.region instanceof Split split) {
      return split.cut();
    }
    return piece.kept instanceof Split split ? split.cut() : null;
  }

  /** Returns a line through a cell at which the ban on a customer that matters begins, if any. */
  private @Nullable Cut edgeOfBan(Cell cell, S scope) {
    if (bans.isEmpty()) {
      return null;
    }
    return knapsack
        .customers(scope)
        .boxed()
        .flatMap(j -> Stream.ofNullable(bans.edgeIn(j, cell)))
        .findFirst()
        .orElse(null);
  }

  /** Returns the customers' coordinate nearest to the middle of a patch, or NaN if it has none. */
  private double nearestKink(S scope, Patch patch, int axis) {
    Cell cell = patch.sides();
    double middle = cell.middle(axis);
    return knapsack
        .customers(scope)
        .mapToDouble(j -> points[j * Tangents.STRIDE + axis] - patch.origin(axis))
        .filter(at -> cell.isDividedAt(axis, at))
        .reduce(
            Double.NaN, (best, at) -> Math.abs(best - middle) <= Math.abs(at - middle) ? best : at);
  }

  private @Nullable Cut halving(Patch patch, S scope) {
    Cell closed = patch.sides();
    int[] axes = {tangents.longerAxis(), 1 - tangents.longerAxis()};
    if (group.distance().power() < CREASED_POWER) {
      // The planes fit between the customers' coordinates, and across one they never do.
      for (int axis : axes) {
        double kink = nearestKink(scope, patch, axis);
        if (!Double.isNaN(kink)) {
          return new Cut(axis, kink);
        }
      }
    }
    for (int axis : axes) {
      if (closed.isDividedAt(axis, closed.middle(axis))) {
        return new Cut(axis, closed.middle(axis));
      }
    }
    return null;
  }
}
