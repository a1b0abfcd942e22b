package org.weberbound.internal.device;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.weberbound.Backend;

/** Tells the user of devices. One that fails takes all its kernels down, and is told of once. */
final class DeviceWarnings implements Consumer<String> {
  private final Consumer<String> user;
  private final Set<Backend> failed = ConcurrentHashMap.newKeySet();

  DeviceWarnings(Consumer<String> user) {
    this.user = user;
  }

  @Override
  public void accept(String warning) {
    user.accept(warning);
  }

  /** Passes on the first warning that a back end has lost a kernel. */
  void lost(Backend backend, String warning) {
    if (failed.add(backend)) {
      user.accept(warning);
    }
  }
}
