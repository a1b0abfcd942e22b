package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.weberbound.Customer;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.ReadOptions;

class CustomerTableTest {
  private static final String CLEAN =
      """
      name,lat,lon,demand
      Zürich,47.3769,8.5417,12500
      Niterói,-22.8833,-43.1036,1234.5
      Köln,50.9375,6.9603,700
      """;
  private static final List<Customer> EXPECTED =
      List.of(
          new Customer("Zürich", Location.latLon(47.3769, 8.5417), 12500),
          new Customer("Niterói", Location.latLon(-22.8833, -43.1036), 1234.5),
          new Customer("Köln", Location.latLon(50.9375, 6.9603), 700));

  private final Reading reading = new Reading();

  static Stream<String> savedForms() {
    String european = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\n\n  \n,,,\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("700", "700,"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", "   "),
        CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
        CLEAN.replace("12500", "\"12,500\"").replace("1234.5", "\"1,234.5\""),
        CLEAN.replace("12500", "1.25E+04").replace("-", "−"),
        CLEAN.replace("-22.8833", "22.8833° S").replace("-43.1036", "W 43.1036"),
        CLEAN.replace("name,lat,lon,demand", "Store Name,LATITUDE ,Lng,Annual Demand (t)"),
        CLEAN.replace("demand\n", "demand\n,deg,deg,t\n"),
        CLEAN.replace("Köln", "name,lat,lon,demand\nKöln"),
        Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
        "Stores, by latitude and longitude\nExported:,2024-01-31\n\n" + CLEAN,
        "```csv\n" + CLEAN + "```\n",
        CLEAN + "Total,,,14434.5\n",
        european,
        "sep=;\n" + european,
        "Kunden, Stand Mai, intern\n" + european,
        european.replace("12500", "12.500").replace("1234,5", "1.234,5"),
        european.replace("12500", "12\u00a0500").replace("1234,5", "1'234,5"));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsAFileAsPeopleSaveIt(String text) {
    assertThat(reading.csv(text)).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void findsTheEncoding(String encoding, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding));
    assertThat(reading.customers(InputFile.of("in.csv", bytes))).isEqualTo(EXPECTED);
    assertThat(reading.notes().contains("--encoding")).isEqualTo(encoding.startsWith("windows"));
    assertThat(reading.warnings()).doesNotContain("--encoding");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Тверь", "GBK,哈尔滨", "Shift_JIS,名古屋", "EUC-KR,부산"})
  void warnsOfACodePageThatIsNotWestern(String encoding, String name) {
    byte[] bytes = ("name,x,y\n" + name + ",1,2").getBytes(Charset.forName(encoding));
    reading.customers(InputFile.of("in.csv", bytes));
    assertThat(reading.warnings()).contains("line 2", "does not look Western", "--encoding");
  }

  @Test
  void takesTheEncodingThatIsNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    InputFile file = InputFile.of("in.csv", "name,x,y\nОмск,1,2".getBytes(cyrillic));
    assertThat(reading.read(file, TWO_FACILITIES.withEncoding(cyrillic)).customers().get(0).id())
        .isEqualTo("Омск");
    reading
        .refusal(file, TWO_FACILITIES.withEncoding(StandardCharsets.UTF_8))
        .hasMessageContaining("byte 10 is not UTF-8");
  }

  @Test
  void saysWhatWasUsedAndWhatWasSkipped() {
    reading.csv("Title\n" + CLEAN + "Total,,,14434.5\n");
    assertThat(reading.notes())
        .contains("3 customers; lat = \"lat\", lon = \"lon\", demand = \"demand\", id = \"name\"")
        .contains("skipped 1 row above it", "skipped row 6, which holds totals");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,lat,lon/a,1,2/b,120,3       | row 3, column "lat": the latitude must be from -90 to 90, but is "120"
          name,lat,lon//a,1,               | row 3, column "lon": the longitude is empty
          x,y,demand/1,2,-3                | row 2, column "demand": the demand must not be negative
          x,y,demand/1,2,NaN               | row 2, column "demand": the demand must be a finite number
          x,y,demand/1,2,12-15             | but is "12-15"
          x,y,demand/1,2,3/4,5             | row 3, column "demand": the demand is empty
          x,y,weight,volume/1,2,3,4        | row 1: columns "weight", "volume" could each be the demand; choose with --demand-column
          x,y,sales,staff/1,2,3,4          | no column is clearly the demand
          x,y,rating/1,2,3                 | column "rating" holds numbers; choose with --demand-column
          lat,lat,lon/1,2,3                | could each be the latitude; name the columns with --lat-lon
          north,east/1,2                   | no columns lat and lon, or x and y, among "north", "east"
          x,y,demand/1,2,3/1,2,12,500      | row 3: has more cells than the header names
          x,y,demand,note/1,2,3,/1,2,12,500, | row 3: has more cells than the header names
          x;y;demand/1;2;1.234             | row 2, column "demand": "1.234" is ambiguous: 1.234 with --decimal point, or 1234 with --decimal comma
          x;y;demand/1;2;1.5/1;2;2,5/1;2;1,234 | row 4, column "demand": "1,234" is ambiguous
          name,x,y/"a,1,2/b,3,4            | row 2: a quotation mark is never closed
          name,x,y/"a,1,2/"b",3,4          | row 2, column 1: a quotation mark is not closed
          name,x,y,demand/a,1,2,3/Total,,,9 | row 3, column "x": the coordinate is empty
          x,y                              | there are no customers below the header
          """)
  void namesTheRowAndColumnOfAFault(String lines, String message) {
    reading.refusal(file("in.csv", lines.replace('/', '\n'))).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,Population,zip/1,2,30,90210         | 30
          x,y,weight,demand/1,2,3,4               | 4
          x,y,demand unit,demand 2025/1,2,kg,4    | 4
          iata,lat,long,cnt/AAA,1,2,25            | 25
          ,x,y,zip/0,1,2,90210                    | 1
          x,y,demand/1,2,1.234                    | 1.234
          x,y,demand/1,2,"1,234"                  | 1234
          x,y,demand/"1,5",2,"1,234"              | 1.234
          x;y;demand/1;2;1.234/1;2;1.000.000      | 1234
          lat;lon;demand/47,376;8,541;1.234       | 1234
          """)
  void findsTheDemand(String lines, double demand) {
    assertThat(reading.csv(lines.replace('/', '\n')).get(0).demand()).isEqualTo(demand);
  }

  @Test
  void asksAboutThousandsPointsBetweenTabs() {
    reading
        .refusal(file("in.tsv", "x\ty\tdemand\n1\t2\t1.234\n3\t4\t700"))
        .hasMessageContaining("ambiguous");
    assertThat(reading.csv("x\ty\n1.234\t5.678").get(0).location().x()).isEqualTo(1.234);
  }

  @Test
  void optionsSettleWhatTheHeaderDoesNot() {
    String text = "code;N;E;weight;volume;town\n7;10;20;1.234;4;Ulm";
    ReadOptions options =
        TWO_FACILITIES.withLatLonColumns("n", "3").withIdColumn("Town").withDemandColumn("WEIGHT");
    assertThat(reading.csv(text, options.withDecimalMark(',')))
        .containsExactly(new Customer("Ulm", Location.latLon(10, 20), 1234));
    assertThat(reading.csv(text, options.withDemandColumn("none").withIdColumn("none")))
        .containsExactly(new Customer("c1", Location.latLon(10, 20), 1));
    reading
        .refusal(file("in.csv", text), options.withDemandColumn("mass"))
        .hasMessageContaining("--demand-column names \"mass\", but the columns are \"code\"");
  }

  @Test
  void readsATableWithoutAHeaderByColumnNumbers() {
    assertThat(
            reading.csv(
                "5,6,7\n8,9,10", TWO_FACILITIES.withXyColumns("1", "2").withDemandColumn("3")))
        .containsExactly(
            new Customer("c1", new Location(5, 6), 7), new Customer("c2", new Location(8, 9), 10));
  }

  @Test
  void keepsEveryRowThatSharesANameOrHasNone() {
    assertThat(
            reading.csv("name,x,y\nSalem,1,1\nSalem,2,2\nSalem (2),3,3\n,4,4\nc4,5,5\nTotal,6,6"))
        .extracting(Customer::id)
        .containsExactly("Salem", "Salem (3)", "Salem (2)", "c4 (2)", "c4", "Total");
  }

  @Test
  void keepsSeparatorsAndLineBreaksWithinQuotes() {
    assertThat(reading.csv("name,x,y\n\"Mill, \"\"Old\"\"\nGate 2\",1,2").get(0).id())
        .isEqualTo("Mill, \"Old\"\nGate 2");
  }
}
