package org.weberbound.internal.bench;

import java.io.Serializable;
import org.weberbound.Method;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.LaunchCounters;

/** What a trial sent to one method's kernel. */
record Launches(
    long count, long groups, double workItemsEach, double bytesEach, double kernelSeconds)
    implements Serializable {
  static Launches ofProcess(Method method) {
    LaunchCounters.Totals totals =
        LaunchCounters.processTotals(method == Method.RLT ? Kernel.RLT : Kernel.CELLS);
    return new Launches(
        totals.launches(),
        totals.groups(),
        totals.perLaunch((double) totals.workItems()),
        totals.perLaunch((double) totals.bytes()),
        totals.kernelSeconds());
  }
}
