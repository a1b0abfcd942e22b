package org.weberbound.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/**
 * Fails the run at its end if {@code WEBER_REQUIRE_ALL} is set and any test was skipped. It listens
 * to the whole platform, since an extension would miss jqwik's tests and the disabled ones.
 */
public final class SkipGuard implements LauncherSessionListener, TestExecutionListener {
  private final boolean allRequired;
  private final List<String> skipped = new CopyOnWriteArrayList<>();

  /** .ci/run sets the variable. Plain CI would not do: any hosted runner sets that. */
  public SkipGuard() {
    this(System.getenv("WEBER_REQUIRE_ALL") != null);
  }

  SkipGuard(boolean allRequired) {
    this.allRequired = allRequired;
  }

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    session.getLauncher().registerTestExecutionListeners(this);
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    skipped.add(test.getUniqueId() + ": " + reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      executionSkipped(test, result.getThrowable().map(Throwable::getMessage).orElse("aborted"));
    }
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    if (allRequired && !skipped.isEmpty()) {
      throw new AssertionError(
          "WEBER_REQUIRE_ALL is set, but these tests were skipped:\n" + String.join("\n", skipped));
    }
  }
}
