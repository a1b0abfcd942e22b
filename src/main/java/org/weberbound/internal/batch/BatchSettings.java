package org.weberbound.internal.batch;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import org.weberbound.Backend;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.ReadOptions;
import org.weberbound.internal.output.JsonOutput;
import tools.jackson.core.io.NumberOutput;

/**
 * All that a result depends on besides its instance file, in a form that travels to executors.
 *
 * @param fingerprint changes with any of the others; kept because it digests the side tables
 */
public record BatchSettings(
    ReadOptions reading,
    double gap,
    Duration timeLimit,
    Method method,
    long seed,
    String fingerprint)
    implements Serializable {

  public static BatchSettings of(ReadOptions given, Options search, Backend backend) {
    ReadOptions reading = given.asFallback();
    // Stored results hold this text, so a change to it would have every batch solved again.
    String fingerprint =
        String.join(
            " ",
            "gap=" + NumberOutput.toString(search.gap(), true),
            "time-limit=" + seconds(search.timeLimit()),
            "method=" + JsonOutput.name(search.method()),
            "backend=" + JsonOutput.name(backend),
            "seed=" + search.seed(),
            "reading=" + reading.fingerprint());
    return new BatchSettings(
        reading, search.gap(), search.timeLimit(), search.method(), search.seed(), fingerprint);
  }

  Options toOptions() {
    return Options.defaults()
        .withGap(gap)
        .withTimeLimit(timeLimit)
        .withMethod(method)
        .withSeed(seed);
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.getSeconds())
        .add(BigDecimal.valueOf(time.getNano(), 9))
        .stripTrailingZeros()
        .toPlainString();
  }
}
