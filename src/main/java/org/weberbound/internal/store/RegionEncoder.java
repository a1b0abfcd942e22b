package org.weberbound.internal.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.verify.CertificateFormat;

/** Writes a union of boxes as a tree of cuts, which a checker can follow with no search. */
final class RegionEncoder {
  private static final int X = 0;
  private static final int Y = 1;

  private final RecordBuffer out;

  private record Cut(int axis, double at) {}

  private RegionEncoder(RecordBuffer out) {
    this.out = out;
  }

  /** Writes the boxes. What the tree says of places beyond the frame is left to chance. */
  static void write(List<Box> boxes, Box frame, RecordBuffer out) {
    List<Box> inFrame = new ArrayList<>(boxes);
    inFrame.removeIf(box -> box.isEmpty() || !box.intersects(frame));
    new RegionEncoder(out).encode(inFrame, frame);
  }

  /** Returns whether the boxes, which all meet the frame, fill it. */
  private boolean encode(List<Box> boxes, Box frame) {
    if (boxes.isEmpty() || boxes.get(0).contains(frame)) {
      out.putByte(boxes.isEmpty() ? CertificateFormat.OUTSIDE : CertificateFormat.INSIDE);
      return !boxes.isEmpty();
    }
    int start = out.size();
    Cut cut = chooseCut(boxes, frame);
    out.putByte(cut.axis == X ? CertificateFormat.CUT_X : CertificateFormat.CUT_Y);
    out.putDouble(cut.at);
    boolean belowFull = encodePart(boxes, part(frame, cut.axis, low(frame, cut.axis), cut.at));
    boolean aboveFull = encodePart(boxes, part(frame, cut.axis, cut.at, high(frame, cut.axis)));
    if (belowFull && aboveFull) {
      out.truncate(start);
      out.putByte(CertificateFormat.INSIDE);
    }
    return belowFull && aboveFull;
  }

  private boolean encodePart(List<Box> boxes, Box part) {
    List<Box> meeting = new ArrayList<>(boxes.size());
    for (Box box : boxes) {
      if (box.intersects(part)) {
        meeting.add(box);
      }
    }
    return encode(meeting, part);
  }

  private static Cut chooseCut(List<Box> boxes, Box frame) {
    int longer = frame.x1() - frame.x0() >= frame.y1() - frame.y0() ? X : Y;
    for (int axis : new int[] {longer, 1 - longer}) {
      double at = boxes.size() == 1 ? Double.NaN : freeSide(boxes, axis);
      if (divides(frame, axis, at)) {
        return new Cut(axis, at);
      }
    }
    // One box is left, or the boxes interlock so that some must be cut.
    Box box =
        boxes.get(boxes.size() / 2).contains(frame) ? boxes.get(0) : boxes.get(boxes.size() / 2);
    int axis = box.x0() > frame.x0() || box.x1() < frame.x1() ? X : Y;
    double low = low(box, axis);
    return new Cut(axis, divides(frame, axis, low) ? low : high(box, axis));
  }

  /** Returns the side that shares out the boxes most evenly and cuts none of them, or NaN. */
  private static double freeSide(List<Box> boxes, int axis) {
    List<Box> sorted = new ArrayList<>(boxes);
    sorted.sort(Comparator.comparingDouble(box -> low(box, axis)));
    double best = Double.NaN;
    int leastImbalance = Integer.MAX_VALUE;
    double reached = high(sorted.get(0), axis);
    for (int k = 1; k < sorted.size(); k++) {
      int imbalance = Math.abs(sorted.size() - 2 * k);
      if (low(sorted.get(k), axis) >= reached && imbalance < leastImbalance) {
        best = low(sorted.get(k), axis);
        leastImbalance = imbalance;
      }
      reached = Math.max(reached, high(sorted.get(k), axis));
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
