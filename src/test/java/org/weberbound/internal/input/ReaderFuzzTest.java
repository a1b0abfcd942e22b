package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.file;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.ReadOptions;

/** Damages good files at random: each must then be read, or be refused by its name. */
class ReaderFuzzTest {
  /** Raise it with -Dfuzz.rounds for a longer search. */
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);

  private static final List<String> SPLINTERS =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\"",
          " ",
          "{",
          "}",
          "[",
          "]",
          ":",
          "-",
          ".",
          "(",
          ")",
          "0",
          "\0",
          "é",
          "\uFEFF",
          "1e999",
          "1e-999",
          "NaN",
          "null",
          "true",
          "[]",
          "{}",
          "1,234",
          "1.234",
          "99999999999999999999",
          "Total",
          "x",
          "lat",
          "id",
          "f1",
          "°",
          "sep=",
          "```",
          "EOF",
          "GEO",
          "DEMAND_SECTION");
  private static final String CUSTOMERS = "name,x,y,demand\na,1,2.5,\"1,200\"\nb,3,4,5\n";

  static Stream<Arguments> samples() {
    return Stream.of(
        arguments("main", CUSTOMERS),
        arguments(
            "facilities", "id,capacity,fixed_cost,min_load,optional\nA,9,\"$1,200\",2,yes\nB,,-,,"),
        arguments("suppliers", "id,x,y,rate,share\nA,1,2,$0.5,60%\nB,3,4,1,40%\nTotal,,,,100%"),
        arguments("candidates", "site id,where\n1,POINT (1 2)\n2,POINT (3 4)"),
        arguments("terms", "lat,lon,demand,rate,limit\n1,2,3,0.5/km,30 km\n4,5,6,2/km,"),
        arguments(
            "instance",
            """
            {"format": 2, "open": {"max": 1}, "service": [{"share": 0.5, "distance": 2}],
             "facilities": [{"id": 1, "optional": true, "min_load": 1}], "candidates": "customers",
             "customers": [{"id": 1, "x": 0, "y": 0, "demand": 1, "rate": 2}],
             "suppliers": [{"id": 1, "x": 0, "y": 0, "share": 1}], "single_source": true}
            """),
        arguments("main", "sep=;\nTitle\nlat;lon;pop\n47°22'N;8,5;1.234\n1;2;3\nTotal;;1237"),
        arguments(
            "main",
            "id,geom,Sales\na,\"POLYGON ((0 0, 2 0, 2 2, 0 0))\",$4\nb,POINT (1 2),-\nN Total,,4"),
        arguments("main", "Shop;Where;Demand\n;GPS;2025\na;(1.5, 2.5);3 t\nb;1°30'N 2°E;4 t"),
        arguments(
            "main",
            "{\"type\": \"MultiPolygon\", \"coordinates\": [[[[0, 0], [2, 0], [2, 2], [0, 0]]]]}"),
        arguments("orders", "customer,lat,lon,qty\na,1,2,5\nb,3,4,6\na,,,-2\n"),
        arguments("main", "x y\n1 2\n3 4"),
        arguments("main", TsplibTest.ROUTING.replace("EUC_2D", "GEO")),
        arguments("main", GeoJsonReadingTest.POINTS),
        arguments("main", "[{\"x\": 1, \"y\": 2}, {\"x\": 3, \"y\": 4, \"name\": \"a\"}]"),
        arguments(
            "instance",
            """
            {"format": 1, "distance": "lp:3", "costs": [[1, null]],
             "facilities": [{"id": "f", "capacity": 9, "x": 0, "y": 0, "radius": 1}],
             "customers": [{"id": "a", "x": 1, "y": 2, "demand": 3}, {"id": 2, "x": 4, "y": 5, "demand": 6}]}"""),
        arguments("facilities", "id,capacity,x,y,radius\nf,9,1,2,3\ng,,,,\n"),
        arguments("costs", ",a,b\nf1,1,2\nf2,,3\n"),
        arguments("costs", "[[1, 2], [null, 3]]"),
        arguments("costs", "from,to,cost\nf1,a,2\nf2,b,x\n"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void survivesDamagedText(String role, String sample) {
    Random random = new Random(sample.hashCode());
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(sample, random);
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      if (bytes.length > 0 && random.nextInt(8) == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      accepted += isAccepted(role, InputFile.of("in", bytes), text) ? 1 : 0;
    }
    assertThat(accepted)
        .as("the damage is neither always harmless nor always fatal")
        .isBetween(1, ROUNDS - 1);
  }

  @Test
  void survivesDamagedWorkbooks() {
    Random random = new Random(1);
    byte[] sample = Workbooks.of("Data", "name|x|y|demand\na|1|2|3\nb|4|5|6");
    int rounds = ROUNDS / 8;
    int accepted = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] bytes =
          Workbooks.edited(sample, xml -> random.nextInt(4) == 0 ? damage(xml, random) : xml);
      if (random.nextInt(8) == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      accepted += isAccepted("main", InputFile.of("in", bytes), "workbook " + round) ? 1 : 0;
    }
    assertThat(accepted).isBetween(1, rounds - 1);
  }

  private static boolean isAccepted(String role, InputFile damaged, String description) {
    ReadOptions options =
        switch (role) {
          case "instance" -> ReadOptions.defaults();
          case "facilities" -> ReadOptions.defaults().withFacilityTable(damaged);
          case "costs" -> TWO_FACILITIES.withCostTable(damaged).withMissingCost(1);
          case "suppliers" -> TWO_FACILITIES.withSupplierTable(damaged);
          case "candidates" -> TWO_FACILITIES.withCandidateTable(damaged);
          case "terms" -> TWO_FACILITIES.withRateColumn("rate").withMaxDistanceColumn("limit");
          case "orders" -> TWO_FACILITIES.withSumRows(true).withSkipBadRows(true);
          default -> TWO_FACILITIES;
        };
    try {
      new Reading()
          .read(
              role.matches("main|orders|instance|terms") ? damaged : file("in.csv", CUSTOMERS),
              options);
      return true;
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage())
          .as(description)
          .matches("(?s)in[:,.].*")
          .doesNotContain("Exception", "`JsonRead");
      return false;
    } catch (RuntimeException crash) {
      throw new AssertionError("crashed on: " + description, crash);
    }
  }

  private static String damage(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextInt(4) == 0 ? 40 : 3));
      switch (random.nextInt(4)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        default -> text.replace(from, to, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
    }
    return text.toString();
  }
}
