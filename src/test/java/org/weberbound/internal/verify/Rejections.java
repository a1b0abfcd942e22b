package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.weberbound.Backend;
import org.weberbound.Method;
import org.weberbound.Result;
import org.weberbound.Statistics;
import org.weberbound.Status;
import org.weberbound.internal.verify.RejectedException.Reason;

/** What the checker's tests share. */
public final class Rejections {
  static final Statistics STATISTICS = new Statistics(Method.CELLS, Backend.JAVA, "", 0, 0);

  private Rejections() {}

  static void assertRejected(Reason reason, String detail, ThrowingCallable check) {
    assertThatExceptionOfType(RejectedException.class)
        .isThrownBy(check)
        .withMessageContaining(detail)
        .satisfies(rejection -> assertThat(rejection.reason()).isEqualTo(reason));
  }

  /** Returns a result that claims a bound and nothing else. */
  public static Result claiming(double bound) {
    return new Result(
        Status.TIME_LIMIT, 2 * bound, bound, List.of(), List.of(), STATISTICS, List.of());
  }
}
