package org.weberbound.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.weberbound.Problem;
import org.weberbound.testing.TestProblems;

class AdmissionTest {
  private static final long HEAP = 1 << 30;
  private static final Problem SMALL = TestProblems.uniform(1, 5, 20);
  private static final Problem LARGE = TestProblems.uniform(1, 50, 5_000);

  @Test
  void theProcessorGetsOneProblemForEachThread() throws InterruptedException {
    assertThat(fill(Admission.automatic(3, HEAP), SMALL, 0)).hasSize(3);
  }

  @Test
  void devicesGetMoreSmallProblemsTheHungrierTheyAre() throws InterruptedException {
    int modest = fill(Admission.automatic(4, HEAP), SMALL, 400).size();
    int hungry = fill(Admission.automatic(4, HEAP), SMALL, 1_000_000).size();
    assertThat(modest).isGreaterThan(4).isLessThan(hungry);
    assertThat(hungry).isLessThanOrEqualTo(4 * 16);
    assertThat(fill(Admission.automatic(4, HEAP), LARGE, 400)).hasSize(4);
  }

  @Test
  void theUsersNumberHoldsOnAnyDevice() throws InterruptedException {
    assertThat(fill(Admission.fixed(1, HEAP), SMALL, 1_000_000)).hasSize(1);
  }

  @Test
  void problemsTooLargeToShareTheHeapRunAlone() throws InterruptedException {
    Admission admission = Admission.automatic(8, 16 << 20);
    List<Admission.Seat> seats = fill(admission, LARGE, 0);
    assertThat(seats).hasSize(1);
    seats.get(0).close();
    assertThat(fill(admission, SMALL, 0)).hasSizeGreaterThan(1);
  }

  @Test
  void allTreesTogetherGetNoMoreThanOneWouldAlone() throws InterruptedException {
    Admission admission = Admission.automatic(4, HEAP);
    long total = fill(admission, SMALL, 2_000).stream().mapToLong(Admission.Seat::nodeMemory).sum();
    assertThat(total).isBetween(admission.nodeMemory(2), admission.nodeMemory(1));
  }

  /** Enters copies of a problem until one would have to wait. */
  private static List<Admission.Seat> fill(Admission admission, Problem problem, int appetite)
      throws InterruptedException {
    List<Admission.Seat> seats = new ArrayList<>();
    while (true) {
      AtomicBoolean asked = new AtomicBoolean();
      Optional<Admission.Seat> seat = admission.enter(problem, () -> asked.getAndSet(true));
      if (seat.isEmpty()) {
        return seats;
      }
      seat.get().narrowTo(appetite);
      seats.add(seat.get());
    }
  }
}
