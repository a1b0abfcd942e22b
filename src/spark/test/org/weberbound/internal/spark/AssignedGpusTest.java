package org.weberbound.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.Backend;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.device.driver.DeviceInfo.Kind;
import org.weberbound.internal.spark.AssignedGpus.Card;

class AssignedGpusTest {
  private static final List<String> SECOND = List.of("1");

  @Test
  void anAddressMeansTheSameCardOnEitherBackEnd() {
    assertThat(AssignedGpus.numbers(SECOND, Backend.AUTO, twoCards(true))).containsExactly(1);
    assertThat(AssignedGpus.numbers(SECOND, Backend.OPENCL, twoCards(true))).containsExactly(5);
    assertThat(AssignedGpus.numbers(SECOND, Backend.AUTO, twoCards(false))).containsExactly(5);
  }

  @Test
  void addressesThatMeanNoCardAreRefused() {
    for (String address : List.of("2", "-1", "GPU-5d1f")) {
      assertThatThrownBy(() -> AssignedGpus.numbers(List.of(address), Backend.AUTO, twoCards(true)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining(address);
    }
  }

  private static List<Card> twoCards(boolean cudaWorks) {
    return List.of(
        new Card(Backend.CUDA, Kind.GPU, cudaWorks),
        new Card(Backend.CUDA, Kind.GPU, cudaWorks),
        new Card(Backend.OPENCL, Kind.CPU, true),
        new Card(Backend.OPENCL, Kind.INTEGRATED_GPU, true),
        new Card(Backend.OPENCL, Kind.GPU, true),
        new Card(Backend.OPENCL, Kind.GPU, true));
  }
}
