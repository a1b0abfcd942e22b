package org.weberbound.internal.device.dispatch;

import org.weberbound.internal.engine.KernelJob;

/**
 * Consecutive work-groups of one job.
 *
 * @param ticket the job
 * @param first the index of the first work-group
 * @param groups how many there are
 */
record Piece(Ticket ticket, int first, int groups) {
  KernelJob job() {
    return ticket.job;
  }

  int outputs() {
    return groups * ticket.outputPerGroup;
  }

  /** Returns the size of the scratch memory, up to where the next piece's may start. */
  long scratches() {
    return Load.aligned((long) groups * ticket.scratchStride);
  }

  Piece head(int count) {
    return new Piece(ticket, first, count);
  }

  Piece after(int count) {
    return new Piece(ticket, first + count, groups - count);
  }
}
