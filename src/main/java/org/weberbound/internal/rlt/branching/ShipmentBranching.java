package org.weberbound.internal.rlt.branching;

import java.util.List;
import org.weberbound.internal.kernel.rlt.Iterate;
import org.weberbound.internal.kernel.rlt.RltLayout;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.polytope.TransportationPolytope;
import org.weberbound.internal.rlt.probing.Probing;
import org.weberbound.internal.rlt.relaxation.LocationSpace;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;

/** Splits a box on the arc whose cost the relaxation underestimates most. */
public final class ShipmentBranching {
  private static final RltBranchingParameters PARAMETERS = RltBranchingParameters.TUNED;

  private final RltRelaxation relaxation;
  private final TransportationPolytope amounts;

  /** By facility, those that are interchangeable with it, itself included. */
  private final int[][] peers;

  public ShipmentBranching(RltRelaxation relaxation) {
    this.relaxation = relaxation;
    amounts = relaxation.amounts;
    peers = new int[amounts.facilities][];
    for (Group group : relaxation.instance.groups()) {
      for (int i : group.members()) {
        peers[i] =
            group.members().stream()
                .filter(other -> amounts.supply[other] == amounts.supply[i])
                .mapToInt(Integer::intValue)
                .toArray();
      }
    }
  }

  /**
   * Returns two boxes that between them hold a copy of each vertex that probing has not ruled out.
   *
   * @param box the program's box after trimming, which is no point
   */
  public List<ShipmentBox> split(
      ShipmentBox box, NodeRelaxation program, Iterate iterate, Probing probing) {
    int arc = choose(box, program, iterate, probing);
    long most = splitPoint(box, arc);
    long least = most + 1;
    if (probing.holeShare(box, arc) > 0) {
      most = probing.holeStart(box, arc);
      least = probing.holeEnd(box, arc);
    }
    ShipmentBox down = box.copy();
    ShipmentBox up = box.copy();
    up.lower[arc] = least;
    // If any of the facilities that the box cannot tell apart ships more, it may as well be this.
    for (int peer : peers[arc / amounts.columns]) {
      if (box.sameRanges(relaxation.arc(peer, 0), arc - arc % amounts.columns, amounts.columns)) {
        down.upper[relaxation.arc(peer, arc % amounts.columns)] = most;
      }
    }
    return List.of(down, up);
  }

  private int choose(ShipmentBox box, NodeRelaxation program, Iterate iterate, Probing probing) {
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int arc = 0; arc < amounts.arcs(); arc++) {
      if (box.width(arc) > 0) {
        boolean worthwhile = box.isUndecided(arc) || !isNarrow(box, arc);
        double score = worthwhile ? score(box, program, iterate, probing, arc) : -1;
        if (best < 0 || score > bestScore) {
          best = arc;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private double score(
      ShipmentBox box, NodeRelaxation program, Iterate iterate, Probing probing, int arc) {
    double side = iterate.get(arc, RltLayout.SIDE);
    double bulge = probing.bulge(arc) * Math.max(0, 1 - side * side);
    return (error(program, iterate, arc) + PARAMETERS.bulgeWeight() * bulge)
        * (1 + PARAMETERS.holeBonus() * probing.holeShare(box, arc))
        * box.scaleWithin(program.box, arc);
  }

  /**
   * The relaxation underestimates w·distance by pretending that the site is in one place for the
   * arc's lower end and in another for its upper. The moments show how far apart those are.
   */
  private double error(NodeRelaxation program, Iterate iterate, int arc) {
    LocationSpace geometry = relaxation.geometry;
    int i = arc / amounts.columns;
    int j = arc % amounts.columns;
    double side = iterate.get(arc, RltLayout.SIDE);
    double errorX =
        iterate.get(arc, RltLayout.MOMENT_X) - side * (iterate.siteX(i) - geometry.x[j]);
    double errorY =
        iterate.get(arc, RltLayout.MOMENT_Y) - side * (iterate.siteY(i) - geometry.y[j]);
    double error = Math.sqrt(errorX * errorX + errorY * errorY) + PARAMETERS.leastError();
    double cost =
        relaxation.distanceCost[arc] + PARAMETERS.leastCostShare() * relaxation.typicalCost;
    return cost * program.halfWidth[arc] * error * Math.sqrt(error);
  }

  /** Returns the most that the first child ships on the arc. */
  private long splitPoint(ShipmentBox box, int arc) {
    if (box.isUndecided(arc) && isNarrow(box, arc)) {
      return 0;
    }
    return box.lower[arc] + (long) (PARAMETERS.splitShare() * box.width(arc));
  }

  private boolean isNarrow(ShipmentBox box, int arc) {
    return box.width(arc)
        < PARAMETERS.narrowShare() * amounts.most(arc / amounts.columns, arc % amounts.columns);
  }
}
