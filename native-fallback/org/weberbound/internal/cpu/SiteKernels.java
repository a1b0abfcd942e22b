package org.weberbound.internal.cpu;

import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.sites.SiteJob;

/** Shares a job's sites among the threads. */
final class SiteKernels {
  /** Sites times their room in one piece of work: enough to pay for waking a thread. */
  private static final int PIECE = 500;

  private SiteKernels() {}

  static void run(KernelJob kernelJob, Workers workers, boolean vectors) {
    SiteJob job = (SiteJob) kernelJob;
    int pieces = Math.min(8 * workers.threads(), 1 + job.groups() * job.room() / PIECE);
    workers.forEach(
        pieces,
        piece -> {
          SiteSearch search = new SiteSearch(job);
          for (int site = piece; site < job.groups(); site += pieces) {
            search.run(site);
          }
        });
  }
}
