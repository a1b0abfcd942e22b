package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.testing.Run.weber;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.testing.Run;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Demands that fit two facilities only if they split evenly, which no time is given to decide. */
@Timeout(120)
class NoPlanTest {
  @TempDir private Path folder;
  private Path towns;
  private double half;

  @BeforeEach
  void writeTowns() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("x,y,demand\n");
    for (int j = 0; j < 60; j++) {
      // Even demands cannot fill an odd capacity, and there is none to spare.
      long demand = 2 * (1000 + random.nextInt(1000));
      demand += j == 59 && (half + demand / 2.0) % 2 == 0 ? 2 : 0;
      half += demand / 2.0;
      rows.append(random.nextInt(100) + "," + random.nextInt(100) + "," + demand + "\n");
    }
    towns = Files.writeString(folder.resolve("towns.csv"), rows);
  }

  @ParameterizedTest
  @CsvSource({"solve,2", "sweep,1..2"})
  void exitsWithFourAndGivesTheBound(String command, String facilities) {
    Path out = folder.resolve("out");

    Run run = run(command, facilities, out);

    assertThat(run.status()).as(run.err()).isEqualTo(4);
    assertThat(run.err()).contains("weber: no plan: ", "it costs at least");
    JsonNode json = JsonMapper.shared().readTree(run.out());
    assertThat(json.get("status").asString()).isEqualTo("no_plan");
    assertThat(json.get("ended_by").asString()).isEqualTo("time_limit");
    assertThat(json.get("lower_bound").asDouble()).isBetween(0.0, 2 * half * Math.hypot(100, 100));
    assertThat(out).doesNotExist();
  }

  @Test
  void aBatchListsItAsAFailureWithABound() throws IOException {
    Path out = folder.resolve("out");

    Run run = run("batch", "2", out);

    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(JsonMapper.shared().readTree(run.out()).get("no_plan").asInt()).isEqualTo(1);
    assertThat(out.resolve("summary.csv"))
        .content()
        .containsPattern("towns,no_plan,,\\d[^,]*,,,\"?no plan: ");
  }

  private Run run(String command, String facilities, Path out) {
    return weber(
        command,
        towns,
        "--facilities",
        facilities,
        "--capacity",
        half,
        "--single-source",
        "--time-limit=0",
        "--backend=java",
        "--json",
        "--out",
        out);
  }
}
