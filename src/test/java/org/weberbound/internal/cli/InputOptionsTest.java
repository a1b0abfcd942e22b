package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputOptionsTest {
  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void aRefusalNamesFlagsAndTheyMendIt() throws IOException {
    String orders = write("orders.csv", "name;at;qty/a;[41.5, 8.5];5/a;[41.5, 8.5];-2/b;;4");
    String sites = write("sites.csv", "name,lat,lon,docks/Quay,41.5,8.5,2");
    List<String> flags =
        new ArrayList<>(List.of("solve", orders, "--facilities", sites, "-q", "--backend", "java"));
    for (String cure :
        List.of("--lat-lon at", "--sum-rows", "--skip-bad-rows", "--capacity-column")) {
      assertThat(weber(flags)).isEqualTo(ExitStatus.BAD_INPUT);
      assertThat(err.toString()).contains(cure).doesNotContain("ReadOptions");
      flags.addAll(List.of(cure.split(" ")));
    }
    flags.add("docks");
    assertThat(weber(flags)).as("a demand of 3 for 2 docks").isEqualTo(ExitStatus.INFEASIBLE);
    assertThat(err.toString())
        .contains("warning: ", "skipped 1 bad row")
        .doesNotContain("1 customer;");
  }

  @Test
  void aQuietBatchKeepsTheReadersWarnings() throws IOException {
    String shops = write("shops.csv", "lat,lon/41,8/0,0");
    String results = folder.resolve("results").toString();
    assertThat(
            weber(
                List.of(
                    "batch",
                    shops,
                    "--facilities",
                    "2",
                    "-q",
                    "--backend",
                    "java",
                    "--out",
                    results)))
        .isZero();
    assertThat(err.toString())
        .contains("warning: ", "shops.csv: row 3 lies at 0, 0", "--skip-bad-rows");
  }

  private String write(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('/', '\n')).toString();
  }

  private int weber(List<String> arguments) {
    err.getBuffer().setLength(0);
    return Main.run(arguments.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
  }
}
