package org.weberbound.internal.device;

import org.weberbound.Backend;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.engine.Kernel;

/**
 * Gives every kernel its brief test on the first CUDA card, in a {@link Child}, and names those
 * that pass.
 */
public final class SelfTestMain {
  private SelfTestMain() {}

  public static void main(String[] args) {
    Device card = Inventory.ofThisMachine().choices(Backend.CUDA).get(0).get(0);
    for (Kernel kernel : Kernel.values()) {
      SelfTest.loadTrusted(card, kernel).close();
      System.out.println(kernel);
    }
  }
}
