package org.weberbound.internal.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.weberbound.Backend;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.batch.Hardware;
import org.weberbound.internal.device.Inventory;
import org.weberbound.internal.device.driver.Device;
import org.weberbound.internal.device.driver.DeviceInfo;

/** Turns the GPU addresses that Spark gave a task, which count cards, into device numbers. */
final class AssignedGpus {
  private AssignedGpus() {}

  /** What matters here of a device, whose number is its place in the list. */
  record Card(Backend backend, DeviceInfo.Kind kind, boolean usable) {}

  static Hardware restrict(Hardware hardware, List<String> addresses) {
    if (addresses.isEmpty() || hardware.backend() == Backend.JAVA) {
      return hardware;
    }
    List<Card> cards = Inventory.ofThisMachine().all().stream().map(AssignedGpus::card).toList();
    List<Integer> numbers = numbers(addresses, hardware.backend(), cards);
    return new Hardware(hardware.backend(), numbers, hardware.threads(), hardware.inFlight());
  }

  static List<Integer> numbers(List<String> addresses, Backend asked, List<Card> cards) {
    boolean cudaWorks = cards.stream().anyMatch(c -> c.backend() == Backend.CUDA && c.usable());
    Backend fastest = cudaWorks ? Backend.CUDA : Backend.OPENCL;
    List<Integer> counted = gpusOf(asked == Backend.AUTO ? fastest : asked, cards);
    return addresses.stream().map(address -> number(address, counted)).toList();
  }

  /** Spark's scripts count no processors, nor the built-in graphics of a machine with cards. */
  private static List<Integer> gpusOf(Backend backend, List<Card> cards) {
    DeviceInfo.Kind best =
        cards.stream()
            .filter(card -> card.backend() == backend && card.kind() != DeviceInfo.Kind.CPU)
            .map(Card::kind)
            .sorted()
            .findFirst()
            .orElse(null);
    return IntStream.range(0, cards.size())
        .filter(k -> cards.get(k).backend() == backend && cards.get(k).kind() == best)
        .boxed()
        .toList();
  }

  private static int number(String address, List<Integer> gpus) {
    if (!address.matches("\\d{1,4}") || Integer.parseInt(address) >= gpus.size()) {
      throw new InvalidInputException(
          "Spark assigned GPU \""
              + address
              + "\", but the executor has "
              + gpus.size()
              + ", counted from 0; run 'weber devices' there");
    }
    return gpus.get(Integer.parseInt(address));
  }

  private static Card card(Device device) {
    return new Card(device.info().backend(), device.info().kind(), device.obstacle().isEmpty());
  }
}
