package org.weberbound.internal.batch;

import java.util.List;
import java.util.function.Consumer;
import org.weberbound.Cancellation;

/** Where a batch runs: in this process or on a cluster. */
public interface Runner {
  /** Returns the place that a path or URL means there. */
  Place locate(String path);

  /** Does the job for each item, and reports them one at a time as they finish. */
  void run(
      BatchJob job,
      List<BatchItem> items,
      Cancellation cancellation,
      Consumer<ItemReport> listener);
}
