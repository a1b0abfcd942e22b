package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.TestProblems;

@Timeout(120)
class SolverBatchTest {
  private static final Problem EASY = TestProblems.uniform(1, 1, 3);
  private static final Problem ENDLESS = TestProblems.randomCosts(1, 25, 150);
  private static final Options PATIENT =
      Options.defaults().withGap(0).withTimeLimit(Duration.ofHours(1));

  private final Solver solver = Solver.builder().backend(Backend.JAVA).threads(2).build();
  private final List<Outcome<Problem>> outcomes = new ArrayList<>();

  @AfterEach
  void close() {
    solver.close();
  }

  @Test
  void everyItemGetsItsOwnOptimumOnTheCallingThread() {
    List<Integer> seeds = IntStream.range(0, 20).boxed().toList();
    List<Integer> delivered = new ArrayList<>();
    Thread caller = Thread.currentThread();
    solver.solveAll(
        seeds,
        seed -> TestProblems.tiny(seed),
        Options.defaults(),
        outcome -> {
          assertThat(Thread.currentThread()).isSameAs(caller);
          double optimum = Enumeration.optimum(TestProblems.tiny(outcome.item()));
          Result result = outcome.result().orElseThrow();
          assertThat(result.status()).isEqualTo(Status.OPTIMAL);
          assertThat(optimum)
              .isBetween(result.lowerBound() - 1e-7, result.cost() * 1.000001 + 1e-7);
          delivered.add(outcome.item());
        });
    assertThat(delivered).containsExactlyInAnyOrderElementsOf(seeds);
  }

  @Test
  void failuresOfLoadingAndOfSolvingStayWithTheirItems() {
    Problem infeasible =
        Problem.inPlane().customer("c", new Location(0, 0), 5).facilities(1, 4).build();
    List<Outcome<String>> seen = new ArrayList<>();
    solver.solveAll(
        List.of("unreadable", "huge", "infeasible", "easy"),
        name ->
            switch (name) {
              case "unreadable" -> throw new InvalidInputException("no such file");
              case "huge" -> throw new OutOfMemoryError();
              case "infeasible" -> infeasible;
              default -> EASY;
            },
        Options.defaults(),
        seen::add);
    assertThat(seen)
        .map(o -> o.item() + " " + o.failure().map(f -> f.getClass().getSimpleName()).orElse("ok"))
        .containsExactlyInAnyOrder(
            "unreadable InvalidInputException",
            "huge OutOfMemoryError",
            "infeasible InfeasibleException",
            "easy ok");
    assertThat(seen).allMatch(o -> o.result().isPresent() != o.failure().isPresent());
  }

  @Test
  void anEndlessSourceIsDrawnOnlyAsFastAsOutcomesAreTaken() {
    AtomicInteger drawn = new AtomicInteger();
    Cancellation enough = new Cancellation();
    Stream<Problem> source = Stream.generate(drawn::incrementAndGet).map(count -> EASY);
    solver.solveAll(
        source::iterator,
        Options.defaults().withCancellation(enough),
        outcome -> {
          outcomes.add(outcome);
          assertThat(drawn.get() - outcomes.size()).isLessThan(16);
          if (outcomes.size() == 200) {
            enough.cancel();
          }
        });
    assertThat(outcomes).hasSizeBetween(200, 216);
  }

  @Test
  void quickProblemsAreNotHeldUpBehindSlowOnes() {
    Cancellation cancellation = new Cancellation();
    solver.solveAll(
        List.of(ENDLESS, EASY, EASY, EASY),
        PATIENT.withGap(1e-6).withCancellation(cancellation),
        outcome -> {
          outcomes.add(outcome);
          if (outcomes.size() == 3) {
            cancellation.cancel();
          }
        });
    assertThat(statuses())
        .containsExactly(Status.OPTIMAL, Status.OPTIMAL, Status.OPTIMAL, Status.INTERRUPTED);
  }

  @Test
  void waitingForTurnsCostsNoneOfTheTimeLimit() {
    solver.solveAll(
        Collections.nCopies(5, ENDLESS),
        PATIENT.withTimeLimit(Duration.ofMillis(150)),
        outcomes::add);
    assertThat(statuses()).hasSize(5).containsOnly(Status.TIME_LIMIT);
    assertThat(outcomes).allMatch(o -> o.result().orElseThrow().statistics().seconds() >= 0.15);
  }

  @Test
  void anInterruptEndsTheBatchAndIsKept() {
    Thread caller = Thread.currentThread();
    AtomicInteger reports = new AtomicInteger();
    Options interrupting =
        PATIENT.withProgress(
            progress -> {
              if (reports.getAndIncrement() == 0) {
                caller.interrupt();
              }
            });
    solver.solveAll(Collections.nCopies(50, ENDLESS), interrupting, outcomes::add);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(statuses()).hasSizeBetween(1, 4).containsOnly(Status.INTERRUPTED);
  }

  @Test
  void listenersThatThrowEndTheBatchAndLeaveTheSolverUsable() {
    RuntimeException thrown = new IllegalStateException("from the listener");
    assertThatThrownBy(
            () ->
                solver.solveAll(
                    List.of(ENDLESS, EASY, ENDLESS, ENDLESS),
                    PATIENT.withGap(1e-6),
                    outcome -> {
                      throw thrown;
                    }))
        .isSameAs(thrown);
    solver.solveAll(List.of(EASY), Options.defaults(), outcomes::add);
    assertThat(statuses()).containsExactly(Status.OPTIMAL);
  }

  @Test
  void closingEndsSolvesAndBatchesWithTheirBestPlans() throws InterruptedException {
    CountDownLatch solving = new CountDownLatch(1);
    CountDownLatch batching = new CountDownLatch(1);
    CompletableFuture<Result> single =
        CompletableFuture.supplyAsync(
            () -> solver.solve(ENDLESS, PATIENT.withProgress(progress -> solving.countDown())),
            task -> new Thread(task).start());
    Options counted = PATIENT.withProgress(progress -> batching.countDown());
    Thread batch =
        new Thread(() -> solver.solveAll(Collections.nCopies(50, ENDLESS), counted, outcomes::add));
    batch.start();
    solving.await();
    batching.await();
    solver.close();
    batch.join();
    assertThat(single.join().status()).isEqualTo(Status.INTERRUPTED);
    assertThat(statuses()).hasSizeBetween(1, 2).containsOnly(Status.INTERRUPTED);
    assertThatThrownBy(() -> solver.solve(EASY)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> solver.solveAll(List.of(EASY), PATIENT, outcomes::add))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void closingFromTheProgressListenerDoesNotDeadlock() {
    Result result = solver.solve(ENDLESS, PATIENT.withProgress(progress -> solver.close()));
    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
  }

  @Test
  void oneCheckpointForManyProblemsIsRefused() {
    Options shared = Options.defaults().withCheckpoint(Path.of("unused"));
    assertThatThrownBy(() -> solver.solveAll(List.of(EASY), shared, outcomes::add))
        .isInstanceOf(InvalidInputException.class);
  }

  private List<Status> statuses() {
    return outcomes.stream().map(outcome -> outcome.result().orElseThrow().status()).toList();
  }
}
