package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.book;
import static org.weberbound.internal.input.Reading.file;
import static org.weberbound.internal.input.Reading.lines;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberbound.Customer;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.ReadOptions;

/** A demand is read in whatever form it has, or asked for; it is never silently 1. */
class DemandsTest {
  private static final String SHOPS = "ID|Name|Lat|Lon\n1|Mill|41|8\n2|Forge|42|9";

  private final Reading reading = new Reading();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sales           | $1,250.50   | $75.00
          Umsatz          | 1.250,50 €  | 75,- €
          Revenue         | EUR 1250.5  | EUR75
          Revenue         | 1250.5EUR   | 75 EUR
          demand          | R$ 1.250,50 | R$ 75,00
          Tonnage         | 1250.5 t    | 75t
          Deliveries      | 1250.5/week | 75 /week
          Weight (kg)     | 1250.5      | 75 kg
          Load            | 1250.5 Pallets | 75 pallet
          No of pallets   | 1250.5      | 75
          Orders per year | 1250.5      | 75
          Demand/year     | 1250.5      | 75
          """)
  void readsMoneyAndUnits(String heading, String first, String second) {
    assertThat(
            demands(
                file("in.csv", "x;y;" + heading + "\n1;2;" + first + "\n3;4;" + second),
                TWO_FACILITIES))
        .containsExactly(1250.5, 75.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {" -   ", "–", " $-   ", "- €", "0 kg"})
  void readsAnAccountingZero(String zero) {
    assertThat(demands(lines("x,y,Sales/1,2," + zero + "/3,4," + zero + "/5,6,8"), TWO_FACILITIES))
        .containsExactly(0.0, 0.0, 8.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,demand/1,2,4 t/3,4,5 t/5,6,300 kg    | row 4, column "demand": the demand is in "kg", but the rest of the column is in "t"
          x,y,demand/1,2,4/3,4,5/5,6,300 kg        | the rest of the column has no unit
          x,y,Sales/1,2,$1.2M/3,4,$800k            | but is "$1.2M"
          x,y,Orders/1,2,10-20/3,4,20-50           | but is "10-20"
          x,y,Budget/1,2,$4/3,4,$5                 | column "Budget" holds numbers; choose with --demand-column
          x,y,Visits/1,2,NA/3,4,NA/5,6,7           | column "Visits" holds numbers
          x,y,Size/1,2,~400/3,4,>500 | column "Size" holds numbers
          x,y,Staff/1,2,ca. 40/3,4,500+ | column "Staff" holds numbers
          x,y,Use/1,2,420kWh/3,4,30kWh | column "Use" holds numbers
          x,y,Use/1,2,42 cubic m/3,4,30 cubic m | column "Use" holds numbers
          x,y,Size/1,2,42 t/3,4,30 kg | column "Size" holds numbers
          x,y,Year to date/1,2,42 | column "Year to date" holds numbers
          x,y,demand/1,2,3 million t/3,4,2 million t | but is "3 million t"
          x,y,Visits per year/1,2,3                | column "Visits per year" holds numbers
          x,y,Unit weight (kg),Units ordered/1,2,3,4 | columns "Unit weight (kg)", "Units ordered" hold numbers
          x,y,Weight per item/1,2,3                | no column is clearly the demand
          x,y,Vehicle weight,Orders/1,2,3,4        | no column is clearly the demand
          x,y,Population density/1,2,3             | no column is clearly the demand
          """)
  void asksRatherThanGuesses(String rows, String message) {
    reading.refusal(lines(rows)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,Unit weight,Quantity/1,2,3,4           | 4
          x,y,Year opened,Floor/1,2,1998,3rd | 1
          x,y,Total weight,Orders/1,2,3,4            | 3
          Demand point ID,x,y,Pallets/9,1,2,4        | 4
          x,y,Sales rep,Address/1,2,Ann,12 High St   | 1
          storenum,x,y,ZIPCODE,MONTH,YEAR/9,1,2,3,4,5 | 1
          """)
  void tellsTheDemandFromItsNeighbours(String rows, double demand) {
    assertThat(demands(lines(rows), TWO_FACILITIES)).containsExactly(demand);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Shop|Where||Demand\n|Lat|Lon",
        "Shop|Lat|Lon|Demand\n|||pallets",
        "Spring plan\nShop|Where||Demand\n|Lat|Lon",
        "Shop|Where||Demand\nName|Lat|Lon|2025",
        "|||Demand\nShop|Lat|Lon|per week",
        "Shop|Where||Demand\n|WGS 84\n|Lat|Lon",
      })
  void joinsAHeaderOfSeveralRows(String header) {
    String rows = header + "\nMill|41|8|30\nForge|42|9|20";
    List<Customer> expected =
        List.of(
            new Customer("Mill", Location.latLon(41, 8), 30),
            new Customer("Forge", Location.latLon(42, 9), 20));
    assertThat(reading.customers(book("Data", rows))).isEqualTo(expected);
    assertThat(reading.csv(rows.replace('|', ','))).isEqualTo(expected);
  }

  @Test
  void asksWhichPartOfAMergedDemandIsMeant() {
    InputFile file = book("Data", "Shop|Lat|Lon|Demand\n|||2024|2025\nMill|41|8|30|35");
    reading.refusal(file).hasMessageContaining("\"Demand 2024\", \"Demand 2025\" could each be");
    assertThat(demands(file, TWO_FACILITIES.withDemandColumn("demand 2025"))).containsExactly(35.0);
    assertThat(demands(file, TWO_FACILITIES.withDemandColumn("2024"))).containsExactly(30.0);
  }

  @Test
  void asksAboutNumbersBeyondTheLastName() {
    reading
        .refusal(book("Data", "Shop|Lat|Lon\nMill|41|8|30"))
        .hasMessageContaining("column 4 holds numbers");
  }

  @Test
  void aTitleNamesNoColumn() {
    assertThat(demands(lines("Demand/,x,y/0,1,2/1,3,4"), TWO_FACILITIES)).containsExactly(1.0, 1.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Customer ID|Demand\n2|20\n1|30\nTotal|50",
        "Volumes of 2025\nCustomer|Pallets\nFORGE|20\nMill|30"
      })
  void takesTheDemandFromAnotherSheet(String sheet) {
    assertThat(demands(book("Shops", SHOPS, "Notes", "Read me", "Plan", sheet), TWO_FACILITIES))
        .containsExactly(30.0, 20.0);
    assertThat(reading.notes()).contains("on sheet \"Plan\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Demand   ; Region|Tonnes/North|50      ; sheet "Demand" may hold it, but no ids or names match
          Products ; ID|Weight/1|3/2|4           ; take it with --demand-column Weight
          Plan     ; ID|Demand/1|30              ; row 3, column "ID": sheet "Plan" gives it no demand
          Plan     ; ID|Demand/1|30/2|20/3|5     ; row 4, column "ID": no customer is called "3"
          Plan     ; ID|Demand/1|30/2|20/2|5     ; --sum-rows adds them up
          Plan     ; ID|Spring|Autumn/1|3|4/2|5|6 ; no column is clearly the demand
          """)
  void asksAboutAnotherSheetThatDoesNotFit(String title, String rows, String message) {
    InputFile file = book("Shops", SHOPS, title, rows.replace('/', '\n'));
    reading.refusal(file).hasMessageContaining(message);
    assertThat(demands(file, TWO_FACILITIES.withDemandColumn("none"))).containsExactly(1.0, 1.0);
  }

  @Test
  void namesAndSumsAColumnOfAnotherSheet() {
    InputFile file = book("Shops", SHOPS, "Plan", "ID|Spring|Autumn\n1|3|4\n2|5|6\n1|1|-1");
    assertThat(demands(file, TWO_FACILITIES.withDemandColumn("autumn").withSumRows(true)))
        .containsExactly(3.0, 6.0);
  }

  @Test
  void unrelatedSheetsLeaveTheDefault() {
    InputFile file =
        book("Shops", SHOPS, "Depots", "ID|Volume\n1|9", "Log", "Version|Author\n3|Ann");
    assertThat(demands(file, TWO_FACILITIES)).containsExactly(1.0, 1.0);
  }

  private List<Double> demands(InputFile file, ReadOptions options) {
    return reading.read(file, options).customers().stream().map(Customer::demand).toList();
  }
}
