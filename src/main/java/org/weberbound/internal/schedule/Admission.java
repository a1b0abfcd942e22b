package org.weberbound.internal.schedule;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberbound.Problem;

/**
 * Decides when the next problem of a batch may start, for all the batches of one solver.
 *
 * <p>A problem's clock runs from its start, so starting more than the hardware serves would only
 * eat their time limits. On the CPU each problem takes a whole lane, one for each thread. A problem
 * that turns out to fill little of a device gives most of its lane back, and others move in.
 */
public final class Admission {
  /** The most problems that share a lane; each still needs the host between its launches. */
  private static final int SLOTS_PER_LANE = 16;

  /** Rough work-groups that a facility brings to a launch: more with more customers. */
  private static final int MIN_GROUPS_PER_FACILITY = 8;

  private static final int CUSTOMERS_PER_GROUP = 16;

  /** Rough bytes of a running solve, apart from its tree. */
  private static final int BYTES_PER_LINK = 64;

  private static final int BYTES_PER_CUSTOMER = 1_000;
  private static final int BYTES_PER_SOLVE = 1 << 20;
  private static final double PROBLEM_HEAP_SHARE = 0.4;
  private static final double NODE_HEAP_SHARE = 0.3;
  private static final long STOP_POLL_MILLIS = 50;

  private final int slots;
  private final boolean lanesDivide;
  private final long heap;
  private final Deque<Seat> queue = new ArrayDeque<>();
  private int slotsTaken;
  private long bytesTaken;

  private Admission(int lanes, boolean lanesDivide, long heap) {
    slots = lanes * SLOTS_PER_LANE;
    this.lanesDivide = lanesDivide;
    this.heap = heap;
  }

  /** Runs a problem for each thread, or as many as fill a device. */
  public static Admission automatic(int threads, long heap) {
    return new Admission(threads, true, heap);
  }

  /** Runs this many problems at once on any hardware, as far as the heap allows. */
  public static Admission fixed(int problems, long heap) {
    return new Admission(problems, false, heap);
  }

  /** Returns the bytes that the tree of one of so many equal solves may take. */
  public long nodeMemory(int solves) {
    return (long) (NODE_HEAP_SHARE * heap / solves);
  }

  /** Waits, in the order of arrival, until the problem fits; returns nothing if told to stop. */
  public synchronized Optional<Seat> enter(Problem problem, BooleanSupplier stop)
      throws InterruptedException {
    Seat seat = new Seat(problem);
    queue.add(seat);
    try {
      while (!stop.getAsBoolean()) {
        if (seat.equals(queue.peek()) && fits(seat)) {
          slotsTaken += seat.width;
          bytesTaken += seat.bytes;
          return Optional.of(seat);
        }
        wait(STOP_POLL_MILLIS);
      }
      return Optional.empty();
    } finally {
      queue.remove(seat);
      notifyAll();
    }
  }

  private boolean fits(Seat seat) {
    boolean fitsHeap = bytesTaken + seat.bytes <= PROBLEM_HEAP_SHARE * heap;
    return slotsTaken == 0 || (slotsTaken + seat.width <= slots && fitsHeap);
  }

  /** What one running problem holds. */
  public final class Seat implements AutoCloseable {
    private final long bytes;
    private final long groups;
    private int width = SLOTS_PER_LANE;

    private Seat(Problem problem) {
      long facilities = problem.facilities().size();
      long customers = problem.customers().size();
      bytes = BYTES_PER_SOLVE + customers * (BYTES_PER_CUSTOMER + facilities * BYTES_PER_LINK);
      groups = facilities * Math.max(MIN_GROUPS_PER_FACILITY, customers / CUSTOMERS_PER_GROUP);
    }

    /** Gives back what the problem does not need on an engine of this appetite. */
    public void narrowTo(int appetite) {
      if (lanesDivide && appetite > 0) {
        synchronized (Admission.this) {
          int needed = (int) Math.max(1, Math.min(width, slots * groups / appetite));
          slotsTaken -= width - needed;
          width = needed;
          Admission.this.notifyAll();
        }
      }
    }

    /** Returns the bytes that the problem's tree may take. */
    public long nodeMemory() {
      synchronized (Admission.this) {
        return Admission.this.nodeMemory(slots) * width;
      }
    }

    @Override
    public void close() {
      synchronized (Admission.this) {
        slotsTaken -= width;
        bytesTaken -= bytes;
        Admission.this.notifyAll();
      }
    }
  }
}
