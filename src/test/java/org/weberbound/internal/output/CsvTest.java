package org.weberbound.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @Test
  void listsFacilities() throws IOException {
    StringWriter out = new StringWriter();
    PlanCsv.writeFacilities(SamplePlans.plane(), out);

    assertThat(out.toString().lines())
        .containsExactly(
            "id,x,y,load,capacity,placement,customers,cost,mean_distance,longest_distance,"
                + "nearest_customer,nearest_distance,capacity_value",
            "west,0,0,5,5,free,2,35,7,10,a,5,0.5",
            "east,6,10,3,,fixed,1,12,2,2,b,2,0",
            "idle,-19,0,0,1,within_radius,0,0,,,c,1,0");
  }

  @Test
  void listsShipments() throws IOException {
    StringWriter out = new StringWriter();
    PlanCsv.writeShipments(SamplePlans.plane(), out);

    assertThat(out.toString().lines())
        .containsExactly(
            "facility,customer,amount,distance,cost",
            "west,a,3,5,15",
            "west,b,2,10,20",
            "east,b,3,2,12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+49 30", "-2+3", "@SUM(A1)", "\t1", "  =1", "＝1+1"})
  void formulasBecomeText(String name) throws IOException {
    assertThat(readBack(name)).isEqualTo("'" + name);
  }

  @Property(tries = 300, seed = "1")
  void anyTextIsOneCellAndNoFormula(
      @ForAll @Chars({'a', '=', ',', '"', '\n', '\r', ' ', '-', 'é'}) String text)
      throws IOException {
    String cell = readBack(text);

    assertThat(cell).satisfies(read -> assertThat(read.replace("'", "")).isEqualTo(text));
    assertThat(cell.strip()).doesNotStartWith("=").doesNotStartWith("-");
  }

  @Test
  void aFormulaAfterAnotherSeparatorBecomesText() throws IOException {
    assertThat(readBack("a;=2+2")).isEqualTo("a;'=2+2");
    assertThat(readBack("a\t @b;\"-1\r\n+2")).isEqualTo("a\t' @b;'\"-1\r\n'+2");
    assertThat(readBack("Smith; Sons - North=1;")).isEqualTo("Smith; Sons - North=1;");
  }

  /** Such a spreadsheet ignores quotes that open in mid-cell, and drops those that start one. */
  @Property(tries = 1000, seed = "1")
  void noFormulaWhereASpreadsheetSplitsOnSemicolonsOrTabs(
      @ForAll @Chars({'a', '=', ',', ';', '\t', '"', '\n', '\r', ' '}) String text)
      throws IOException {
    StringBuilder out = new StringBuilder();
    new SafeCsv(out).row("id", text, text, -1.5);

    for (String separators : List.of("[;\r\n]", "[\t\r\n]", "[;\t\r\n]")) {
      assertThat(out.toString().split(separators))
          .noneMatch(cell -> cell.matches("[\"\\s]*[=-].*"));
    }
  }

  private static String readBack(String text) throws IOException {
    StringBuilder out = new StringBuilder();
    new SafeCsv(out).row(text, -1.5);
    try (CSVParser parser = CSVParser.parse(out.toString(), CSVFormat.RFC4180)) {
      var rows = parser.getRecords();
      assertThat(rows).hasSize(1);
      assertThat(rows.get(0).toList()).hasSize(2).endsWith("-1.5");
      return rows.get(0).get(0);
    }
  }
}
