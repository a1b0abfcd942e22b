package org.weberbound.internal.store;

import static org.weberbound.internal.verify.CertificateFormat.CUT;
import static org.weberbound.internal.verify.CertificateFormat.HALVE;
import static org.weberbound.internal.verify.CertificateFormat.INSIDE;
import static org.weberbound.internal.verify.CertificateFormat.OUTSIDE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberbound.internal.geometry.Box;

/**
 * Writes a union of boxes as a tree of cuts. Boxes that came from halving the frame take about two
 * bytes each, before compression, where their sides would take 32.
 */
final class RegionEncoder {
  private static final int X = 0;
  private static final int Y = 1;

  /** Past this depth, closing in on a thin box by halves costs more than stating its sides. */
  private static final int DEEPEST_HALVING = 120;

  private final RecordBuffer out;

  private record Cut(int tag, int axis, double at) {}

  private RegionEncoder(RecordBuffer out) {
    this.out = out;
  }

  static void write(List<Box> boxes, Box frame, RecordBuffer out) {
    List<Box> inFrame = new ArrayList<>(boxes);
    inFrame.removeIf(box -> box.isEmpty() || !box.intersects(frame));
    new RegionEncoder(out).encode(inFrame, frame, 0);
  }

  /** Returns whether the boxes, which all meet the frame, fill it. */
  private boolean encode(List<Box> boxes, Box frame, int depth) {
    if (boxes.isEmpty() || boxes.get(0).contains(frame)) {
      out.putByte(boxes.isEmpty() ? OUTSIDE : INSIDE);
      return !boxes.isEmpty();
    }
    int start = out.size();
    Cut cut = chooseCut(boxes, frame, depth);
    out.putByte(cut.tag + cut.axis);
    if (cut.tag == CUT) {
      out.putDouble(cut.at);
    }
    List<Box> below = new ArrayList<>(boxes.size());
    List<Box> above = new ArrayList<>(boxes.size());
    for (Box box : boxes) {
      if (low(box, cut.axis) < cut.at) {
        below.add(box);
      }
      if (high(box, cut.axis) > cut.at) {
        above.add(box);
      }
    }
    boolean belowFull =
        encode(below, part(frame, cut.axis, low(frame, cut.axis), cut.at), depth + 1);
    boolean aboveFull =
        encode(above, part(frame, cut.axis, cut.at, high(frame, cut.axis)), depth + 1);
    if (belowFull && aboveFull) {
      out.truncate(start);
      out.putByte(INSIDE);
    }
    return belowFull && aboveFull;
  }

  private static Cut chooseCut(List<Box> boxes, Box frame, int depth) {
    int longer = frame.x1() - frame.x0() >= frame.y1() - frame.y0() ? X : Y;
    int[] axes = {longer, 1 - longer};
    for (int axis : axes) {
      double middle = axis == X ? frame.centreX() : frame.centreY();
      if (depth < DEEPEST_HALVING && divides(frame, axis, middle) && spares(boxes, axis, middle)) {
        return new Cut(HALVE, axis, middle);
      }
    }
    for (int axis : axes) {
      double at = freeSide(boxes, frame, axis);
      if (!Double.isNaN(at)) {
        return new Cut(CUT, axis, at);
      }
    }
    // The boxes interlock, so some must be cut. The first does not fill the frame.
    Box first = boxes.get(0);
    int axis = first.x0() > frame.x0() || first.x1() < frame.x1() ? X : Y;
    double low = low(first, axis);
    return new Cut(CUT, axis, divides(frame, axis, low) ? low : high(first, axis));
  }

  private static boolean spares(List<Box> boxes, int axis, double at) {
    for (Box box : boxes) {
      if (divides(box, axis, at)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the side that shares out the boxes most evenly and cuts none of them, or NaN. */
  private static double freeSide(List<Box> boxes, Box frame, int axis) {
    List<Box> sorted = new ArrayList<>(boxes);
    sorted.sort(Comparator.comparingDouble(box -> low(box, axis)));
    int count = sorted.size();
    double best = Double.NaN;
    int leastImbalance = Integer.MAX_VALUE;
    double reached = Double.NEGATIVE_INFINITY;
    for (int k = 0; k <= count; k++) {
      double at = k < count ? low(sorted.get(k), axis) : reached;
      if (at >= reached && divides(frame, axis, at) && Math.abs(count - 2 * k) < leastImbalance) {
        best = at;
        leastImbalance = Math.abs(count - 2 * k);
      }
      reached = k < count ? Math.max(reached, high(sorted.get(k), axis)) : reached;
    }
    return best;
  }

  private static boolean divides(Box box, int axis, double at) {
    return low(box, axis) < at && at < high(box, axis);
  }

  private static double low(Box box, int axis) {
    return axis == X ? box.x0() : box.y0();
  }

  private static double high(Box box, int axis) {
    return axis == X ? box.x1() : box.y1();
  }

  private static Box part(Box box, int axis, double low, double high) {
    return axis == X
        ? new Box(low, high, box.y0(), box.y1())
        : new Box(box.x0(), box.x1(), low, high);
  }
}
