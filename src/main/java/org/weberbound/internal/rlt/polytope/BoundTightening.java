package org.weberbound.internal.rlt.polytope;

import java.util.Arrays;

/**
 * Shrinks a box without losing a vertex of the transportation polytope. A vertex's positive arcs
 * form a forest. So among the trees of the arcs known to be positive, no other arc within a tree
 * carries anything, and at most one arc between two trees does. Not thread-safe.
 */
public final class BoundTightening {
  private static final RltTighteningParameters PARAMETERS = RltTighteningParameters.TUNED;

  private final TransportationPolytope amounts;
  private final int facilities;
  private final int columns;

  /** For the facilities and then the columns, the first member of each one's tree. */
  private final int[] tree;

  /** The arcs that cross the cut in hand, the tree at each one's far end, and which way it runs. */
  private final int[] crossing;

  private final int[] farTree;
  private final boolean[] outward;
  private int crossings;

  /**
   * By far tree: the most that may leave for it, the most that may come from it, and by how many.
   */
  private final long[] mostOut;

  private final long[] mostIn;
  private final int[] candidates;

  private long[] lower = {};
  private long[] upper = {};
  private boolean changed;
  private boolean empty;

  public BoundTightening(TransportationPolytope amounts) {
    this.amounts = amounts;
    facilities = amounts.facilities;
    columns = amounts.columns;
    tree = new int[facilities + columns];
    crossing = new int[amounts.arcs()];
    farTree = new int[amounts.arcs()];
    outward = new boolean[amounts.arcs()];
    mostOut = new long[tree.length];
    mostIn = new long[tree.length];
    candidates = new int[tree.length];
  }

  /** Tightens the box in place, and returns false if it turns out to hold no vertex. */
  public boolean tighten(ShipmentBox box) {
    lower = box.lower;
    upper = box.upper;
    empty = false;
    changed = true;
    // Ends can creep towards each other a unit at a time, so the passes are limited.
    for (int pass = 0; changed && !empty; pass++) {
      if (pass > tree.length + PARAMETERS.extraPasses() && !box.isPoint()) {
        break;
      }
      changed = false;
      growForest();
      closeCycles();
      balanceLines();
      if (!changed) {
        balanceTrees();
      }
    }
    return !empty;
  }

  private void growForest() {
    Arrays.setAll(tree, member -> member);
    for (int i = 0; i < facilities; i++) {
      for (int j = 0; j < columns; j++) {
        if (lower[i * columns + j] > 0) {
          int first = find(i);
          int second = find(facilities + j);
          empty |= first == second;
          tree[Math.max(first, second)] = Math.min(first, second);
        }
      }
    }
    for (int member = 0; member < tree.length; member++) {
      tree[member] = tree[tree[member]];
    }
  }

  private int find(int member) {
    int root = member;
    while (tree[root] != root) {
      root = tree[root];
    }
    return root;
  }

  private void closeCycles() {
    for (int i = 0; i < facilities; i++) {
      for (int j = 0; j < columns; j++) {
        if (tree[i] == tree[facilities + j] && lower[i * columns + j] == 0) {
          lowerTo(i * columns + j, 0);
        }
      }
    }
  }

  private void balanceLines() {
    for (int i = 0; i < facilities && !empty; i++) {
      balanceLine(amounts.supply[i], i * columns, 1, facilities, columns);
    }
    for (int j = 0; j < columns && !empty; j++) {
      balanceLine(amounts.demand[j], j, columns, 0, facilities);
    }
  }

  /** Applies the sum of one facility's or one column's arcs, whose far ends start at a member. */
  private void balanceLine(long total, int first, int stride, int farMember, int count) {
    long least = 0;
    long most = 0;
    crossings = 0;
    for (int k = 0, arc = first; k < count; k++, arc += stride) {
      if (lower[arc] > 0) {
        least += lower[arc];
        most += upper[arc];
      } else if (upper[arc] > 0) {
        cross(arc, tree[farMember + k], true);
      }
    }
    long open = sumOfMost(mostOut, true);
    empty |= least > total || most + open < total;
    for (int k = 0, arc = first; k < count && !empty; k++, arc += stride) {
      if (lower[arc] > 0) {
        long floor = total - (most + open - upper[arc]);
        lowerTo(arc, total - (least - lower[arc]));
        raiseTo(arc, floor);
      }
    }
    balanceCrossings(total - most, total - least, open, 0);
  }

  /** Applies the cut-set bounds: what leaves a tree, less what enters it, is its surplus. */
  private void balanceTrees() {
    for (int root = 0; root < facilities && !empty && !changed; root++) {
      if (tree[root] == root) {
        long surplus = collectCut(root);
        long out = sumOfMost(mostOut, true);
        long in = sumOfMost(mostIn, false);
        empty |= surplus > out || -surplus > in;
        balanceCrossings(surplus, surplus, out, in);
      }
    }
  }

  /** Lists the arcs that cross the border of a tree, and returns its supply less its demand. */
  private long collectCut(int root) {
    long surplus = 0;
    crossings = 0;
    for (int i = root; i < facilities; i++) {
      if (tree[i] == root) {
        surplus += amounts.supply[i];
        collect(root, i * columns, 1, facilities, columns, true);
      }
    }
    for (int j = 0; j < columns; j++) {
      if (tree[facilities + j] == root) {
        surplus -= amounts.demand[j];
        collect(root, j, columns, 0, facilities, false);
      }
    }
    return surplus;
  }

  private void collect(int root, int first, int stride, int farMember, int count, boolean out) {
    for (int k = 0, arc = first; k < count; k++, arc += stride) {
      if (upper[arc] > 0 && tree[farMember + k] != root) {
        cross(arc, tree[farMember + k], out);
      }
    }
  }

  private void cross(int arc, int far, boolean out) {
    crossing[crossings] = arc;
    farTree[crossings] = far;
    outward[crossings++] = out;
    mostOut[far] = 0;
    mostIn[far] = 0;
    candidates[far] = 0;
  }

  /** Returns the most that can cross the cut one way, with one arc to each far tree. */
  private long sumOfMost(long[] most, boolean out) {
    long sum = 0;
    for (int k = 0; k < crossings; k++) {
      if (outward[k] == out) {
        long excess = Math.max(0, upper[crossing[k]] - most[farTree[k]]);
        most[farTree[k]] += excess;
        candidates[farTree[k]]++;
        sum += excess;
      }
    }
    return sum;
  }

  /** Bounds the crossing arcs, given the range of their net outflow and the most each way. */
  private void balanceCrossings(long leastNet, long mostNet, long out, long in) {
    for (int k = 0; k < crossings && !empty; k++) {
      int arc = crossing[k];
      long otherOut = out - mostOut[farTree[k]];
      long otherIn = in - mostIn[farTree[k]];
      long floor = outward[k] ? leastNet - otherOut : -mostNet - otherIn;
      long ceiling = outward[k] ? mostNet + otherIn : otherOut - leastNet;
      lowerTo(arc, ceiling < floor || upper[arc] < floor ? 0 : Math.max(0, ceiling));
      if (candidates[farTree[k]] == 1) {
        raiseTo(arc, floor);
      }
    }
  }

  private void lowerTo(int arc, long value) {
    if (value < upper[arc]) {
      upper[arc] = value;
      changed = true;
      empty |= value < lower[arc];
    }
  }

  private void raiseTo(int arc, long value) {
    if (value > lower[arc]) {
      lower[arc] = value;
      changed = true;
      empty |= value > upper[arc];
    }
  }
}
