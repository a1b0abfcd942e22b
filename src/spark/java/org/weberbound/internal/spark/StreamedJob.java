package org.weberbound.internal.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.weberbound.Cancellation;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;
import scala.util.Try;

/**
 * Runs a job whose partitions each hold one value, and hands over each value as it arrives. Spark's
 * Java API can only collect them all at the end.
 */
final class StreamedJob {
  private static final long POLL_MILLIS = 50;

  private StreamedJob() {}

  /** Calls {@code listener} on this thread. Whatever still runs on return is cancelled. */
  static <T> void run(JavaRDD<T> values, Cancellation cancellation, Consumer<T> listener) {
    BlockingQueue<T> arrived = new LinkedBlockingQueue<>();
    List<Object> partitions =
        IntStream.range(0, values.getNumPartitions()).<Object>mapToObj(Integer::valueOf).toList();
    values.context().setInterruptOnCancel(true);
    SimpleFutureAction<BoxedUnit> job =
        values
            .context()
            .submitJob(
                values.rdd(),
                new OnlyValue<T>(),
                CollectionConverters.asScala(partitions).toSeq(),
                (partition, value) -> {
                  arrived.add(value);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    try {
      while (!cancellation.isCancelled() && !(job.isCompleted() && arrived.isEmpty())) {
        T value = arrived.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (value != null) {
          listener.accept(value);
        }
      }
      if (!cancellation.isCancelled()) {
        checkSucceeded(job.value().get());
      }
    } catch (InterruptedException e) {
      cancellation.cancel();
      Thread.currentThread().interrupt();
    } finally {
      job.cancel();
    }
  }

  /** Spark's messages go on with stack traces. */
  static String firstLine(Throwable failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    return message.lines().findFirst().orElse("");
  }

  private static void checkSucceeded(Try<BoxedUnit> end) {
    if (end.isFailure()) {
      Throwable failure = end.failed().get();
      throw new UncheckedIOException(
          "Spark gave up; the same command does the rest. " + firstLine(failure),
          new IOException(failure));
    }
  }

  private static final class OnlyValue<T> extends AbstractFunction1<Iterator<T>, T>
      implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public T apply(Iterator<T> partition) {
      return partition.next();
    }
  }
}
