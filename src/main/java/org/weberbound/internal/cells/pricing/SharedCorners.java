package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.KernelValuer.Request;
import org.weberbound.internal.kernel.cells.Cells;

/**
 * The corners of some cells as sites. Short cells lie side by side, and a corner that they share is
 * asked about once.
 */
final class SharedCorners {
  private static final int CORNERS = CellLinks.CORNERS;

  private final List<Request> requests = new ArrayList<>();

  /** By cell and corner: the position of its request. */
  private final int[] positions;

  /** Makes the request for a place of a cell. */
  interface Asking {
    Request at(int cell, double x, double y);
  }

  /** Within one box of a region, the same group, links and rules hold. */
  private record Corner(int origin, double x, double y) {}

  SharedCorners(Cells cells, int[] chosen, Asking asking) {
    positions = new int[CORNERS * chosen.length];
    Map<Corner, Integer> known = new HashMap<>(2 * positions.length);
    for (int k = 0; k < positions.length; k++) {
      int cell = chosen[k / CORNERS];
      double x = DistancePlane.signX(k % CORNERS) < 0 ? cells.x0[cell] : cells.x1[cell];
      double y = DistancePlane.signY(k % CORNERS) < 0 ? cells.y0[cell] : cells.y1[cell];
      Integer earlier = known.putIfAbsent(new Corner(cells.origin[cell], x, y), requests.size());
      positions[k] = earlier == null ? requests.size() : earlier;
      if (earlier == null) {
        requests.add(asking.at(cell, x, y));
      }
    }
  }

  List<Request> requests() {
    return requests;
  }

  /**
   * Returns the answers for the k-th cell's corners, in a {@link DistancePlane}'s order, or null if
   * one is missing.
   */
  TrialSite @Nullable [] of(int k, @Nullable TrialSite[] answers) {
    TrialSite[] own = new TrialSite[CORNERS];
    for (int corner = 0; corner < CORNERS; corner++) {
      TrialSite answer = answers[positions[CORNERS * k + corner]];
      if (answer == null) {
        return null;
      }
      own[corner] = answer;
    }
    return own;
  }
}
