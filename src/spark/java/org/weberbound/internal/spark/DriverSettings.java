package org.weberbound.internal.spark;

import java.net.URL;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.weberbound.internal.batch.Runners;
import scala.Tuple2;

/** Spark's settings for a batch. Whatever the user set, by spark-submit or -Dspark.*, stands. */
final class DriverSettings {
  private static final String LOGGING_PROPERTY = "log4j2.configurationFile";
  private static final String LOOPBACK = "127.0.0.1";

  /** Matches local, local[N] and local[*], with or without a number of attempts. */
  private static final Pattern IN_PROCESS =
      Pattern.compile("local(?:\\[(\\d{1,9}|\\*)\\s*(?:,\\s*\\d+)?])?");

  private DriverSettings() {}

  /** Returns whether spark-submit started this process, and so has seen to jars and logging. */
  static boolean isSubmitted() {
    return Boolean.getBoolean("SPARK_SUBMIT") || Runners.isClusterDriver();
  }

  /** Must come before Spark's first use of a logger. */
  static void quietenLogging() {
    if (!isSubmitted() && System.getProperty(LOGGING_PROPERTY) == null) {
      URL settings = Objects.requireNonNull(DriverSettings.class.getResource("log4j2.properties"));
      System.setProperty(LOGGING_PROPERTY, settings.toString());
    }
  }

  static SparkConf forMaster(String master) {
    SparkConf conf = new SparkConf().setMaster(master);
    conf.setIfMissing("spark.app.name", "weber batch");
    // Spark numbers GPUs as nvidia-smi does, which CUDA does only when told to.
    conf.setIfMissing("spark.executorEnv.CUDA_DEVICE_ORDER", "PCI_BUS_ID");
    if (!isSubmitted()) {
      conf.setIfMissing("spark.ui.enabled", "false");
    }
    if (IN_PROCESS.matcher(master).matches()
        || master.matches("spark://(127\\.0\\.0\\.1|localhost):\\d+")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
    }
    return conf;
  }

  /** Returns how many cores an executor has, or 0 where Spark does not say. */
  static int executorCores(SparkConf conf) {
    Matcher local = IN_PROCESS.matcher(conf.get("spark.master"));
    if (!local.matches()) {
      return conf.getInt("spark.executor.cores", 0);
    }
    String cores = Objects.requireNonNullElse(local.group(1), "1");
    return cores.equals("*") ? Runtime.getRuntime().availableProcessors() : Integer.parseInt(cores);
  }

  /** Returns Hadoop's settings as Spark would, without having to start it. */
  static Configuration hadoop(SparkConf conf) {
    Configuration hadoop = new Configuration();
    for (Tuple2<String, String> setting : conf.getAllWithPrefix("spark.hadoop.")) {
      hadoop.set(setting._1(), setting._2());
    }
    return hadoop;
  }
}
