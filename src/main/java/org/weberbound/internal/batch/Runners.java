package org.weberbound.internal.batch;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.function.Consumer;
import org.weberbound.Cancellation;
import org.weberbound.InvalidInputException;
import org.weberbound.Solver;

/** The two places where a batch can run. */
public final class Runners {
  private static final String SPARK_CLASS = "org.apache.spark.SparkConf";
  private static final String SPARK_RUNNER = "org.weberbound.internal.spark.SparkRunner";

  private Runners() {}

  /** Returns a runner that solves in this process. */
  public static Runner local(Hardware hardware, Consumer<String> warnings) {
    return new Local(hardware, warnings);
  }

  /** Returns a runner for a Spark master. It is found by name, as most builds lack it. */
  public static Runner spark(String master, Hardware hardware, Consumer<String> warnings) {
    try {
      return findSparkRunner(Runners.class.getClassLoader())
          .asSubclass(Runner.class)
          .getConstructor(String.class, Hardware.class, Consumer.class)
          .newInstance(master, hardware, warnings);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException("Spark could not be started: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Spark support does not match this release", e);
    }
  }

  /** Returns whether this is a Spark driver in cluster mode, whose process the cluster owns. */
  public static boolean isClusterDriver() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  /** Returns the runner's class, or says how to get what is missing. */
  static Class<?> findSparkRunner(ClassLoader loader) {
    // This comes first, since installing Spark would not help such a build.
    Class<?> runner =
        load(
            loader,
            SPARK_RUNNER,
            "this build has no Spark support. In Weberbound's source folder, ./weber batch --spark"
                + " builds it, and 'mvn -Pspark package' makes an archive and a jar that have it");
    load(
        loader,
        SPARK_CLASS,
        "Spark is not on the class path; start the batch with spark-submit, or with ./weber and"
            + " SPARK_HOME set to a Spark 4 installation");
    return runner;
  }

  private static Class<?> load(ClassLoader loader, String name, String advice) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new InvalidInputException("--spark: " + advice, e);
    }
  }

  private record Local(Hardware hardware, Consumer<String> warnings) implements Runner {
    @Override
    public Place locate(String path) {
      return LocalPlace.of(path);
    }

    @Override
    public void run(
        BatchJob job,
        List<BatchItem> items,
        Cancellation cancellation,
        Consumer<ItemReport> listener) {
      try (Solver solver = hardware.open(warnings)) {
        job.solve(items, solver, cancellation, listener);
      }
    }
  }
}
