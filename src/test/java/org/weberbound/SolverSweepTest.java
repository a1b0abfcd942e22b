package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.testing.Enumeration;
import org.weberbound.testing.PlanChecks;

class SolverSweepTest {
  private final Solver solver = Towns.solver();

  @TempDir Path folder;

  @AfterEach
  void close() {
    solver.close();
  }

  @Test
  void provesTheBestCountAndReportsEachSearch() {
    List<String> heard = new ArrayList<>();
    SweepOptions counts =
        SweepOptions.ofCounts(List.of(4, 1, 3, 2, 3))
            .withFixedCost(5)
            .withSearchStarted(search -> heard.add("start " + search.count()))
            .withSearchFinished(entry -> heard.add("end " + entry.count()));

    Sweep sweep = solver.sweep(Towns.with(6), counts);

    BestCount best = sweep.best().orElseThrow();
    assertThat(best.count()).isEqualTo(3);
    assertThat(best.total()).isCloseTo(17, within(1e-3));
    assertThat(best.isProven()).isTrue();
    assertThat(best.rivals()).isEmpty();
    PlanChecks.assertProves(best.problem(), best.result(), 2, 1e-4);
    assertThat(sweep.entries()).extracting(SweepEntry::count).containsExactly(1, 2, 3, 4);
    assertThat(sweep.entries().get(0).shortfall()).hasValue(2);
    assertThat(heard).startsWith("start 1", "end 1", "start 2", "end 2");
  }

  @Test
  void eachCountTakesItsRowsOfTheCosts() {
    double[][] costs = {{1, 1, Problem.FORBIDDEN, 1}, {3, 3, 2, 2}, {1, 5, 1, 1}};
    Problem problem = Towns.customers().facilities(3, Facility.UNLIMITED).costs(costs).build();

    List<SweepEntry> entries = solver.sweep(problem, SweepOptions.ofRange(1, 3)).entries();

    assertThat(entries.get(0).shortfall()).hasValue(1);
    for (SweepEntry entry : entries.subList(1, 3)) {
      Problem own = entry.problem();
      PlanChecks.assertProves(own, entry.result().orElseThrow(), Enumeration.optimum(own), 1e-4);
    }
  }

  @Test
  void startsFromAsManySitesAsTheFirstCountHas() {
    Options started = Options.defaults().withStart(solver.solve(Towns.with(4)));

    Sweep sweep = solver.sweep(Towns.with(3), SweepOptions.ofRange(2, 3), started);

    assertThat(sweep.entries().get(0).result().orElseThrow().cost()).isCloseTo(12, within(1e-2));
    assertThat(sweep.best()).isEmpty();
  }

  @Test
  void closingTheSolverKeepsTheCountsThatAreDone() {
    SweepOptions counts =
        SweepOptions.ofRange(2, 4).withFixedCost(5).withSearchFinished(entry -> solver.close());

    Sweep sweep = solver.sweep(Towns.with(4), counts);

    assertThat(sweep.isInterrupted()).isTrue();
    assertThat(sweep.entries())
        .extracting(SweepEntry::isSkipped)
        .containsExactly(false, true, true);
    assertThat(sweep.best().orElseThrow().rivals()).containsExactly(3, 4);
    assertThat(sweep.best().orElseThrow().possibleSaving()).isCloseTo(7, within(1e-2));
    assertThatThrownBy(() -> solver.sweep(Towns.with(4), counts))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void writesItsFilesAndNamesNoFlag() throws IOException {
    SweepWriter writer = SweepWriter.of(solver.sweep(Towns.with(3), SweepOptions.ofRange(2, 3)));
    Path all = folder.resolve("all");
    StringWriter table = new StringWriter();

    assertThat(writer.writeFolder(all)).isEqualTo(all.resolve("report.html")).isNotEmptyFile();
    writer.writeJson(folder.resolve("json"));
    writer.writeCsv(folder.resolve("csv"));
    writer.writeTable(table);

    assertThat(folder.resolve("json")).hasSameBinaryContentAs(all.resolve("sweep.json"));
    assertThat(Files.readAllLines(folder.resolve("csv")))
        .hasSize(3)
        .isEqualTo(Files.readAllLines(all.resolve("sweep.csv")));
    assertThat(ResultFile.read(all.resolve("facilities-3/result.json")).result().sites())
        .hasSize(3);
    assertThat(table.toString()).contains("Lower bound").doesNotContainPattern("--[a-z]");
  }

  @Test
  void refusesWhatCannotBeSwept() {
    SweepOptions counts = SweepOptions.ofRange(2, 3);
    Facility old = Facility.of("old", 2).fixedAt(new Location(0, 0));
    Problem oldLast = Towns.customers().facilities(2, 2).facility(old).build();
    Options saving = Options.defaults().withCheckpoint(folder.resolve("saved"));

    assertRefused(() -> solver.sweep(Towns.with(2), counts), "the largest count is 3");
    assertRefused(() -> solver.sweep(oldLast, counts), "drop the existing facility \"old\"");
    assertRefused(() -> solver.sweep(Towns.with(3), counts, saving), "a sweep cannot have one");
    assertRefused(() -> SweepOptions.ofRange(3, 2), "backwards");
    assertRefused(() -> SweepOptions.ofRange(1, Integer.MAX_VALUE), "from 1 to 1000");
    assertRefused(() -> SweepOptions.ofCounts(List.of()), "at least one");
    assertRefused(() -> counts.withFixedCost(Double.NaN), "the fixed cost");
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(cause);
  }
}
