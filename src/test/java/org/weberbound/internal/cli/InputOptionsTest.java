package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.testing.Run.weber;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.testing.Run;

class InputOptionsTest {
  @TempDir Path folder;

  @Test
  void aRefusalNamesFlagsAndTheyMendIt() throws IOException {
    String orders = write("orders.csv", "name;at;qty/a;[41.5, 8.5];5/a;[41.5, 8.5];-2/b;;4");
    String sites = write("sites.csv", "name,lat,lon,docks/Quay,41.5,8.5,2");
    List<String> flags =
        new ArrayList<>(List.of("solve", orders, "--facilities", sites, "-q", "--backend", "java"));
    for (String cure :
        List.of("--lat-lon at", "--sum-rows", "--skip-bad-rows", "--capacity-column")) {
      Run refused = weber(flags.toArray());
      assertThat(refused.status()).isEqualTo(ExitStatus.BAD_INPUT);
      assertThat(refused.err()).contains(cure).doesNotContain("ReadOptions");
      flags.addAll(List.of(cure.split(" ")));
    }
    flags.add("docks");
    Run run = weber(flags.toArray());
    assertThat(run.status()).as("a demand of 3 for 2 docks").isEqualTo(ExitStatus.INFEASIBLE);
    assertThat(run.err()).contains("warning: ", "skipped 1 bad row").doesNotContain("1 customer;");
  }

  @Test
  void aQuietBatchKeepsTheReadersWarnings() throws IOException {
    String shops = write("shops.csv", "lat,lon/41,8/0,0");
    String results = folder.resolve("results").toString();
    Run run = weber("batch", shops, "--facilities", 2, "-q", "--backend", "java", "--out", results);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("warning: ", "shops.csv: row 3 lies at 0, 0", "--skip-bad-rows");
  }

  private String write(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('/', '\n')).toString();
  }
}
