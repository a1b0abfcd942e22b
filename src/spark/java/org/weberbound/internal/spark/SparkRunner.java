package org.weberbound.internal.spark;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.weberbound.Cancellation;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.batch.BatchItem;
import org.weberbound.internal.batch.BatchJob;
import org.weberbound.internal.batch.Hardware;
import org.weberbound.internal.batch.ItemReport;
import org.weberbound.internal.batch.Place;
import org.weberbound.internal.batch.Runner;
import org.weberbound.internal.batch.Runners;

/** Runs a batch as one Spark job. Executors read and write the files; the driver gets verdicts. */
public final class SparkRunner implements Runner {
  /** Small partitions balance the load and move the progress bar; large ones fill a GPU. */
  private static final int MAX_PARTITION_SIZE = 64;

  private static final int PARTITIONS_PER_CORE = 4;

  /** Executors may still be on their way when the partitions are cut. */
  private static final int MIN_CORES_EXPECTED = 8;

  private final SparkConf conf;
  private final SerializableConfiguration hadoop;
  private final Hardware hardware;
  private final Consumer<String> warnings;

  /**
   * Starts nothing yet, so that a batch with nothing to do needs no cluster. A driver on the
   * cluster connects at once, since YARN fails one that does so late or never.
   */
  public SparkRunner(String master, Hardware hardware, Consumer<String> warnings) {
    DriverSettings.quietenLogging();
    conf = DriverSettings.forMaster(master);
    hadoop = new SerializableConfiguration(DriverSettings.hadoop(conf));
    this.hardware = hardware;
    this.warnings = warnings;
    if (Runners.isClusterDriver()) {
      connect();
    }
  }

  @Override
  public Place locate(String path) {
    return HadoopPlace.locate(path, hadoop);
  }

  @Override
  public void run(
      BatchJob job,
      List<BatchItem> items,
      Cancellation cancellation,
      Consumer<ItemReport> listener) {
    BitSet reported = new BitSet();
    try (JavaSparkContext spark = connect()) {
      if (!spark.isLocal() && !DriverSettings.isSubmitted()) {
        ApplicationJars.find().forEach(jar -> spark.addJar(jar.toUri().toString()));
      }
      PartitionTask task = new PartitionTask(job, perExecutor());
      StreamedJob.run(
          spark.parallelize(items, partitions(spark, items.size())).mapPartitions(task),
          cancellation,
          report -> {
            report.items().forEach(item -> reported.set(item.index()));
            deliver(report, listener);
          });
    } finally {
      ExecutorSolvers.closeAll();
      // A partition that was cut short has stored results without reporting them.
      items.stream()
          .filter(item -> !reported.get(item.index()))
          .forEach(item -> job.reportIfFinished(item).ifPresent(listener));
    }
  }

  private JavaSparkContext connect() {
    try {
      return new JavaSparkContext(SparkContext.getOrCreate(conf));
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new InvalidInputException(
          "--spark " + conf.get("spark.master") + ": " + StreamedJob.firstLine(e), e);
    }
  }

  private void deliver(PartitionTask.Report report, Consumer<ItemReport> listener) {
    report.warnings().forEach(warnings);
    report.items().forEach(listener);
    if (report.refusal() != null) {
      throw new InvalidInputException(report.refusal());
    }
  }

  /** Keeps a solver to its executor's cores, where Spark says how many those are. */
  private Hardware perExecutor() {
    int cores = DriverSettings.executorCores(conf);
    return hardware.threads() != null || cores < 1
        ? hardware
        : new Hardware(hardware.backend(), hardware.devices(), cores, hardware.inFlight());
  }

  private int partitions(JavaSparkContext spark, int instances) {
    int balanced = PARTITIONS_PER_CORE * Math.max(MIN_CORES_EXPECTED, spark.defaultParallelism());
    int automatic = Math.max(balanced, (instances - 1) / MAX_PARTITION_SIZE + 1);
    return Math.min(instances, conf.getInt("spark.default.parallelism", automatic));
  }
}
