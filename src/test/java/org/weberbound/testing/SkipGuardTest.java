package org.weberbound.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class SkipGuardTest {
  @Test
  void everyKindOfSkipFailsTheFullCheckAndNoOther() {
    assertThatThrownBy(() -> runSkips(true)).hasMessageContainingAll("needs a unicorn", "asleep");
    assertThatCode(() -> runSkips(false)).doesNotThrowAnyException();
  }

  @Test
  void itGuardsEveryRun() {
    assertThat(ServiceLoader.load(LauncherSessionListener.class))
        .hasAtLeastOneElementOfType(SkipGuard.class);
  }

  private static void runSkips(boolean allRequired) {
    LauncherConfig config =
        LauncherConfig.builder()
            .enableLauncherSessionListenerAutoRegistration(false)
            .addLauncherSessionListeners(new SkipGuard(allRequired))
            .build();
    try (LauncherSession session = LauncherFactory.openSession(config)) {
      session
          .getLauncher()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClass(Skips.class))
                  .filters(EngineFilter.includeEngines("junit-jupiter"))
                  .build());
    }
  }

  /** Maven passes over nested classes, so only the test above runs these. */
  static class Skips {
    @Test
    void lacksSomething() {
      Requirements.require(false, "a unicorn");
    }

    @Test
    @Disabled("asleep")
    void isDisabled() {
      throw new AssertionError();
    }
  }
}
