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
  static final int ROW_SIZE = 12;

  /** Arrays start on 128-byte lines, as GPUs read them. */
  private static final int ALIGNMENT = 32;

  /** The kernels of one solve share a device, so each gathers jobs up to this part of an area. */
  private static final int KERNELS_AT_ONCE = 4;

  final List<Piece> pieces = new ArrayList<>();
  final Set<float[]> residents = Collections.newSetFromMap(new IdentityHashMap<>(4));

  private final LaunchLimits limits;
  private final int maxGroups;
  private long floats;
  private int groups;
  private int steps;
  private long residentFloats;
  private long inputs;
  private long outputs;
  private long scratches;
  private double operations;
  private double operationsOfAllSteps;

  Load(LaunchLimits limits, int maxGroups) {
    this.limits = limits;
    this.maxGroups = maxGroups;
  }

  static int aligned(int floats) {
    return (floats + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  }

  static long aligned(long floats) {
    return (floats + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  }

  /**
   * Adds as many of a piece's work-groups as fit, but one at least to an empty load. A job of
   * several steps is taken whole or not at all.
   */
  int add(Piece piece) {
    Ticket ticket = piece.ticket();
    int least = ticket.steps > 1 ? piece.groups() : 1;
    if (pieces.isEmpty()) {
      floats =
          Math.min(
              limits.floats(),
              Math.max(limits.floats() / KERNELS_AT_ONCE, 2 * largestArray(piece.head(least))));
    }
    int count = (int) Math.max(pieces.isEmpty() ? least : 0, Math.min(piece.groups(), room(piece)));
    if (count < least) {
      return 0;
    }
    Piece taken = piece.head(count);
    pieces.add(taken);
    residentFloats += newResidents(ticket.job);
    residents.add(ticket.job.resident());
    residents.add(ticket.job.common());
    groups += count;
    steps = Math.max(steps, ticket.steps);
    inputs += aligned(ticket.job.input().length);
    outputs += (long) count * (ticket.outputPerGroup + 1);
    scratches += taken.scratches();
    operations += count * ticket.operationsPerGroup;
    operationsOfAllSteps += count * ticket.operationsPerGroup * ticket.steps;
    return count;
  }

  private long largestArray(Piece piece) {
    return Math.max(
        Math.max(newResidents(piece.job()), piece.job().input().length),
        Math.max(piece.outputs(), piece.scratches()));
  }

  private long newResidents(KernelJob job) {
    return (residents.contains(job.resident()) ? 0L : aligned(job.resident().length))
        + (residents.contains(job.common()) ? 0L : aligned(job.common().length));
  }

  private long room(Piece piece) {
    KernelJob job = piece.job();
    if (residentFloats + newResidents(job) > floats) {
      return 0;
    }
    long room = (long) maxGroups - groups;
    long freeInputs = floats - inputs() - aligned(job.input().length) - ALIGNMENT;
    room = Math.min(room, freeInputs / ROW_SIZE);
    room = Math.min(room, (floats - outputs) / (piece.ticket().outputPerGroup + 1));
    room =
        Math.min(
            room, (floats - scratches - ALIGNMENT) / Math.max(1, piece.ticket().scratchStride));
    double perGroup = Math.max(1, piece.ticket().operationsPerGroup);
    long inTime = (long) ((limits.operations() - operations) / perGroup);
    return Math.min(room, Math.max(inTime, limits.units() - groups));
  }

  /** Returns false if the least that could be taken is already too much for the device's memory. */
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

  /** Returns the operations of the first step, in which every job has work. */
  double operations() {
    return operations;
  }

  int steps() {
    return steps;
  }

  /** Returns the first step's part of all the work. */
  double firstStepShare() {
    return operations > 0 ? operations / operationsOfAllSteps : 1.0 / steps;
  }
}
