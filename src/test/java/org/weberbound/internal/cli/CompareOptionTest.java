package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One site at the heavier customer costs 10, and one at the lighter costs 30. */
class CompareOptionTest {
  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Path customers;
  private Path plan;

  @BeforeEach
  void writeCustomers() throws IOException {
    customers =
        write("shops.csv", "id,name,city,x,y,demand\n7,Acme,Ashby,0,0,3\n8,Bolt,Bury,10,0,1\n");
    plan = folder.resolve("plan");
  }

  @Test
  void aTableOfSitesGivesTheSavingEverywhere() throws IOException {
    assertThat(solve("--compare", write("depots.csv", "name,x,y\nOld,10,0\n"), "--out", plan))
        .as(err.toString())
        .isZero();

    assertThat(out.toString())
        .contains("Cost today   30 from 1 site", "Saving       20 (66.7%)", "2 stay with a site");
    assertThat(Files.readAllLines(plan.resolve("comparison.csv")).get(1))
        .startsWith("7,3,site_moves,Old,f1,10,")
        .endsWith(",Acme,Ashby");
    assertThat(Files.readString(plan.resolve("shipments.csv")))
        .contains("cost,customer_name,customer_city", ",Bolt,Bury");
    assertThat(Files.readString(plan.resolve("report.html")))
        .contains("saves 66.7%", "shops.csv: 2 customers", "depots.csv: 1 facility", "near Ashby")
        .doesNotContain(folder.toString());
  }

  @Test
  void anEarlierResultIsKnownByItsContentAndNeverOverwritten() throws IOException {
    assertThat(solve("--out", plan)).isZero();
    Path earlier = Files.copy(plan.resolve("result.json"), folder.resolve("today.txt"));

    assertThat(solve("--compare", earlier, "--json")).isZero();
    assertThat(out.toString()).contains("\"saving\": 0, \"customers_changing_site\": 0");

    assertThat(solve("--compare", plan.resolve("result.json"), "--out", plan)).isEqualTo(2);
    assertThat(err.toString()).contains("result.json: it is an input");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,capacity/Old,9|\"Old\" has no place",
        "id,x,y,capacity/Old,1,1,2|cannot serve the customers",
        "id,lat,lon/Old,1,1|as the customers have",
        "{\"format\": 1, \"lower_bound\": 3, \"facil|ends too early"
      })
  void aBadFileIsRefusedBeforeSolving(String content, String message) throws IOException {
    assertThat(solve("--compare", write("today", content.replace('/', '\n')))).isEqualTo(2);

    assertThat(err.toString()).contains(folder.resolve("today").toString(), message);
    assertThat(err.toString()).doesNotContain("nodes");
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private int solve(Object... more) {
    String[] args =
        Stream.concat(
                Stream.of("solve", customers, "--facilities=1", "--backend=java"), Stream.of(more))
            .map(Object::toString)
            .toArray(String[]::new);
    return Main.run(args, new PrintWriter(out), new PrintWriter(err));
  }
}
