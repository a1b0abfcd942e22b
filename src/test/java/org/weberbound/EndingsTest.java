package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.cpu.JavaEngine;
import org.weberbound.internal.output.ResultTable;
import org.weberbound.internal.solve.SolveRun;
import org.weberbound.testing.PlanChecks;
import org.weberbound.testing.TestProblems;

/** A search says why it ended where its status cannot, and says when it is resumed. */
class EndingsTest {
  private static final Problem NEEDS_A_TREE = TestProblems.randomCosts(2, 7, 10);

  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  @Test
  void aFullHeapIsNamedWithItsCure() {
    Result result = starve(Options.defaults());

    PlanChecks.assertValid(NEEDS_A_TREE, result);
    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(result.isOutOfMemory()).isTrue();
    assertThat(result.toString()).contains("out of memory");
    assertThat(warnings).singleElement().asString().contains("out of memory", "as in -Xmx");
    StringWriter table = new StringWriter();
    ResultTable.print(NEEDS_A_TREE, result, new PrintWriter(table));
    assertThat(table.toString()).contains("interrupted: out of memory");
  }

  @Test
  void aSearchThatRanOutOfHeapIsInterruptedEvenIfItsTimeIsUpToo() {
    Result result = starve(Options.defaults().withTimeLimit(Duration.ZERO));

    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
  }

  @Test
  void aShortageThatTheSearchCannotOutliveNamesTheCure() {
    Options greedy =
        Options.defaults()
            .withProgress(
                progress -> {
                  throw new OutOfMemoryError("Java heap space");
                });

    assertThatThrownBy(() -> solve(Towns.with(2), greedy))
        .isInstanceOf(OutOfMemoryError.class)
        .hasMessageContaining("as in -Xmx")
        .hasRootCauseMessage("Java heap space");
  }

  @Test
  void aSearchThatIsToldToStopBlamesNothing() {
    Cancellation cancellation = new Cancellation();
    cancellation.cancel();

    Result cancelled = solve(NEEDS_A_TREE, Options.defaults().withCancellation(cancellation));
    Result late = solve(NEEDS_A_TREE, Options.defaults().withTimeLimit(Duration.ZERO));

    assertThat(cancelled.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(cancelled.isOutOfMemory() || late.isOutOfMemory()).isFalse();
    assertThat(warnings).isEmpty();
  }

  @Test
  void resumingIsNotedAndIsNoWarning(@TempDir Path folder) {
    Options saving = Options.defaults().withCheckpoint(folder.resolve("saved"));
    Result first = solve(Towns.with(2), saving);
    assertThat(notes).isEmpty();

    solve(Towns.with(2), saving.withStart(first));

    assertThat(notes)
        .singleElement()
        .asString()
        .contains("Resuming the search in " + folder.resolve("saved"), "sites are not used");
    assertThat(warnings).isEmpty();
  }

  private Result starve(Options options) {
    try (Workers workers = new Workers(1)) {
      return new SolveRun(NEEDS_A_TREE, options, workers)
          .withWarnings(warnings::add)
          .withNodeMemory(1)
          .solve(workload -> JavaEngine.scalar(workers));
    }
  }

  private Result solve(Problem problem, Options options) {
    Solver.Builder builder = Solver.builder().backend(Backend.JAVA).threads(1);
    try (Solver solver = builder.warnings(warnings::add).notes(notes::add).build()) {
      return solver.solve(problem, options);
    }
  }
}
