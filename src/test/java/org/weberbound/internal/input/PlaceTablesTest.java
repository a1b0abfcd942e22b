package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.book;
import static org.weberbound.internal.input.Reading.file;
import static org.weberbound.internal.input.Reading.lines;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.CandidateSite;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ReadOptions;

/** Tables of candidates and of suppliers. */
class PlaceTablesTest {
  private static final InputFile TOWNS = lines("name,lat,lon,demand/a,50,8,3/b,51,9,4");

  private final Reading reading = new Reading();

  @ParameterizedTest
  @CsvSource({"60%,40 %,0.6,0.4", "0.6,0.4,0.6,0.4", "2,1,2,1", "100%,0,1,0"})
  void readsSharesAsPercentagesFractionsOrWeights(
      String first, String second, double one, double other) {
    Problem problem =
        reading.read(
            TOWNS,
            suppliers(
                "City,Supplier,lat,lon,Freight rate,Share/X,A,52,4,$0.05,"
                    + first
                    + "/Y,B,53,9,$0.1,"
                    + second));

    assertThat(problem.suppliers())
        .containsExactly(
            InboundSupplier.of("A", Location.latLon(52, 4)).withRate(0.05).withShare(one),
            InboundSupplier.of("B", Location.latLon(53, 9)).withRate(0.1).withShare(other));
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void anEmptyColumnOfSharesGivesNoneAndATotalIsNoSupplier() {
    assertThat(reading.read(TOWNS, suppliers("lat,lon,share/52,4,/53,9,")).suppliers())
        .containsExactly(
            InboundSupplier.of("s1", Location.latLon(52, 4)),
            InboundSupplier.of("s2", Location.latLon(53, 9)));
    assertThat(reading.notes()).contains("cheapest");
    assertThat(
            reading
                .read(TOWNS, suppliers("name,lat,lon,share/A,52,4,70%/B,53,9,30%/Total,,,100%"))
                .suppliers())
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,lat,lon,share/A,52,4,60%/B,53,9, | row 3, column "share": has no share, though another supplier has
          id,lat,lon,share/A,52,4,60%/B,53,9,40 | row 3, column "share": the share has no %
          id,lat,lon,share/A,52,4,160%/B,53,9,40% | row 2, column "share": the share is above 100%
          id,lat,lon,share/A,52,4,0/B,53,9,0 | every share in column "share" is 0
          id,lat,lon,share,Split/A,52,4,1,2 | could each be the share
          id,lat,lon,rate/A,52,4, | row 2, column "rate": the rate is empty
          id,lat,lon,rate per mile/A,52,4,1 | is in "mi", but distances are in km
          id,lat,lon/A,52,4/A,53,9 | row 3, column "id": the id "A" repeats that of row 2
          id,lat,lon/A,,4 | row 2, column "lat": the latitude is empty
          id,x,y/A,5200,4000 | the suppliers need lat and lon, as the customers have
          id,city/A,Rotterdam | no header names the columns lat and lon
          id,lat,lon | there are no suppliers below the header
          """)
  void refusesASuppliersFaultByItsPlace(String rows, String message) {
    reading
        .refusal(TOWNS, suppliers(rows).withSkipBadRows(true))
        .hasMessageStartingWith("side.csv")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,lat,lon,rate,share/A,52,4,1,60%/B,53,9,1,30% | the shares add up to 90%
          id,lat,lon,rate,tons/A,52,4,1,600 | column "tons" holds numbers, of which no use was made
          id,lat,lon,Fill rate,Percent on time/A,52,4,0.9,95% | columns "Fill rate", "Percent on time" hold numbers, of which no use
          id,lat,lon,Rate per 100 km/A,52,4,9 | read as it stands, without a factor
          id,lat,lon/A,52,4 | inbound freight costs 1 per unit
          id,lat,lon,rate/A,8.5,50.5,1 | if the coordinates are swapped
          """)
  void warnsOfSuppliersThatLookWrong(String rows, String warning) {
    reading.read(TOWNS, suppliers(rows).withRate(0.1));

    assertThat(reading.warnings()).contains(warning);
  }

  @Test
  void candidatesMayShareANameButNotAKey() {
    Problem problem =
        reading.read(
            TOWNS,
            candidates("city,location,rent cost/Neustadt,POINT (8 49),5/Neustadt,POINT (9 52),6"));

    assertThat(problem.candidates())
        .containsExactly(
            CandidateSite.of("Neustadt", Location.latLon(49, 8)),
            CandidateSite.of("Neustadt (2)", Location.latLon(52, 9)));
    assertThat(reading.warnings()).contains("no use was made of \"rent cost\"");
    reading
        .refusal(TOWNS, candidates("site id,lat,lon/7,49,8/8,50,8/7,52,9"))
        .hasMessageContaining("row 4, column \"site id\": the id \"7\" repeats that of row 2");
    reading
        .refusal(lines("x,y/1,2"), candidates("lat,lon/49,8"))
        .hasMessageContaining("the candidates need x and y");
  }

  @Test
  void refusesSuppliersPastTheLimit() {
    reading
        .refusal(TOWNS, suppliers("lat,lon" + "/52,4".repeat(1001)))
        .hasMessageContaining("too many suppliers");
  }

  @Test
  void oneWorkbookHoldsEveryTable() {
    InputFile book =
        book(
            "Suppliers", "name|lat|lon|weight\nport|52|4|3",
            "Candidate sites", "name|lat|lon\nk|49|8",
            "Sheet1", "name|lat|lon|demand\na|50|8|3",
            "Depots", "name|fixed cost\nd|5");

    Problem problem =
        reading.read(
            book,
            ReadOptions.defaults()
                .withFacilityTable(book)
                .withCandidateTable(book)
                .withSupplierTable(book));

    assertThat(problem.customers()).extracting(Customer::id).containsExactly("a");
    assertThat(problem.facilities())
        .containsExactly(Facility.of("d", Facility.UNLIMITED).withFixedCost(5));
    assertThat(problem.candidates()).extracting(CandidateSite::id).containsExactly("k");
    assertThat(problem.suppliers()).extracting(InboundSupplier::id).containsExactly("port");
  }

  @Test
  void aSheetIsNeverGuessedByItsColumns() {
    String places = "name|lat|lon\nq|50|8";
    InputFile book =
        book("Customers", places, "Other", places.replace("q", "o"), "Suppliers", places);
    InputFile single = book("Sheet1", places);

    assertThat(reading.read(book, TWO_FACILITIES).isBasic()).isTrue();
    assertThat(reading.notes())
        .contains("sheet \"Suppliers\": is read only if --suppliers names this file too");
    reading
        .refusal(book, TWO_FACILITIES.withCandidateTable(book))
        .hasMessageContaining("choose with --candidate-sheet NAME");
    reading
        .refusal(single, TWO_FACILITIES.withSupplierTable(single))
        .hasMessageContaining("holds the customers");
    reading
        .refusal(book, TWO_FACILITIES.withSupplierSheet("Other"))
        .hasMessageContaining("--supplier-sheet needs --suppliers FILE");
    assertThat(
            reading
                .read(book, TWO_FACILITIES.withCandidateTable(book).withCandidateSheet("other"))
                .candidates())
        .extracting(CandidateSite::id)
        .containsExactly("o");
  }

  private static ReadOptions suppliers(String rows) {
    return TWO_FACILITIES.withSupplierTable(file("side.csv", rows.replace('/', '\n')));
  }

  private static ReadOptions candidates(String rows) {
    return TWO_FACILITIES.withCandidateTable(file("side.csv", rows.replace('/', '\n')));
  }
}
