package org.weberbound.internal.device.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.weberbound.internal.engine.KernelJob;

/** The pieces that go into one launch, and their sizes in floats. */
final class Load {
  /** The floats of a work-group's row in the table of {@code kernels/dialect.h}. */
  static final int ROW_SIZE = 8;

  /** Arrays start on 128-byte lines, as GPUs read them. */
  private static final int ALIGNMENT = 32;

  final List<Piece> pieces = new ArrayList<>();
  final Set<float[]> residents = Collections.newSetFromMap(new IdentityHashMap<>(4));

  private final LaunchLimits limits;
  private final int maxGroups;
  private int groups;
  private long residentFloats;
  private long inputs;
  private long outputs;
  private long scratches;
  private double operations;

  Load(LaunchLimits limits, int maxGroups) {
    this.limits = limits;
    this.maxGroups = maxGroups;
  }

  static int aligned(int floats) {
    return (floats + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  }

  /** Adds as many of a piece's work-groups as fit, but one at least to an empty load. */
  int add(Piece piece) {
    int count = (int) Math.max(pieces.isEmpty() ? 1 : 0, Math.min(piece.groups(), room(piece)));
    if (count > 0) {
      KernelJob job = piece.job();
      pieces.add(piece.head(count));
      residentFloats += residents.add(job.resident()) ? aligned(job.resident().length) : 0;
      groups += count;
      inputs += aligned(job.input().length);
      outputs += (long) count * (piece.ticket().outputPerGroup + 1);
      scratches += (long) count * aligned(job.scratchPerGroup());
      operations += count * piece.ticket().operationsPerGroup;
    }
    return count;
  }

  private long room(Piece piece) {
    KernelJob job = piece.job();
    long floats = limits.floats();
    if (!residents.contains(job.resident())
        && residentFloats + aligned(job.resident().length) > floats) {
      return 0;
    }
    long room = (long) maxGroups - groups;
    long freeInputs = floats - inputs() - aligned(job.input().length) - ALIGNMENT;
    room = Math.min(room, freeInputs / ROW_SIZE);
    room = Math.min(room, (floats - outputs) / (piece.ticket().outputPerGroup + 1));
    room = Math.min(room, (floats - scratches) / Math.max(1, aligned(job.scratchPerGroup())));
    double perGroup = Math.max(1, piece.ticket().operationsPerGroup);
    long inTime = (long) ((limits.operations() - operations) / perGroup);
    return Math.min(room, Math.max(inTime, limits.units() - groups));
  }

  /** Returns false if the load's single work-group is already too much for the device's memory. */
  boolean fits() {
    return Math.max(Math.max(residentFloats, inputs()), Math.max(outputs, scratches))
        <= limits.floats();
  }

  int groups() {
    return groups;
  }

  int table() {
    return aligned(groups * ROW_SIZE);
  }

  long inputs() {
    return table() + inputs;
  }

  /** Returns the size of the jobs' outputs and, behind them, of an echo for each work-group. */
  long outputs() {
    return outputs;
  }

  int firstEcho() {
    return (int) outputs - groups;
  }

  long scratches() {
    return scratches;
  }

  double operations() {
    return operations;
  }
}
