package org.weberbound.internal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.resource.ResourceInformation;
import org.jspecify.annotations.Nullable;
import org.weberbound.Cancellation;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.batch.BatchItem;
import org.weberbound.internal.batch.BatchJob;
import org.weberbound.internal.batch.Hardware;
import org.weberbound.internal.batch.ItemReport;
import org.weberbound.internal.batch.Place;

/** Solves one partition on an executor. Spark may run it again, after an executor has died. */
record PartitionTask(BatchJob job, Hardware hardware)
    implements FlatMapFunction<Iterator<BatchItem>, PartitionTask.Report> {

  /**
   * What a partition tells the driver.
   *
   * @param refusal why the batch cannot go on; thrown, Spark would retry and print a stack trace
   */
  record Report(List<ItemReport> items, List<String> warnings, @Nullable String refusal)
      implements Serializable {}

  @Override
  public Iterator<Report> call(Iterator<BatchItem> items) {
    List<ItemReport> reports = new ArrayList<>();
    String refusal = null;
    try {
      List<BatchItem> open = new ArrayList<>();
      items.forEachRemaining(
          item -> job.reportIfFinished(item).ifPresentOrElse(reports::add, () -> open.add(item)));
      checkShared();
      // Spark cancels a task by interrupting its thread, which ends the batch in the same way.
      job.solve(open, ExecutorSolvers.get(hardware, gpus()), new Cancellation(), reports::add);
    } catch (InvalidInputException e) {
      refusal = e.getMessage();
    }
    return List.of(new Report(reports, ExecutorSolvers.takeWarnings(), refusal)).iterator();
  }

  private void checkShared() {
    if (job.out().kind() != Place.Kind.FOLDER) {
      throw new InvalidInputException(
          job.out() + " is not there for the executors; use a shared folder or a Hadoop path");
    }
  }

  private static List<String> gpus() {
    ResourceInformation gpus = TaskContext.get().resourcesJMap().get("gpu");
    return gpus == null ? List.of() : List.of(gpus.addresses());
  }
}
