package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.lines;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Customer;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.ProblemFile;
import org.weberbound.ReadOptions;

/** Rows that are not customers: bad ones, totals, and the lines of orders. */
class RowsTest {
  private static final ReadOptions SKIPPING = TWO_FACILITIES.withSkipBadRows(true);
  private static final ReadOptions SUMMING = TWO_FACILITIES.withSumRows(true);
  private static final InputFile FAULTY =
      lines("name,lat,lon,demand/a,,,1/b,41,8,2/c,,,3/d,42,9,many/a,43,7,5/e,1,2,3,4");

  private final Reading reading = new Reading();

  @Test
  void countsAndListsBadRowsTogether() {
    reading
        .refusal(FAULTY)
        .hasMessageContainingAll(
            "4 bad rows: rows 2, 4, column \"lat\": the latitude is empty; row 5, column \"demand\"",
            "row 7: has more cells",
            "--skip-bad-rows leaves them out");
  }

  @Test
  void skipsBadRowsWithAWarningAndRenamesNoOther() {
    ProblemFile read = reading.open(FAULTY, SKIPPING);
    assertThat(read.problem().customers())
        .containsExactly(
            new Customer("b", Location.latLon(41, 8), 2),
            new Customer("a (2)", Location.latLon(43, 7), 5));
    assertThat(read.skippedRows()).isEqualTo(4);
    assertThat(reading.warnings()).contains("skipped 4 bad rows: rows 2, 4");
  }

  @Test
  void keepsTheListShort() {
    String rows = IntStream.range(0, 40).mapToObj(k -> "/1,/1,n" + k).collect(Collectors.joining());
    reading
        .refusal(lines("x,y/1,2" + rows))
        .hasMessageContainingAll("80 bad rows", "and 28 more", "and 31 other faults");
  }

  @Test
  void skipsNeitherEveryRowNorADoubt() {
    reading.refusal(lines("x,y/a,b"), SKIPPING).hasMessageNotContaining("--skip-bad-rows");
    reading
        .refusal(lines("x;y;demand/1;2;3/1;2;1.234"), SKIPPING)
        .hasMessageContaining("ambiguous");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N,a,1,2,10/N,b,3,4,20/N Total,,,,30/S,c,5,6,5/S Total,,,,5/Grand Total,,,,35",
        "N,a,1,2,10/N,b,3,4,20/Total N,,,,30/S,c,5,6,5/,,,,35",
        "N,a,1,2,10/,a Total,,,10/N,b,3,4,20/,b Total,,,20/N Ergebnis,,,,30/S,c,5,6,5",
        "Total,,,,35/N Total,,,,30/N,a,1,2,10/N,b,3,4,20/S Total,,,,5/S,c,5,6,5",
        "N,a,1,2,10/N,b,3,4,20/N,c,5,6,5/N Total,,3,4,35",
        "N,a,1,2,10/N,b,3,4,20/N,c,5,6,5/Total,,9,12,"
      })
  void passesOverSubtotals(String rows) {
    assertThat(reading.customers(lines("region,name,x,y,demand/" + rows)))
        .extracting(Customer::demand)
        .containsExactly(10.0, 20.0, 5.0);
    assertThat(reading.notes()).contains(" totals");
  }

  @Test
  void aTotalMayBeOffByRounding() {
    assertThat(reading.customers(lines("name,x,y,demand/a,1,2,120/b,3,4,80/N Total,,,201")))
        .hasSize(2);
    reading
        .refusal(lines("name,x,y,demand/a,1,2,120/b,3,4,80/N Total,,,202"))
        .hasMessageContaining("row 4");
  }

  @Test
  void aCustomerMayBeCalledTotal() {
    assertThat(
            reading.customers(lines("name,x,y,demand/a,1,2,7/Total Tools,3,4,7/Pet Total,5,6,14")))
        .hasSize(3);
    reading
        .refusal(lines("name,x,y,demand/a,1,2,7/Total Tools,,,7/b,3,4,9"))
        .hasMessageContaining("row 3");
    reading.refusal(lines("name,x,y,demand/a,1,2,7/N Total,,,8")).hasMessageContaining("row 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Quay Lane, 7\n4000\nPorto, 2\nPortugal",
        "Unit 4, 12, Quay Lane\nPorto",
        "7\n4000\n12\n3\n5"
      })
  void keepsAnAddressOfSeveralLines(String address) {
    String cell = '"' + address + '"';
    for (String text :
        List.of("name,x,y\n@,1,2\n@,3,4", "x,y,name\n1,2,@\n3,4,@", "x;name;y\n1;@;2\n3;@;4")) {
      assertThat(reading.csv(text.replace("@", cell)))
          .containsExactly(
              new Customer(address, new Location(1, 2), 1),
              new Customer(address + " (2)", new Location(3, 4), 1));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,name/1,2,\"a/3,4,\"b\"",
        "name,x,y/\"a,1,2/b,3,4/\"c, d\",5,6",
        "name,x,y/\"a,1,2/\"b, c\",3,4",
        "name,wkt/\"a,POINT (1 2)/\"b\",POINT (3 4)"
      })
  void noRowVanishesIntoAStrayQuote(String rows) {
    reading.refusal(lines(rows)).hasMessageContaining("quotation mark");
  }

  @Test
  void addsUpOrdersAndReturnsForEachCustomerAndPlace() {
    InputFile orders =
        lines(
            "Order ID,Customer,x,y,Qty/1,Mill,1,2,0.3/2,Forge,3,4,$8/3,Mill,5,6,4/4,MILL,1,2,-0.1/5,Mill,1,2,(0.2)/6,Forge,,,-$3/7,Yard,3,4,1");
    reading.refusal(orders).hasMessageContaining("--sum-rows adds up");
    ProblemFile read = reading.open(orders, SUMMING);
    assertThat(read.problem().customers())
        .containsExactly(
            new Customer("Mill", new Location(1, 2), 0),
            new Customer("Forge", new Location(3, 4), 5),
            new Customer("Mill (2)", new Location(5, 6), 4),
            new Customer("Yard", new Location(3, 4), 1));
    assertThat(read.summedRows()).isEqualTo(7);
  }

  @Test
  void addsUpLinesWithDecimalCommasAndUnevenBlanks() {
    InputFile orders =
        lines(
            "Order;Customer;Lat;Lon;Qty/A1;Old Mill;41,25;8,75;3/A2;Old\u00a0 Mill;41,25;8,75;4"
                + "/A3;Old Mill;41,25;8,75;1".repeat(20));
    assertThat(reading.read(orders, SUMMING).customers())
        .containsExactly(new Customer("Old Mill", Location.latLon(41.25, 8.75), 27));
  }

  @Test
  void countsTheLinesOfEachPlaceWhereNothingElseIsGiven() {
    assertThat(reading.read(lines("id,x,y/1,1,2/2,3,4/3,1,2"), SUMMING).customers())
        .extracting(Customer::demand)
        .containsExactly(2.0, 1.0);
  }

  @Test
  void moreReturnedThanOrderedIsABadRow() {
    InputFile orders = lines("name,x,y,qty/a,1,2,3/b,3,4,5/a,1,2,-4/c,,,1");
    reading
        .refusal(orders, SUMMING)
        .hasMessageContainingAll("row 2: the rows of \"a\" add up to -1", "row 5: has no place");
    assertThat(reading.read(orders, SUMMING.withSkipBadRows(true)).customers()).hasSize(1);
  }

  @Test
  void offersToSumRowsThatRepeat() {
    reading.customers(lines("name,x,y/a,1,2/a,3,4"));
    assertThat(reading.notes()).doesNotContain("--sum-rows");
    reading.customers(lines("name,x,y/a,1,2/a,1,2"));
    assertThat(reading.notes()).contains("--sum-rows adds them up");
  }
}
