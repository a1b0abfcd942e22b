package org.weberbound.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberbound.InvalidInputException;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.UnsavedException;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.solve.SolveRun;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.TestProblems;

class CheckpointTest {
  private static final Problem TREE = TestProblems.randomCosts(1, 5, 12);

  @TempDir Path folder;

  private Path saved;
  private Path proof;
  private Options resumable;
  private Options certified;

  @BeforeEach
  void nameTheFiles() throws IOException {
    saved = Files.createDirectory(folder.resolve("disk")).resolve("search");
    proof = folder.resolve("proof");
    resumable = Options.defaults().withCheckpoint(saved);
    certified = resumable.withCertificate(proof);
  }

  @ParameterizedTest
  @EnumSource(names = {"CELLS", "RLT"})
  void aSearchInManyLegsEndsAtTheOptimum(Method method) {
    Problem problem = TestProblems.randomCosts(3, 3, 5);
    Options options = resumable.withMethod(method);
    Result result = Solving.solveFor(1, problem, options);
    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);

    for (long checks = 4; result.status() != Status.OPTIMAL; checks += checks / 2) {
      Result next = Solving.solveFor(checks, problem, options);
      assertThat(next.cost()).isLessThanOrEqualTo(result.cost());
      assertThat(next.lowerBound()).isGreaterThanOrEqualTo(result.lowerBound());
      assertThat(next.statistics().nodes()).isGreaterThanOrEqualTo(result.statistics().nodes());
      result = next;
    }

    PlanChecks.assertProves(problem, result, Enumeration.optimum(problem), 1e-4);
  }

  @Test
  void everyLegHasACertificateEvenAfterOneThatAskedForNone() {
    Result result = Solving.solveFor(1, TREE, certified);
    int legs = 0;
    for (long checks = 8; result.status() != Status.OPTIMAL; checks += checks / 2) {
      Solving.solveFor(checks, TREE, resumable);
      result = Solving.solveFor(checks, TREE, certified);
      legs += Solving.verify(TREE, result, proof).steps() > 0 ? 1 : 0;
    }
    assertThat(legs).isGreaterThan(1);
  }

  @Test
  void resumesOnAnotherEngineAndThreadCount() {
    Solving.solveIntoTheTree(TREE, certified);

    try (Workers one = new Workers(1)) {
      Result result = new SolveRun(TREE, certified, one).solve(load -> JavaEngine.scalar(one));

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(Solving.verify(TREE, result, proof).nodes()).isGreaterThan(1);
    }
  }

  @Test
  void aFinishedSearchIsNotRepeated() {
    Result first = Solving.solve(TREE, resumable);

    Result again = Solving.solve(TREE, resumable.withGap(0.01));

    assertThat(again.statistics().nodes()).isEqualTo(first.statistics().nodes());
    assertThat(again.lowerBound()).isEqualTo(first.lowerBound());
    assertThat(again.shipments()).isEqualTo(first.shipments());
    assertThat(again.sites()).isEqualTo(first.sites());
  }

  @Test
  void aTighterGapIsReachedAndTheOldBoundHoldsMeanwhile() {
    Result loose = Solving.solve(TREE, certified.withGap(0.05));
    assertThat(loose.gap()).isGreaterThan(1e-4);

    Result result = loose;
    for (long checks = 1; result == loose || result.status() != Status.OPTIMAL; checks *= 4) {
      result = Solving.solveFor(checks, TREE, certified);
      assertThat(result.lowerBound()).isGreaterThanOrEqualTo(loose.lowerBound());
      assertThat(Solving.verify(TREE, result, proof).steps()).isPositive();
    }

    assertThat(result.gap()).isLessThanOrEqualTo(1e-4);
  }

  @Test
  void theOldGapNeedsNoSearchOnceANewTreeIsBegun() {
    Result loose = Solving.solve(TREE, certified.withGap(0.05));
    Solving.solveFor(1, TREE, certified);

    Result again = Solving.solve(TREE, certified.withGap(0.05));

    assertThat(again.status()).isEqualTo(Status.OPTIMAL);
    assertThat(again.statistics().nodes()).isEqualTo(loose.statistics().nodes());
    assertThat(Solving.verify(TREE, again, proof).steps()).isPositive();
  }

  @Test
  void rltReachesATighterGapToo() {
    Problem problem = TestProblems.randomCosts(3, 3, 5);
    Options rlt = resumable.withMethod(Method.RLT);
    assertThat(Solving.solve(problem, rlt.withGap(0.5)).gap()).isGreaterThan(1e-4);

    Result result = Solving.solve(problem, rlt);

    PlanChecks.assertProves(problem, result, Enumeration.optimum(problem), 1e-4);
  }

  @Test
  void anInterruptedThreadStillSaves() {
    Options interrupting = certified.withProgress(progress -> Thread.currentThread().interrupt());

    Result result = Solving.solve(TREE, interrupting);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
    Solving.verify(TREE, result, proof);
    assertThat(Solving.solveFor(0, TREE, certified).cost()).isEqualTo(result.cost());
  }

  @Test
  void refusesWhatIsNotThisSearchsAndLeavesItAlone() throws IOException {
    Solving.solveFor(1, TREE, resumable);

    assertRefused(TestProblems.randomCosts(2, 5, 12), resumable, "another instance");
    assertRefused(TREE, resumable.withMethod(Method.RLT), "of the method cells, not rlt");
    assertRefused(TREE, certified, "holds no proof");
    assertThat(proof).doesNotExist();
  }

  @Test
  void refusesADamagedFileAndLeavesItAlone() throws IOException {
    Solving.solveIntoTheTree(TREE, certified);
    byte[] whole = Files.readAllBytes(saved);
    Random random = new Random(1);
    List<byte[]> damaged = new ArrayList<>(List.of(new byte[0], Files.readAllBytes(proof)));
    for (int round = 0; round < 10; round++) {
      byte[] changed = whole.clone();
      changed[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(8));
      damaged.addAll(List.of(changed, Arrays.copyOf(whole, random.nextInt(whole.length))));
    }

    for (byte[] bytes : damaged) {
      Files.write(saved, bytes);
      assertRefused(TREE, resumable, "damaged");
    }
  }

  @Test
  void refusesALaterFormat() throws IOException {
    int later = CheckpointFile.ENVELOPE.version() + 1;
    Files.writeString(saved, "weberbound checkpoint " + later + "\n…", StandardCharsets.UTF_8);

    assertRefused(TREE, resumable, "use a newer Weberbound");
  }

  @Test
  void aFailedSaveWarnsOnceAndTheSearchGoesOn() throws IOException {
    Solving.solveFor(1, TREE, certified);
    byte[] earlier = Files.readAllBytes(saved);
    Path away = folder.resolve("away");
    List<String> warnings = new ArrayList<>();
    Options failing =
        certified.withCheckpointInterval(Duration.ZERO).withProgress(unused -> unplugDisk(away));

    UnsavedException failure =
        catchThrowableOfType(
            UnsavedException.class,
            () -> Solving.solve(TREE, failing, run -> run.withWarnings(warnings::add)));

    assertThat(warnings).singleElement().asString().contains("cannot write", "the search goes on");
    assertThat(failure).hasMessageContaining("cannot write " + saved);
    assertThat(failure.result().status()).isEqualTo(Status.OPTIMAL);
    assertThat(Solving.verify(TREE, failure.result(), proof).nodes()).isGreaterThan(1);
    assertThat(away.resolve("search")).hasBinaryContent(earlier);
  }

  @Test
  void bothFilesAreNamedWhenBothFail() {
    Path beside = saved.resolveSibling("proof");
    Options failing =
        resumable
            .withCertificate(beside)
            .withProgress(unused -> unplugDisk(folder.resolve("away")));

    assertThatThrownBy(() -> Solving.solveFor(1, TREE, failing))
        .isInstanceOf(UnsavedException.class)
        .hasMessageContaining("cannot write " + saved)
        .hasMessageContaining("cannot write " + beside);
  }

  private void unplugDisk(Path away) {
    try {
      if (Files.notExists(away)) {
        Files.move(saved.getParent(), away);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void assertRefused(Problem problem, Options options, String cause) throws IOException {
    byte[] before = Files.readAllBytes(saved);
    assertThatThrownBy(() -> Solving.solve(problem, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(saved.toString())
        .hasMessageContaining(cause);
    assertThat(saved).hasBinaryContent(before);
  }
}
